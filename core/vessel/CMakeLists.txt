watchdeck_library(watchdeck_vessel
    SOURCES base_unit.cpp float_free_beacon.cpp terminal.cpp
    PUBLIC watchdeck_codec)
