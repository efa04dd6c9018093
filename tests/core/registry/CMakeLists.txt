watchdeck_test(vehicle_registry_test SOURCES vehicle_registry_test.cpp
    LIBRARIES watchdeck_vehicle_registry)
