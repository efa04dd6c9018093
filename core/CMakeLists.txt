# Nothing in core links Qt, opens a file or socket, or reads a clock.
add_subdirectory(base)
add_subdirectory(geo)
add_subdirectory(codec)
add_subdirectory(vessel)
add_subdirectory(watch)
add_subdirectory(watch/fences/import)
add_subdirectory(watch/fleet/csv)
add_subdirectory(simulation)
