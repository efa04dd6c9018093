watchdeck_library(watchdeck_vehicle_registry SOURCES headings.cpp vehicle_registry.cpp
    PUBLIC watchdeck_base)
