find_package(ZLIB REQUIRED)
add_executable(review_bench review_bench.cpp)
target_link_libraries(review_bench PRIVATE watchdeck_console Qt6::Network Qt6::Test ZLIB::ZLIB)
add_dependencies(review_bench watchdeck_plugins)
