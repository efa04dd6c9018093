watchdeck_library(watchdeck_simulation
    SOURCES demonstration.cpp plymouth.cpp voyage.cpp
    PUBLIC watchdeck_codec)
