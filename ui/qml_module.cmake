set(WATCHDECK_QML_ROOT ${PROJECT_BINARY_DIR}/qml)
add_custom_target(qmllint)

# Makes qml/TYPE.qml, for each further argument, the module Watchdeck.NAME, and has it linted.
function(watchdeck_qml_module target name)
    foreach(type ${ARGN})
        list(APPEND files qml/${type}.qml)
        set_source_files_properties(qml/${type}.qml PROPERTIES QT_RESOURCE_ALIAS ${type}.qml)
    endforeach()
    set(folder ${WATCHDECK_QML_ROOT}/Watchdeck/${name})
    qt_add_qml_module(${target} URI Watchdeck.${name} VERSION 1.0
        RESOURCE_PREFIX / OUTPUT_DIRECTORY ${folder}
        NO_PLUGIN NO_CACHEGEN NO_LINT DEPENDENCIES QtQuick QML_FILES ${files})

    list(TRANSFORM ARGN REPLACE ".+" ${folder}/\\0.qml OUTPUT_VARIABLE linted)
    set(command $<TARGET_FILE:Qt6::qmllint> -I ${WATCHDECK_QML_ROOT} ${linted})
    add_custom_target(${target}_lint
        COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${command}" -P ${PROJECT_SOURCE_DIR}/ui/qmllint.cmake
        VERBATIM)
    add_dependencies(${target}_lint ${target})
    add_dependencies(qmllint ${target}_lint)
endfunction()
