watchdeck_test(core_test
    SOURCES
        ais_test.cpp
        alerts_test.cpp
        boat_test.cpp
        bridge_fixture.cpp
        carry_over_test.cpp
        collision_test.cpp
        crew_devices_test.cpp
        crew_tags_test.cpp
        distress_test.cpp
        fence_import_test.cpp
        fences_test.cpp
        fleet_simulator_test.cpp
        fleet_csv_test.cpp
        hardware_unit_test.cpp
        ladder_test.cpp
        language_test.cpp
        nmea_test.cpp
        outputs_test.cpp
        position_text_test.cpp
        simulator_test.cpp
        tracks_test.cpp
        unit_messages_test.cpp
        vessel_test.cpp
        watch_fixture.cpp
    LIBRARIES watchdeck_watch watchdeck_fence_import watchdeck_fleet_csv watchdeck_simulation)
target_precompile_headers(core_test PRIVATE watch_fixture.h <random>)
