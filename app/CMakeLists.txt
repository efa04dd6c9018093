# Where input and output meet the watch.
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(plugins)
add_subdirectory(station/links)
add_subdirectory(station/config)
add_subdirectory(station)
add_subdirectory(training)
add_subdirectory(console)
