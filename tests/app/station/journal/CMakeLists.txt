watchdeck_test(journal_test QT
    SOURCES station_loop_test.cpp store_test.cpp
    LIBRARIES watchdeck_station)
target_compile_definitions(journal_test PRIVATE WATCHDECK_SOURCE="${PROJECT_SOURCE_DIR}")
