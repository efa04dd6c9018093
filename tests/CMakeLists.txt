find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

set(CMAKE_AUTOMOC OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
# Programs look for their plugins in ../lib.
file(CREATE_LINK ../lib ${PROJECT_BINARY_DIR}/tests/lib SYMBOLIC)

# Conformance tests run only where the reference data lies beside the checkout.
find_path(WATCHDECK_DATA marine/SOURCES.md PATHS ${PROJECT_SOURCE_DIR}/../shared/data
    NO_DEFAULT_PATH)

# Tests that need an event loop link this instead of GoogleTest's own main.
watchdeck_library(watchdeck_qt_test SOURCES support/qt_main.cpp
    PUBLIC Qt6::Test Qt6::Widgets GTest::gmock)

function(watchdeck_test name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "QT" "" "SOURCES;LIBRARIES")
    add_executable(${name} ${ARG_SOURCES})
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
    # Optimising test bodies doubles their build time and speeds up nothing that matters.
    target_compile_options(${name} PRIVATE -O0)
    target_link_libraries(${name} PRIVATE ${ARG_LIBRARIES}
        $<IF:$<BOOL:${ARG_QT}>,watchdeck_qt_test,GTest::gmock_main>)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

# A Python script that drives the built programs from outside. One that needs NUMPY, or another of
# Debian's modules, is run by Debian's interpreter.
function(watchdeck_system_test script)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "NUMPY" "" "")
    set(python Python3::Interpreter)
    if(ARG_NUMPY)
        set(python /usr/bin/python3)
    endif()
    cmake_path(GET script STEM name)
    add_test(NAME system.${name}
        COMMAND ${python} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} -v)
    set_tests_properties(system.${name} PROPERTIES ENVIRONMENT
        "LANGUAGE=en;WATCHDECK_BUILD=${PROJECT_BINARY_DIR};WATCHDECK_DATA=${WATCHDECK_DATA}")
endfunction()

add_test(NAME translations COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/translations/check)

# Each folder of tests brings its own list.
file(GLOB_RECURSE test_lists CONFIGURE_DEPENDS */CMakeLists.txt)
list(REMOVE_ITEM test_lists ${CMAKE_CURRENT_LIST_FILE})
foreach(test_list ${test_lists})
    cmake_path(GET test_list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
