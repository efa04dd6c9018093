watchdeck_test(homing_test
    SOURCES ../watch_fixture.cpp beacon_test.cpp fix_test.cpp searcher_test.cpp
    LIBRARIES watchdeck_simulation)
target_precompile_headers(homing_test PRIVATE ../watch_fixture.h)
