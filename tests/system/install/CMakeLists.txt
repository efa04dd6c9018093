watchdeck_system_test(doctor_command.py)
watchdeck_system_test(installed.py)
watchdeck_system_test(metrics_listener.py NUMPY)
