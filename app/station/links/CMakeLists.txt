watchdeck_library(watchdeck_links
    SOURCES gateway_port.cpp inbox.cpp line_framer.cpp link_host.cpp link_runner.cpp
        link_settings.cpp plugin_registry.cpp protocols.cpp running_link.cpp
    PUBLIC watchdeck_watch watchdeck_plugin_interface)
add_dependencies(watchdeck_links watchdeck_plugins)
