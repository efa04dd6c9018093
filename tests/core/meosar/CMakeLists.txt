watchdeck_test(meosar_test
    SOURCES planner_test.cpp solver_test.cpp
    LIBRARIES watchdeck_meosar watchdeck_receiver watchdeck_burst_generator)
