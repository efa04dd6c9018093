watchdeck_library(watchdeck_links_ui
    SOURCES field_editor.cpp link_detail.cpp link_dialog.cpp link_form.cpp links_model.cpp
        links_panel.cpp
    PUBLIC watchdeck_links watchdeck_theme)
