find_package(Eigen3 REQUIRED NO_MODULE)

watchdeck_library(watchdeck_simulation
    SOURCES
        crew_study.cpp homing_study.cpp
        fleet/boat.cpp fleet/closed_loop.cpp fleet/fleet_simulator.cpp fleet/study.cpp
    PUBLIC watchdeck_burst_generator watchdeck_vessel watchdeck_watch
    PRIVATE Eigen3::Eigen)
