add_executable(console_bench console_bench.cpp)
target_link_libraries(console_bench PRIVATE watchdeck_console Qt6::Network Qt6::QuickWidgets Qt6::Test)
add_dependencies(console_bench watchdeck_plugins)
