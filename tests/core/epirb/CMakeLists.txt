watchdeck_test(epirb_test
    SOURCES ../watch_fixture.cpp burst_generator_test.cpp epirb_test.cpp sit185_test.cpp
    LIBRARIES watchdeck_watch watchdeck_burst_generator)
