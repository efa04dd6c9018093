watchdeck_library(watchdeck_fleet_csv SOURCES columns.cpp fleet_csv.cpp PUBLIC watchdeck_watch)
