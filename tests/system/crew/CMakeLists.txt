watchdeck_system_test(fitted_boat.py)
watchdeck_system_test(hardware_unit.py)
watchdeck_system_test(two_stations.py)
