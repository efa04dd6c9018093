# Not part of Watchdeck's build. Copy this folder anywhere, then:
#   cmake -S . -B build -DWATCHDECK_INCLUDE=/path/to/watchdeck/app/plugins/include
#   cmake --build build
cmake_minimum_required(VERSION 3.25)
project(WatchdeckRepeater LANGUAGES CXX)

set(WATCHDECK_INCLUDE "" CACHE PATH "The folder that holds watchdeck/link_plugin.h")
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

add_library(repeater MODULE repeater_plugin.cpp)
set_target_properties(repeater PROPERTIES AUTOMOC ON PREFIX "")
target_include_directories(repeater PRIVATE ${WATCHDECK_INCLUDE})
target_link_libraries(repeater PRIVATE Qt6::Core)
