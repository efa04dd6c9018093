watchdeck_library(watchdeck_base
    SOURCES csv.cpp json_value.cpp json_writer.cpp language.cpp text.cpp time.cpp
    PUBLIC fmt::fmt tl::expected nlohmann_json::nlohmann_json)
