find_package(Eigen3 REQUIRED NO_MODULE)
pkg_check_modules(Fftw REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)

watchdeck_library(watchdeck_meosar
    SOURCES
        baseband.cpp calibrator.cpp cells.cpp check.cpp doubts.cpp fusion.cpp interleaving.cpp
        measurement.cpp pictures.cpp position_fit.cpp recording.cpp reporter.cpp sky.cpp
        soft_decoder.cpp solver.cpp spectra.cpp
        dsp/fft.cpp dsp/kernels.cpp dsp/workers.cpp
        first/cancelled.cpp first/carrier_fit.cpp first/demodulator.cpp first/fine_search.cpp
        first/first_reader.cpp first/first_search.cpp first/grid_search.cpp first/interferers.cpp
        first/second_look.cpp first/survey.cpp first/waveform.cpp
        second/acquisition.cpp second/second_reader.cpp second/second_search.cpp
        second/spreading.cpp
    PUBLIC watchdeck_codec
    PRIVATE Eigen3::Eigen fftw3f_threads PkgConfig::Fftw PkgConfig::GeographicLib
        PkgConfig::Highway Threads::Threads)
# No product of two samples is checked for infinities.
target_compile_options(watchdeck_meosar PRIVATE -fcx-limited-range -fno-math-errno)
