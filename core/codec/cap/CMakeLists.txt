find_package(pugixml REQUIRED)

watchdeck_library(watchdeck_cap
    SOURCES message.cpp
    PUBLIC watchdeck_geo
    PRIVATE pugixml::pugixml)
