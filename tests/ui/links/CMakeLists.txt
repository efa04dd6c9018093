watchdeck_test(links_ui_test QT
    SOURCES links_ui_test.cpp
    LIBRARIES watchdeck_links_ui watchdeck_config Qt6::Network)
