pkg_check_modules(SndFile REQUIRED IMPORTED_TARGET sndfile)

watchdeck_test(sip_test SOURCES bodies_test.cpp headers_test.cpp sound_test.cpp
    LIBRARIES watchdeck_sip PkgConfig::SndFile)
