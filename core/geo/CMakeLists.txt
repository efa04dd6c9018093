pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)

watchdeck_library(watchdeck_geo
    SOURCES position.cpp shape.cpp
    PUBLIC watchdeck_base
    PRIVATE PkgConfig::GeographicLib)
