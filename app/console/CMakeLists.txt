watchdeck_library(watchdeck_console
    SOURCES bridge_switch.cpp console.cpp console_training.cpp incident_recordings.cpp
    PUBLIC watchdeck_bridge watchdeck_training_ui)

add_executable(watchdeck main.cpp)
target_compile_definitions(watchdeck PRIVATE WATCHDECK_VERSION="${PROJECT_VERSION}")
target_link_libraries(watchdeck PRIVATE watchdeck_console)
add_dependencies(watchdeck watchdeck_plugins)
