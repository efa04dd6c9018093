add_executable(links_bench links_bench.cpp)
target_link_libraries(links_bench PRIVATE watchdeck_links Qt6::Network benchmark::benchmark)
