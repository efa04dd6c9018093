watchdeck_library(watchdeck_console
    SOURCES bridge_switch.cpp console.cpp demonstration_recording.cpp demonstration_sources.cpp
        incident_recordings.cpp
    PUBLIC watchdeck_bridge watchdeck_burst_generator watchdeck_simulation)
qt_add_resources(watchdeck_console demonstration PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/demonstration/vehicles.csv)

add_executable(watchdeck main.cpp)
target_compile_definitions(watchdeck PRIVATE WATCHDECK_VERSION="${PROJECT_VERSION}")
target_link_libraries(watchdeck PRIVATE watchdeck_console)
add_dependencies(watchdeck watchdeck_plugins)
