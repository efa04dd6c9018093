pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)

watchdeck_library(watchdeck_geo
    SOURCES position.cpp position_text.cpp position_tokens.cpp shape.cpp units.cpp
    PUBLIC watchdeck_base
    PRIVATE PkgConfig::GeographicLib)
