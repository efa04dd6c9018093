watchdeck_test(console_test QT
    SOURCES alarms_test.cpp beacon_fixture.cpp beacons_test.cpp bridge_test.cpp cases_test.cpp
        centre_test.cpp languages_test.cpp name_inspector.cpp
        console_fixture.cpp ecall_test.cpp fleet_test.cpp homing_test.cpp panels_test.cpp radio_test.cpp
        exports_test.cpp incidents_test.cpp recordings_test.cpp timeline_test.cpp
        training_test.cpp windows_test.cpp
    LIBRARIES watchdeck_console Qt6::Network)
target_precompile_headers(console_test PRIVATE
    <QLineEdit> <QPushButton> <QTableView> <QTcpSocket> <QTest> <gmock/gmock.h>)
set_source_files_properties(cases_test.cpp PROPERTIES
    COMPILE_DEFINITIONS WATCHDECK_DATA="${WATCHDECK_DATA}")
set_source_files_properties(centre_test.cpp exports_test.cpp PROPERTIES
    COMPILE_DEFINITIONS WATCHDECK_SOURCE="${PROJECT_SOURCE_DIR}")
add_dependencies(console_test watchdeck_plugins watchdeck-cli)
