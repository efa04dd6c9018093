watchdeck_test(gmdss_test
    SOURCES ../watch_fixture.cpp desk_test.cpp dsc_test.cpp inbox_test.cpp
    LIBRARIES watchdeck_watch)
target_precompile_headers(gmdss_test PRIVATE ../watch_fixture.h <random>)
