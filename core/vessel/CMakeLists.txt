watchdeck_library(watchdeck_vessel
    SOURCES
        base_unit.cpp beacon_relay.cpp float_free_beacon.cpp personal_device.cpp repeater.cpp
        search_beacon.cpp terminal.cpp
    PUBLIC watchdeck_codec)
