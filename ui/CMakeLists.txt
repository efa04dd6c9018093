include(qml_module.cmake)

add_subdirectory(theme)
add_subdirectory(chart)
add_subdirectory(links)

find_package(QCustomPlotQt6 REQUIRED)
pkg_check_modules(Pulse REQUIRED IMPORTED_TARGET libpulse-simple)

# The panels of the watch desk, and the window that holds them. They share one precompiled header.
watchdeck_library(watchdeck_desk
    SOURCES
        alerts/alert_banner.cpp alerts/alert_dialogs.cpp alerts/alert_painter.cpp
        alerts/alert_order.cpp alerts/alert_words.cpp alerts/alerts_panel.cpp
        beacons/beacon_entry.cpp beacons/beacon_list.cpp beacons/beacon_pages.cpp
        beacons/beacon_plot.cpp beacons/beacon_tools.cpp beacons/beacon_words.cpp
        beacons/beacons_panel.cpp beacons/bulletin_page.cpp beacons/channel_plot.cpp
        beacons/channel_table.cpp beacons/epirb_details.cpp beacons/paste_dialog.cpp
        beacons/recordings_page.cpp beacons/second_fixes.cpp beacons/signal_plot.cpp
        beacons/sky_plot.cpp
        cases/case_dialogs.cpp cases/case_files.cpp cases/case_form.cpp cases/case_page.cpp
        cases/case_planning.cpp cases/case_print.cpp cases/case_strips.cpp cases/case_work.cpp
        cases/cases_panel.cpp cases/drift_dialogs.cpp cases/drift_page.cpp cases/help_page.cpp
        cases/land.cpp cases/overview_page.cpp cases/printed_chart.cpp cases/reckoning.cpp
        cases/record_pages.cpp cases/search_page.cpp cases/unit_dialogs.cpp
        desk/desk.cpp desk/exports.cpp desk/focus.cpp desk/tab_page.cpp
        details/alert_details.cpp details/details_panel.cpp details/fence_details.cpp
        details/motion_plot.cpp details/target_details.cpp details/time_plot.cpp
        details/track_model.cpp details/wrapping_row.cpp
        ecall/call_bar.cpp ecall/call_controls.cpp ecall/call_history.cpp ecall/calls.cpp
        ecall/compare_dialog.cpp ecall/ecall_details.cpp ecall/ecall_dialogs.cpp
        ecall/ecall_panel.cpp ecall/ecall_queue.cpp ecall/ecall_words.cpp ecall/msd_dialog.cpp
        ecall/nuisance_dialog.cpp ecall/registry_file.cpp ecall/session_card.cpp
        radio/calls_page.cpp radio/coast_page.cpp radio/duties_page.cpp
        radio/inbox_page.cpp radio/log_print.cpp
        radio/procedure_card.cpp radio/radio_log_page.cpp
        radio/radio_panel.cpp radio/sart_dialog.cpp radio/send_dialog.cpp
        radio/voyage_dialog.cpp radio/words_dialog.cpp
        fences/fence_dialog.cpp fences/fences_panel.cpp
        fleet/beacon_details.cpp fleet/crew_dialog.cpp fleet/fleet_panel.cpp fleet/fleet_words.cpp
        fleet/import_dialog.cpp fleet/overdue_steps.cpp fleet/phrasebook_dialog.cpp
        fleet/register_dialogs.cpp fleet/report_plot.cpp fleet/text_dialog.cpp
        fleet/unit_dialogs.cpp fleet/vessel_details.cpp
        homing/dials.cpp homing/homing_card.cpp homing/homing_dialogs.cpp homing/homing_panel.cpp
        incident/export_dialog.cpp
        log/log_model.cpp log/log_panel.cpp log/log_query.cpp
        sound/homing_tone.cpp sound/sounder.cpp sound/speaker.cpp sound/tones.cpp
        traffic/search_box.cpp traffic/target_words.cpp traffic/traffic_model.cpp
        traffic/traffic_panel.cpp
        window/centre_bar.cpp window/chart_pane.cpp window/desk_menu.cpp window/desk_window.cpp
        window/display_dialog.cpp window/dock.cpp window/live_bar.cpp
        window/desk_playback.cpp window/mode_bar.cpp window/notice.cpp window/timeline_bar.cpp
        window/timeline_track.cpp window/top_bar.cpp window/window_dialogs.cpp
    PUBLIC watchdeck_chart watchdeck_incident watchdeck_links_ui watchdeck_recordings
    PRIVATE watchdeck_fence_import watchdeck_vehicle_registry PkgConfig::Pulse Qt6::PrintSupport
        watchdeck_case_out watchdeck_forecast_reader watchdeck_receiver watchdeck_sample_file
        watchdeck_sound_output QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(watchdeck_desk PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(watchdeck_desk PRIVATE
    <QApplication> <QBoxLayout> <QLabel> <QLineEdit> <QPainter> <QPushButton> <QTableView> <QTimer>
    <algorithm> <chrono> <deque> <set> <fmt/core.h> <tl/expected.hpp>)

add_subdirectory(bridge)
add_subdirectory(training)
