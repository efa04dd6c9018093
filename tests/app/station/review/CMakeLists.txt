find_package(ZLIB REQUIRED)
watchdeck_test(review_test QT
    SOURCES fresh_start_test.cpp night.cpp review_test.cpp
    LIBRARIES watchdeck_station ZLIB::ZLIB)
