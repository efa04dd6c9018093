find_package(Eigen3 REQUIRED NO_MODULE)

watchdeck_library(watchdeck_simulation
    SOURCES
        crew_study.cpp demonstration.cpp demonstration_beacon.cpp demonstration_boat.cpp
        demonstration_crash.cpp demonstration_fleet.cpp demonstration_homing.cpp
        demonstration_radio.cpp homing_study.cpp plymouth.cpp voyage.cpp
        fleet/boat.cpp fleet/closed_loop.cpp fleet/fleet_simulator.cpp fleet/study.cpp
    PUBLIC watchdeck_burst_generator watchdeck_vessel watchdeck_watch
    PRIVATE Eigen3::Eigen)
