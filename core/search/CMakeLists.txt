watchdeck_library(watchdeck_search
    SOURCES
        cloud.cpp correction.cpp drift.cpp effort.cpp field.cpp leeway.cpp pattern.cpp planner.cpp
        probability.cpp regrid.cpp survival.cpp sweep.cpp worksheet.cpp
    PUBLIC watchdeck_geo
    PRIVATE Threads::Threads)
set_source_files_properties(drift.cpp effort.cpp field.cpp PROPERTIES
    COMPILE_OPTIONS "-O3;-fno-math-errno;-fno-trapping-math")
