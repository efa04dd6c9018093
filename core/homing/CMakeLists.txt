find_package(Eigen3 REQUIRED NO_MODULE)

watchdeck_library(watchdeck_homing
    SOURCES
        antenna_array.cpp attitude.cpp bearing_fit.cpp direction_finder.cpp estimate.cpp
        packet_reader.cpp plane.cpp signal.cpp tone.cpp
    PUBLIC watchdeck_codec
    PRIVATE Eigen3::Eigen)
# No product of two samples is checked for infinities.
target_compile_options(watchdeck_homing PRIVATE -fcx-limited-range -fno-math-errno)
