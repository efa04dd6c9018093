watchdeck_test(config_test QT SOURCES config_test.cpp LIBRARIES watchdeck_config)
