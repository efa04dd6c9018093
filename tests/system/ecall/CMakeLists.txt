watchdeck_system_test(ecall_station.py)
if(WATCHDECK_DATA)
    watchdeck_system_test(ecall_conformance.py)
endif()
