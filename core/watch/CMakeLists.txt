watchdeck_library(watchdeck_watch
    SOURCES tracks/track.cpp
    PUBLIC watchdeck_codec)
