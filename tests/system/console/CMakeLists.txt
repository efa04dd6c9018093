watchdeck_system_test(real_window.py)
