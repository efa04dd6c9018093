#pragma once

#include "app/training/exercise_view.h"

#include <QDialog>

class QLabel;

namespace watchdeck {
class Desk;
class TextTable;
} // namespace watchdeck

namespace watchdeck::training {

class TruthChart;

/// The second window of an exercise: the truth, what is to come, and how the trainee is doing.
class InstructorWindow : public QDialog {
    Q_OBJECT

public:
    InstructorWindow(Desk& desk, Scenario scenario, QWidget* parent);

    void present(const std::shared_ptr<const View>& view);
    void say(const QString& text, bool isError);

signals:
    /// It has been checked, and its time is from the start.
    void injected(const watchdeck::training::Event& event);

private:
    [[nodiscard]] QWidget* makeSide();
    void inject(const Event& event);
    void openMenu(Position place, QPoint point);

    Desk& m_desk;
    Scenario m_scenario;
    std::shared_ptr<const View> m_view = std::make_shared<View>();
    TruthChart* m_chart;
    QLabel* m_clock;
    QLabel* m_status;
    QPushButton* m_pause;
    TextTable* m_adrift;
    TextTable* m_coming;
    TextTable* m_objectives;
    TextTable* m_timeline;
    double m_speed = 1; ///< Before it was paused.
};

} // namespace watchdeck::training
