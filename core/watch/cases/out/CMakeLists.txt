find_package(pugixml REQUIRED)

watchdeck_library(watchdeck_case_out
    SOURCES areas.cpp case_file.cpp messages.cpp routes.cpp
    PUBLIC watchdeck_watch
    PRIVATE watchdeck_cap pugixml::pugixml)
