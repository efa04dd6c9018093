watchdeck_system_test(keeping.py)
watchdeck_system_test(several_desks.py)
watchdeck_system_test(takeover.py)
watchdeck_system_test(monitored.py)
