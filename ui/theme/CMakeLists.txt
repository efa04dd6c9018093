watchdeck_library(watchdeck_theme
    SOURCES fact_sheet.cpp field_form.cpp fleet_entry.cpp form_dialog.cpp form_fields.cpp heat.cpp
        keyed_model.cpp paper.cpp screen_memory.cpp style.cpp text_table.cpp theme.cpp widgets.cpp
    PUBLIC watchdeck_watch Qt6::Widgets
    PRIVATE Qt6::Svg)

file(GLOB theme_files CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/palettes/* ${PROJECT_SOURCE_DIR}/resources/icons/*
    ${PROJECT_SOURCE_DIR}/resources/style/*)
qt_add_resources(watchdeck_theme theme PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${theme_files})
