watchdeck_library(watchdeck_theme
    SOURCES theme.cpp
    PUBLIC watchdeck_watch Qt6::Widgets)

file(GLOB theme_files CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/palettes/* ${PROJECT_SOURCE_DIR}/resources/icons/*)
qt_add_resources(watchdeck_theme theme PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${theme_files})
