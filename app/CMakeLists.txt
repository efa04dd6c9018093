# Where input and output meet the watch.
add_subdirectory(io)
add_subdirectory(cli)
