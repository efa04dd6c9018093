watchdeck_system_test(case_window.py)
watchdeck_system_test(notifying.py)
