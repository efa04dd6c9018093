set(targets files.cpp main.cpp messages.cpp watch.cpp)
if(NOT WATCHDECK_FUZZ)
    # They are named here only so that the linters see them.
    add_library(fuzz OBJECT EXCLUDE_FROM_ALL ${targets})
    target_link_libraries(fuzz PRIVATE watchdeck_watch watchdeck_plugin_interface)
    return()
endif()

# These parsers are taken singly: their libraries would bring in the solver and every plugin.
file(GLOB parsers RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/app/station/config/*.cpp ${PROJECT_SOURCE_DIR}/core/training/scenario*.cpp)
list(APPEND parsers
    app/io/forecast/cf_units.cpp app/io/sigmf_file.cpp app/plugins/common/network.cpp
    app/plugins/inmarsat_c/adapter_lines.cpp app/plugins/rockblock/hook_form.cpp
    app/station/feeds/recording.cpp app/station/journal/postgres_url.cpp
    app/station/links/line_framer.cpp
    app/station/links/link_settings.cpp app/station/links/plugin_registry.cpp
    app/station/links/protocols.cpp core/meosar/recording.cpp core/training/move.cpp
    core/training/world/voyage.cpp core/training/world/world.cpp)
list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/)

find_package(tomlplusplus REQUIRED)
pkg_check_modules(Pq REQUIRED IMPORTED_TARGET libpq)
add_executable(fuzz ${targets} ${parsers})
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz PRIVATE PkgConfig::Pq Qt6::Network tomlplusplus::tomlplusplus watchdeck_anonymous
    watchdeck_fence_import watchdeck_fleet_csv watchdeck_plugin_interface watchdeck_sample_file
    watchdeck_sip watchdeck_vehicle_registry)

# Unoptimised, most of the time goes on reading headers.
target_precompile_headers(fuzz PRIVATE <QDir> <QRegularExpression> <QVariantMap> <algorithm>
    <fmt/format.h> ${PROJECT_SOURCE_DIR}/core/base/fields.h)
foreach(library watchdeck_codec watchdeck_sip watchdeck_vessel)
    target_precompile_headers(${library} PRIVATE <algorithm> <map> <set> <functional> <fmt/format.h>
        ${PROJECT_SOURCE_DIR}/core/base/fields.h)
endforeach()
foreach(library watchdeck_watch watchdeck_anonymous)
    target_precompile_headers(${library} PRIVATE <algorithm> <deque> <ranges> <fmt/format.h>
        ${PROJECT_SOURCE_DIR}/core/watch/alerts/alerts.h)
endforeach()
