watchdeck_test(links_test QT
    SOURCES framing_test.cpp link_host_test.cpp
    LIBRARIES watchdeck_links Qt6::Network)
