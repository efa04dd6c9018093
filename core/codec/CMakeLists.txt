watchdeck_library(watchdeck_codec
    SOURCES ais/mmsi.cpp
    PUBLIC watchdeck_geo)
