cmake_minimum_required(VERSION 3.25)
project(Watchdeck VERSION 0.1.0 LANGUAGES C CXX)

set(WATCHDECK_SANITIZE "" CACHE STRING "Sanitizers to build with, as given to -fsanitize=")
option(WATCHDECK_TESTS "Build the tests and benchmarks" ON)
option(WATCHDECK_FUZZ "Build the libFuzzer targets, with Clang; see the preset fuzz" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER
        env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

add_compile_options(-Wall -Wextra -Wshadow -Wnon-virtual-dtor -Werror
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC reports these inside libstdc++'s own optional and string code (bugs 80635 and 105329).
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
endif()
if(WATCHDECK_SANITIZE)
    add_compile_options(-fsanitize=${WATCHDECK_SANITIZE} -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${WATCHDECK_SANITIZE})
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(tl-expected REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS
    Core Gui Widgets Network Qml Quick QuickWidgets Positioning SerialPort Svg Bluetooth DBus
    PrintSupport Test)

# One layer of the product. Headers are included by their path from the top of the tree.
function(watchdeck_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;PUBLIC;PRIVATE")
    add_library(${name} STATIC ${ARG_SOURCES})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()

add_subdirectory(core)
set(CMAKE_AUTOMOC ON)
add_subdirectory(app)
add_subdirectory(ui)
add_subdirectory(installer)
if(WATCHDECK_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
