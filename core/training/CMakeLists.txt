find_package(tomlplusplus REQUIRED)

watchdeck_library(watchdeck_training
    SOURCES
        debrief.cpp exercise.cpp move.cpp recorded.cpp referee.cpp scenario.cpp scenario_check.cpp
        scenario_reader.cpp scenario_writer.cpp solving.cpp
        world/ais.cpp world/cars.cpp world/crew.cpp world/homing.cpp world/look_out.cpp
        world/past.cpp world/radio.cpp world/rescue.cpp world/satellite.cpp world/sea.cpp
        world/stations.cpp world/voyage.cpp world/world.cpp
    PUBLIC watchdeck_burst_generator watchdeck_meosar watchdeck_watch
    PRIVATE tomlplusplus::tomlplusplus)
