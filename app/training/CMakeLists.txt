watchdeck_library(watchdeck_course
    SOURCES attempts.cpp course.cpp exercise_feed.cpp exercise_view.cpp
    PUBLIC watchdeck_station watchdeck_training)
file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scenarios/*)
qt_add_resources(watchdeck_course scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${scenarios})
