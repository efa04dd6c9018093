add_executable(chart_bench chart_bench.cpp)
target_link_libraries(chart_bench PRIVATE watchdeck_chart Qt6::QuickWidgets Qt6::Test)
