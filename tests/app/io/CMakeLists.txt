watchdeck_test(forecast_test SOURCES forecast_test.cpp LIBRARIES watchdeck_forecast ${ECCODES} Qt6::Core)
