find_package(ZLIB REQUIRED)

watchdeck_library(watchdeck_io
    SOURCES line_reader.cpp text_source.cpp
    PUBLIC watchdeck_base
    PRIVATE ZLIB::ZLIB)
set_target_properties(watchdeck_io PROPERTIES AUTOMOC OFF)

watchdeck_library(watchdeck_sigmf
    SOURCES sigmf_file.cpp
    PUBLIC watchdeck_meosar
    PRIVATE watchdeck_io)
set_target_properties(watchdeck_sigmf PROPERTIES AUTOMOC OFF)

pkg_check_modules(SndFile REQUIRED IMPORTED_TARGET sndfile)
watchdeck_library(watchdeck_sample_file
    SOURCES sample_file.cpp wav_writer.cpp
    PUBLIC watchdeck_io
    PRIVATE PkgConfig::SndFile)
set_target_properties(watchdeck_sample_file PROPERTIES AUTOMOC OFF)

pkg_check_modules(PulseCore REQUIRED IMPORTED_TARGET libpulse)
watchdeck_library(watchdeck_sound_output SOURCES sound_output.cpp PRIVATE PkgConfig::PulseCore)
set_target_properties(watchdeck_sound_output PROPERTIES AUTOMOC OFF)

pkg_check_modules(NetCDF REQUIRED IMPORTED_TARGET netcdf)
pkg_check_modules(Hdf5 REQUIRED IMPORTED_TARGET hdf5)
watchdeck_library(watchdeck_netcdf SOURCES netcdf_lock.cpp
    PUBLIC PkgConfig::NetCDF
    PRIVATE PkgConfig::Hdf5)

# Debian's pkg-config file for it names a folder that does not exist.
find_library(ECCODES eccodes REQUIRED)
watchdeck_library(watchdeck_forecast
    SOURCES forecast/cf_units.cpp forecast/forecast_file.cpp forecast/grib.cpp forecast/netcdf.cpp
    PUBLIC watchdeck_search
    PRIVATE ${ECCODES} watchdeck_netcdf)
set_target_properties(watchdeck_forecast watchdeck_netcdf PROPERTIES AUTOMOC OFF)
set_source_files_properties(forecast/cf_units.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-O0>)
