find_package(pugixml REQUIRED)

watchdeck_library(watchdeck_fence_import
    SOURCES fence_import.cpp geojson_features.cpp properties.cpp xml_features.cpp
    PUBLIC watchdeck_codec
    PRIVATE pugixml::pugixml)
