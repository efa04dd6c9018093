watchdeck_test(vitals_test SOURCES vitals_test.cpp ${PROJECT_SOURCE_DIR}/app/cli/metrics/vitals.cpp
    LIBRARIES watchdeck_watch Qt6::Core)
target_compile_definitions(vitals_test PRIVATE WATCHDECK_VERSION="${PROJECT_VERSION}")
