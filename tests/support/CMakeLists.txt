if(NOT WATCHDECK_SANITIZE STREQUAL "thread")
    # It is named here only so that the linters see it.
    add_library(qt_hand_overs OBJECT EXCLUDE_FROM_ALL qt_hand_overs.cpp)
    target_link_libraries(qt_hand_overs PRIVATE Qt6::Core)
    return()
endif()

add_library(qt_hand_overs SHARED qt_hand_overs.cpp)
target_link_libraries(qt_hand_overs PRIVATE Qt6::Core)

# Every program loads it before Qt.
function(watchdeck_hand_over_in folder)
    get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
    foreach(target ${targets})
        get_target_property(type ${target} TYPE)
        if(type STREQUAL "EXECUTABLE")
            add_dependencies(${target} qt_hand_overs)
            target_link_options(${target} PRIVATE $<TARGET_FILE:qt_hand_overs>
                LINKER:-rpath,$<TARGET_FILE_DIR:qt_hand_overs>)
        endif()
    endforeach()
    get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
    foreach(each ${folders})
        watchdeck_hand_over_in(${each})
    endforeach()
endfunction()
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR}
    CALL watchdeck_hand_over_in ${PROJECT_SOURCE_DIR})
