#pragma once

#include "app/training/attempts.h"
#include "app/training/course.h"
#include "app/training/exercise_feed.h"

#include <QPointer>

class QLabel;
class QPushButton;

namespace watchdeck {
class DeskWindow;
class FormDialog;
} // namespace watchdeck

namespace watchdeck::training {

class DebriefDialog;
class InstructorWindow;

/// Goes with the window of an exercise: its briefing, tour, telephone, instructor and debrief, and
/// the keeping of the attempt. It must be deleted before the window.
class Trainer : public QObject {
    Q_OBJECT

public:
    /// An attempt with no file is not kept.
    Trainer(DeskWindow& window, ExerciseFeed& feed, Plan plan, Attempt attempt);
    ~Trainer() override;

    /// Has the window's solver read each weak burst. A demonstration needs this and no more.
    static void solveBursts(ExerciseFeed& feed, DeskWindow& window);

    /// Its window is closing: the attempt is kept as it stands, and nothing more is shown.
    void leave();
    void showBriefing();
    void showInstructor();
    void showDebrief();

signals:
    /// The briefing has been read.
    void begun();
    /// The debrief needs the desk's window.
    void ended();
    void againRequested(const watchdeck::training::Plan& plan, const QString& trainee);

private:
    class Keeper;

    void addTour();
    void present(const std::shared_ptr<const View>& view, bool isLast);
    void presentTour();
    void announceAnswers();
    void ring();
    void askToFinish();
    void keep();

    DeskWindow& m_window;
    ExerciseFeed& m_feed;
    Plan m_plan;
    Attempt m_attempt;
    std::shared_ptr<Keeper> m_keeper;
    std::shared_ptr<const View> m_view = std::make_shared<View>();
    QPointer<InstructorWindow> m_instructor;
    QPointer<DebriefDialog> m_debrief;
    QPointer<FormDialog> m_question;
    QWidget* m_tour = nullptr;
    QLabel* m_tourCount = nullptr;
    QLabel* m_tourText = nullptr;
    QPushButton* m_tourNext = nullptr;
    QPushButton* m_ring;
    QPushButton* m_finish;
    QElapsedTimer m_sinceKept;
    int m_newestAlert = 0;
    bool m_hasBegun = false;
    bool m_isTimeUp = false;
    bool m_isFinishing = false;
};

} // namespace watchdeck::training
