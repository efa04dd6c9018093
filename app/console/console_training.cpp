// The part of Console that opens the course, its exercises and the demonstration.

#include "app/console/bridge_switch.h"
#include "app/console/console.h"
#include "app/console/incident_recordings.h"
#include "app/station/config/config_file.h"
#include "app/station/operator.h"
#include "core/training/recorded.h"
#include "core/training/scenario_file.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"
#include "ui/training/course_window.h"
#include "ui/training/trainer.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"

#include <QFileInfo>

namespace watchdeck {

using namespace training;

namespace {

/// The stations of the two seats have nothing but the exercise to hear and to tell.
std::unique_ptr<Desk> deskFor(Desk::Mode mode, const Config& config, std::unique_ptr<Feed> feed)
{
    const auto keeps =
        mode == Desk::Mode::Exercise ? Station::Keeps::Everything : Station::Keeps::Log;
    return std::make_unique<Desk>(mode, config, Station::playing(config, std::move(feed), keeps));
}

void frame(DeskWindow& window, const Scenario& scenario)
{
    if (scenario.centre && !scenario.station.isAboard) {
        window.chart().showAround(*scenario.centre, scenario.widthNm * kMetresPerNm);
        window.chart().keepView();
    }
}

} // namespace

void Console::openDemonstration()
{
    // It is built in, and the tests run it.
    Plan plan = loadPlan(demonstrationPath()).value();
    plan.setup.scenario.length = Scenario::kLongest;
    auto owned = std::make_unique<ExerciseFeed>(plan.setup, ExerciseFeed::Use::Showing,
                                                ExerciseFeed::Earlier());
    ExerciseFeed& feed = *owned;
    auto boat = deskFor(Desk::Mode::Demonstration, plan.config(Seat::Bridge), feed.otherSeat());
    Config config = plan.config(Seat::Shore);
    config.name = tr("Demonstration");
    open(m_playback, deskFor(Desk::Mode::Demonstration, config, std::move(owned)));
    addBridge(m_playback, std::make_unique<BridgeSwitch>(*playback(), std::move(boat)));
    connect(m_playback.bridge.get(), &BridgeSwitch::simulated, playback(),
            [&feed](const Event& event) { feed.post({.event = event}); });
    Trainer::solveBursts(feed, *playback());
    frame(*playback(), plan.setup.scenario);
}

QString Console::usualTrainee() const
{
    return live() != nullptr ? live()->desk().operatorName() : operatorOf({});
}

CourseWindow& Console::openCourse()
{
    if (!m_course) {
        m_course = std::make_unique<CourseWindow>(usualTrainee());
        connect(m_course.get(), &CourseWindow::chosen, this,
                [this](const Plan& plan, const training::Attempt& attempt) {
                    openExercise(plan, attempt);
                });
        connect(m_course.get(), &QDialog::finished, this, &Console::finishIfNothingIsOpen,
                Qt::QueuedConnection);
    }
    m_course->reload();
    m_course->show();
    m_course->raise();
    m_course->activateWindow();
    return *m_course;
}

void Console::openExercise(const Plan& plan, const training::Attempt& attempt)
{
    Config config = plan.config(plan.setup.traineesSeat());
    config.operatorName = attempt.trainee.empty() ? tr("Trainee") : toQt(attempt.trainee);
    if (const auto own =
            QFileInfo::exists(m_configPath) ? loadConfigForReplay(m_configPath) : Config{}) {
        // The station's charts are shown. Its files are named only so that no export replaces one.
        config.chartFiles = own->chartFiles;
        config.path = own->path;
        config.journal = own->journal;
    }
    auto owned = std::make_unique<ExerciseFeed>(
        plan.setup, attempt.isFinished ? ExerciseFeed::Use::Reviewing : ExerciseFeed::Use::Training,
        ExerciseFeed::Earlier{attempt.moves, attempt.debrief.played, attempt.debrief.rewinds,
                              attempt.debrief.pausedMoves});
    ExerciseFeed& feed = *owned;
    open(m_playback, deskFor(Desk::Mode::Exercise, config, std::move(owned)));
    DeskWindow& window = *playback();
    m_playback.trainer = std::make_unique<Trainer>(window, feed, plan, attempt);
    Trainer* trainer = m_playback.trainer.get();
    Trainer::solveBursts(feed, window);
    solveRecordingsOf(window, plan.incident, plan.head);
    frame(window, plan.setup.scenario);
    if (BridgeSwitch* bridge = m_playback.bridge.get()) {
        connect(trainer, &Trainer::begun, bridge, &BridgeSwitch::showBridge);
        connect(trainer, &Trainer::ended, bridge, &BridgeSwitch::showDesk);
    }
    connect(
        trainer, &Trainer::againRequested, this,
        [this](const Plan& same, const QString& trainee) {
            openExercise(same, CourseWindow::newAttempt(same, trainee));
        },
        Qt::QueuedConnection);
    if (m_course) {
        m_course->stepAside();
    }
    if (!attempt.isFinished) {
        trainer->showBriefing();
    }
}

Result<void> Console::openExercise(const QString& path)
{
    return loadPlan(path).map([&](const Plan& plan) {
        openExercise(plan,
                     CourseWindow::newAttempt(plan, CourseWindow::lastTrainee(usualTrainee())));
    });
}

} // namespace watchdeck
