watchdeck_test(cases_test
    SOURCES ../watch_fixture.cpp cases_test.cpp drift_test.cpp notify_test.cpp search_test.cpp
    LIBRARIES watchdeck_case_out)
target_precompile_headers(cases_test PRIVATE ../watch_fixture.h)
