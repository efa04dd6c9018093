watchdeck_library(watchdeck_bridge
    SOURCES bridge.cpp bridge_chart.cpp bridge_homing.cpp bridge_procedure.cpp
        bridge_style.h bridge_window.cpp bridge_words.cpp rescue.cpp
    PUBLIC watchdeck_desk Qt6::QuickWidgets
    PRIVATE Qt6::Quick)
target_precompile_headers(watchdeck_bridge PRIVATE
    <QCoreApplication> <QPainter> <QVariantMap> <algorithm> <chrono> <fmt/core.h> <tl/expected.hpp>)
# The generated type registration includes headers by their bare names.
target_include_directories(watchdeck_bridge PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})

set_source_files_properties(qml/Nav.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
watchdeck_qml_module(watchdeck_bridge Bridge
    AlertsSheet Banner BottomBar Card ChartCard ChoiceSheet CrewPanel CrewTile EnrolSheet Figure
    Gauge Header
    HomingView Key Keyboard Label Main Nav PersonSheet PersonsSheet RescueView Sheet Sheets
    StepsSheet Symbol TextsSheet TypingSheet)
