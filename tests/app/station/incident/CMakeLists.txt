watchdeck_test(incident_test QT
    SOURCES ../review/night.cpp anonymous_test.cpp export_test.cpp incident_fixture.cpp
        recordings_test.cpp stories.cpp
    LIBRARIES watchdeck_incident)
set_source_files_properties(export_test.cpp PROPERTIES
    COMPILE_DEFINITIONS WATCHDECK_FIXTURE="${CMAKE_CURRENT_SOURCE_DIR}/version-1.jsonl")
