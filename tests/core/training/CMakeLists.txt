watchdeck_test(training_test
    SOURCES course_test.cpp demonstration_test.cpp scenario_file_test.cpp trainee.cpp world_test.cpp
    LIBRARIES watchdeck_course)
target_precompile_headers(training_test PRIVATE trainee.h)
