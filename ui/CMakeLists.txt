add_subdirectory(theme)
add_subdirectory(chart)
add_subdirectory(links)
