pkg_check_modules(Fftw REQUIRED IMPORTED_TARGET fftw3f)

watchdeck_library(watchdeck_receiver
    SOURCES
        biphase.cpp carrier_search.cpp despreader.cpp equaliser.cpp fourier.cpp receiver.cpp
        resampler.cpp soft_frame.cpp spread_search.cpp
        radio/dsc_reader.cpp radio/dsc_search.cpp radio/radio_receiver.cpp radio/sitor.cpp
        radio/tone_bank.cpp
    PUBLIC watchdeck_codec
    PRIVATE fftw3f_threads PkgConfig::Fftw)
