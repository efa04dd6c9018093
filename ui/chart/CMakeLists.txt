find_package(Qt6 REQUIRED COMPONENTS Concurrent)

# Only Qt Location's QML module is used, so nothing links it.
find_path(WATCHDECK_QT_LOCATION QtLocation/qmldir
    PATHS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_QML} NO_DEFAULT_PATH)

watchdeck_library(watchdeck_chart
    SOURCES
        base/backdrop.cpp base/base_map_url.cpp base/coast.cpp base/gshhg.cpp base/mbtiles.cpp
        base/tile_cache.cpp
        overlay/alert_marks.cpp overlay/alert_overlay.cpp overlay/beacons.cpp overlay/canvas.cpp
        overlay/ellipse.cpp overlay/homing.cpp overlay/sea_areas.cpp overlay/warnings.cpp
        overlay/fences.cpp overlay/fleet.cpp overlay/fleet_symbol.cpp
        overlay/graticule.cpp overlay/label_grid.cpp overlay/motion.cpp overlay/search_surface.cpp
        overlay/search.cpp
        overlay/sprites.cpp overlay/symbols.cpp overlay/traffic.cpp overlay/vehicles.cpp
        chart.cpp chart_chrome.cpp chart_input.cpp chart_layer.h chart_tool.cpp chart_view.cpp
        chrome.h framing.cpp look.h picking.cpp quick.cpp scale_bar.cpp viewport.cpp
    PUBLIC watchdeck_theme
    PRIVATE Qt6::Concurrent Qt6::Quick Qt6::QuickWidgets Qt6::Svg watchdeck_netcdf SQLite::SQLite3)
target_precompile_headers(watchdeck_chart PRIVATE
    <QCoreApplication> <QPainter> <QVariantMap> <algorithm> <chrono> <fmt/core.h> <tl/expected.hpp>)
set_source_files_properties(chart_chrome.cpp PROPERTIES
    COMPILE_DEFINITIONS HAS_QT_LOCATION=$<IF:$<BOOL:${WATCHDECK_QT_LOCATION}>,true,false>)
# The generated type registration includes headers by their bare names.
target_include_directories(watchdeck_chart PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})

set(qml_types Control Footer HintBar HintButton HoverTip Icon LayerMenu LayerSwitch Main Plate
    Shield ToolButton ToolStrip Words)
if(WATCHDECK_QT_LOCATION)
    list(APPEND qml_types BaseMap)
endif()
watchdeck_qml_module(watchdeck_chart Chart ${qml_types})
