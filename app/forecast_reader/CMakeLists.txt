add_executable(read-forecast main.cpp)
target_link_libraries(read-forecast PRIVATE watchdeck_config watchdeck_forecast)
if(WATCHDECK_SANITIZE)
    target_compile_definitions(read-forecast PRIVATE WATCHDECK_SANITIZED)
endif()
set_target_properties(read-forecast PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/watchdeck)
install(TARGETS read-forecast DESTINATION lib/watchdeck)

watchdeck_library(watchdeck_forecast_reader SOURCES forecast_reader.cpp
    PUBLIC watchdeck_search
    PRIVATE Qt6::Core)
add_dependencies(watchdeck_forecast_reader read-forecast)
