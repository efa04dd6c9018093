watchdeck_test(forecast_test SOURCES forecast_test.cpp
    LIBRARIES watchdeck_forecast watchdeck_forecast_reader ${ECCODES} Qt6::Core)
