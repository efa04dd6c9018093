watchdeck_test(ecall_test
    SOURCES ../watch_fixture.cpp calls_test.cpp ecall_fixture.cpp msd_test.cpp sessions_test.cpp
        thousand_vehicles_test.cpp
    LIBRARIES watchdeck_watch)
target_precompile_headers(ecall_test PRIVATE ../watch_fixture.h <random>)
