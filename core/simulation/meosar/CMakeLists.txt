watchdeck_library(watchdeck_burst_generator
    SOURCES generator.cpp orbit.cpp signal_path.cpp synthesiser.cpp tle.cpp waveform.cpp
    PUBLIC watchdeck_geo)
