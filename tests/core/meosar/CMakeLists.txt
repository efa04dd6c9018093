watchdeck_test(meosar_test
    SOURCES solver_test.cpp
    LIBRARIES watchdeck_meosar watchdeck_burst_generator)
