find_package(tomlplusplus REQUIRED)

watchdeck_library(watchdeck_config
    SOURCES boat_config.cpp boat_faults.cpp config_file.cpp config_parser.cpp display.cpp
        ecall_config.cpp gmdss_config.cpp homing_config.cpp notify_config.cpp
        text_keys.cpp
        link_editor.cpp
        section_reader.cpp
    PUBLIC watchdeck_links
    PRIVATE tomlplusplus::tomlplusplus watchdeck_journal watchdeck_plugin_network)
include(${PROJECT_SOURCE_DIR}/translations/catalogues.cmake)
