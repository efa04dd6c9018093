set(targets files.cpp grids.cpp main.cpp messages.cpp modems.cpp watch.cpp)
if(NOT WATCHDECK_FUZZ)
    # They are named here only so that the linters see them.
    add_library(fuzz OBJECT EXCLUDE_FROM_ALL ${targets})
    target_link_libraries(fuzz PRIVATE watchdeck_watch watchdeck_plugin_interface watchdeck_netcdf
        Qt6::Gui Qt6::SerialPort)
    return()
endif()

# These parsers are taken singly: their libraries would bring in the solver and every plugin.
file(GLOB parsers RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/app/station/config/*.cpp ${PROJECT_SOURCE_DIR}/core/training/scenario*.cpp)
list(APPEND parsers
    app/io/sigmf_file.cpp app/plugins/common/network.cpp
    app/plugins/common/at_channel.cpp app/plugins/inmarsat_c/adapter_lines.cpp
    app/plugins/iridium_modem/modem_link.cpp app/plugins/rockblock/hook_form.cpp
    app/plugins/sms/sms_link.cpp app/plugins/sms/sms_store.cpp
    app/station/feeds/recording.cpp app/station/journal/postgres_url.cpp
    app/station/links/line_framer.cpp
    app/station/links/link_settings.cpp app/station/links/plugin_registry.cpp
    app/station/links/protocols.cpp core/meosar/recording.cpp core/simulation/meosar/orbit.cpp
    core/simulation/meosar/tle.cpp core/training/move.cpp
    core/training/world/voyage.cpp core/training/world/world.cpp
    ui/chart/base/gshhg.cpp ui/chart/viewport.cpp)
list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/)

find_package(tomlplusplus REQUIRED)
pkg_check_modules(Pq REQUIRED IMPORTED_TARGET libpq)
add_executable(fuzz ${targets} ${parsers})
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz PRIVATE PkgConfig::Pq Qt6::Gui Qt6::Network Qt6::SerialPort
    tomlplusplus::tomlplusplus watchdeck_anonymous watchdeck_case_out watchdeck_forecast watchdeck_netcdf
    watchdeck_fence_import watchdeck_fleet_csv watchdeck_plugin_interface watchdeck_sample_file
    watchdeck_sip watchdeck_vehicle_registry)
