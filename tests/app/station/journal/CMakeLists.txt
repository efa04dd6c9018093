watchdeck_test(journal_test QT
    SOURCES station_loop_test.cpp store_test.cpp
    LIBRARIES watchdeck_station)
