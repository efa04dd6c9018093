watchdeck_test(meosar_test
    SOURCES bad_input_test.cpp planner_test.cpp solver_test.cpp solving.cpp
    LIBRARIES watchdeck_meosar watchdeck_receiver watchdeck_burst_generator)
