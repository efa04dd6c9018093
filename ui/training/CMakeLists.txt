watchdeck_library(watchdeck_training_ui
    SOURCES
        course_window.cpp debrief_dialog.cpp debrief_paper.cpp debrief_plots.cpp debrief_rows.cpp
        editor_lists.cpp event_form.cpp instructor_window.cpp plan_chart.cpp scenario_editor.cpp
        scenario_forms.cpp trainer.cpp training_form.cpp truth_chart.cpp world_chart.cpp
    PUBLIC watchdeck_course watchdeck_desk)
target_precompile_headers(watchdeck_training_ui PRIVATE
    <QApplication> <QBoxLayout> <QComboBox> <QFormLayout> <QLabel> <QLineEdit> <QPainter>
    <QPushButton> <QTableView> <algorithm> <chrono> <deque> <set> <fmt/core.h> <tl/expected.hpp>)
