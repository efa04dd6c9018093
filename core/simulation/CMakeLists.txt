watchdeck_library(watchdeck_simulation
    SOURCES
        demonstration.cpp demonstration_fleet.cpp plymouth.cpp voyage.cpp
        fleet/boat.cpp fleet/closed_loop.cpp fleet/fleet_simulator.cpp fleet/study.cpp
    PUBLIC watchdeck_vessel watchdeck_watch)
