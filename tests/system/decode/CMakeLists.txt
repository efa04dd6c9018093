watchdeck_system_test(decode_command.py)
if(WATCHDECK_DATA)
    watchdeck_system_test(decode_conformance.py)
endif()
