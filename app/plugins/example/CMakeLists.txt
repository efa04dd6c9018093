# Not part of Watchdeck's build. Copy this folder anywhere, then:
#   cmake -S . -B build
#   cmake --build build
# If Watchdeck is not installed, add -DWATCHDECK_INCLUDE=/path/to/watchdeck/app/plugins/include.
cmake_minimum_required(VERSION 3.25)
project(WatchdeckRepeater LANGUAGES CXX)

set(WATCHDECK_INCLUDE "" CACHE PATH "The folder that holds watchdeck/link_plugin.h")
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

add_library(repeater MODULE repeater_plugin.cpp)
set_target_properties(repeater PROPERTIES AUTOMOC ON PREFIX "")
if(WATCHDECK_INCLUDE)
    target_include_directories(repeater PRIVATE ${WATCHDECK_INCLUDE})
    target_link_libraries(repeater PRIVATE Qt6::Core)
else()
    find_package(Watchdeck REQUIRED)
    target_link_libraries(repeater PRIVATE Watchdeck::Plugin)
    install(TARGETS repeater DESTINATION ${Watchdeck_PLUGIN_DIR})
endif()
