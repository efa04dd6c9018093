# Compiles the catalogues into watchdeck_config.
find_program(LRELEASE lrelease PATHS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH
    REQUIRED)

foreach(language es it fr)
    set(source ${CMAKE_CURRENT_LIST_DIR}/watchdeck_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/watchdeck_${language}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source}
        COMMAND ${LRELEASE} -silent ${source} -qm ${compiled} VERBATIM)
    list(APPEND catalogues ${compiled})
endforeach()

qt_add_resources(watchdeck_config translations PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
