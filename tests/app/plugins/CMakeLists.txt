watchdeck_test(plugins_test QT
    SOURCES plugins_test.cpp
    LIBRARIES watchdeck_links Qt6::Network)
target_compile_definitions(plugins_test PRIVATE
    PLUGINS_SOURCE="${PROJECT_SOURCE_DIR}/app/plugins" CMAKE_PROGRAM="${CMAKE_COMMAND}")
