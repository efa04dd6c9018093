# Unoptimised, most of the time goes on reading headers. In the presets that use Clang, each target
# that has no precompiled header of its own takes one of two: with Qt, or without.

function(watchdeck_share_headers_in folder)
    get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
    foreach(target ${targets})
        get_target_property(type ${target} TYPE)
        get_target_property(own ${target} PRECOMPILE_HEADERS)
        if(target MATCHES "^watchdeck_(burst_generator|homing|meosar|receiver|search)$")
            # Signal processing and drift would be too slow to test.
            target_compile_options(${target} PRIVATE -O1)
            continue()
        elseif(own OR type MATCHES "UTILITY|INTERFACE" OR target MATCHES "_resources_|hand_overs")
            continue()
        endif()
        # Clang refuses a header that was compiled with other settings.
        set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE OFF
            CXX_VISIBILITY_PRESET default)
        target_compile_options(${target} PRIVATE -fPIC $<IF:$<BOOL:${WATCHDECK_FUZZ}>,-O1,-O0>)
        if(folder MATCHES "^${PROJECT_SOURCE_DIR}/(core|app/io|tests/core|tests/bench)")
            target_precompile_headers(${target} REUSE_FROM core_headers)
        else()
            target_precompile_headers(${target} REUSE_FROM qt_headers)
        endif()
    endforeach()
    get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
    foreach(each ${folders})
        watchdeck_share_headers_in(${each})
    endforeach()
endfunction()

function(watchdeck_share_headers)
    set(common <algorithm> <chrono> <deque> <functional> <map> <ranges> <set> <unordered_map>
        <fmt/format.h> ${PROJECT_SOURCE_DIR}/core/base/fields.h)
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    foreach(target core_headers qt_headers)
        add_library(${target} OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
        set_target_properties(${target} PROPERTIES AUTOMOC OFF)
        target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
        target_compile_definitions(${target} PRIVATE FMT_SHARED)
        target_precompile_headers(${target} PRIVATE ${common})
    endforeach()
    target_include_directories(qt_headers SYSTEM PRIVATE ${Qt6Core_INCLUDE_DIRS})
    target_precompile_headers(qt_headers PRIVATE <QCoreApplication> <QDateTime> <QDir> <QTimer>
        <QVariantMap>)
    watchdeck_share_headers_in(${PROJECT_SOURCE_DIR})
endfunction()

cmake_language(DEFER CALL watchdeck_share_headers)
