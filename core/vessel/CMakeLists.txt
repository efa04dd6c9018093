watchdeck_library(watchdeck_vessel
    SOURCES base_unit.cpp float_free_beacon.cpp personal_device.cpp repeater.cpp terminal.cpp
    PUBLIC watchdeck_codec)
