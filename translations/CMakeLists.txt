find_program(LRELEASE lrelease PATHS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH
    REQUIRED)

foreach(language es it fr)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/watchdeck_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/watchdeck_${language}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source}
        COMMAND ${LRELEASE} -silent ${source} -qm ${compiled} VERBATIM)
    list(APPEND catalogues ${compiled})
endforeach()

add_library(watchdeck_translations STATIC)
target_link_libraries(watchdeck_translations PRIVATE Qt6::Core)
qt_add_resources(watchdeck_translations translations PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
