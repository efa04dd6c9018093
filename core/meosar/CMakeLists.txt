find_package(Eigen3 REQUIRED NO_MODULE)
pkg_check_modules(Fftw REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)

watchdeck_library(watchdeck_meosar
    SOURCES recording.cpp
    PUBLIC watchdeck_codec
    PRIVATE Eigen3::Eigen PkgConfig::Fftw PkgConfig::GeographicLib PkgConfig::Highway
        Threads::Threads)
# No product of two samples is checked for infinities.
target_compile_options(watchdeck_meosar PRIVATE -fcx-limited-range -fno-math-errno)
