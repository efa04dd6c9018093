#include "ui/training/trainer.h"

#include "app/station/beacons/recording_jobs.h"
#include "core/training/solving.h"
#include "core/watch/alerts/alerts.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_dialog.h"
#include "ui/training/instructor_window.h"
#include "ui/training/training_form.h"
#include "ui/window/desk_window.h"
#include "ui/window/mode_bar.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include <mutex>

namespace watchdeck::training {

namespace {

/// An attempt is written after each move, and otherwise this often.
constexpr Duration kKeepEvery = 10s;

} // namespace

/// Writes an attempt from any thread, and never an older state over a newer.
class Trainer::Keeper {
public:
    [[nodiscard]] int ticket() { return ++m_given; }

    Result<void> save(const Attempt& attempt, int ticket)
    {
        const std::scoped_lock lock(m_mutex);
        if (attempt.file.isEmpty() || ticket < m_written) {
            return {};
        }
        m_written = ticket;
        return Attempts::save(attempt);
    }

private:
    std::mutex m_mutex;
    int m_given = 0;
    int m_written = 0;
};

void Trainer::solveBursts(ExerciseFeed& feed, DeskWindow& window)
{
    connect(&feed, &ExerciseFeed::recorded, &window, [&window](const Burst& burst) {
        std::ignore = window.recordings().add(toQt(translated(kGroundStation)), [burst] {
            return record(burst).map([](Recording made) {
                return SigmfFile{std::move(made.recording), std::move(made.samples)};
            });
        });
    });
}

Trainer::Trainer(DeskWindow& window, ExerciseFeed& feed, Plan plan, Attempt attempt)
    : m_window(window)
    , m_feed(feed)
    , m_plan(std::move(plan))
    , m_attempt(std::move(attempt))
    , m_keeper(std::make_shared<Keeper>())
    , m_hasBegun(m_attempt.isFinished)
{
    ModeBar& bar = *window.modeBar();
    bar.addButton(tr("Briefing"), [this] { showBriefing(); });
    m_ring = bar.addButton(tr("Ring…"), [this] { ring(); });
    bar.addButton(tr("Instructor"), [this] { showInstructor(); });
    bar.addButton(tr("Course…", "training"), [this] { emit m_window.trainingRequested(); });
    m_finish = bar.addButton(tr("Finish"), [this] { askToFinish(); });
    setStyleValue(m_finish, "primary", true);
    addTour();
    connect(&feed, &ExerciseFeed::viewed, this, &Trainer::present);
    connect(&feed, &ExerciseFeed::refused, this, [this](const QString& why) {
        if (m_instructor && m_instructor->isActiveWindow()) {
            m_instructor->say(why, true);
        } else {
            emit m_window.desk().notice(why, true);
        }
    });
    connect(&window.desk(), &Desk::alertsChanged, this, &Trainer::announceAnswers);
    connect(&window.desk(), &Desk::startedAfresh, this, [this] { m_newestAlert = 0; });
    m_sinceKept.start();
}

Trainer::~Trainer()
{
    leave();
    delete m_instructor;
}

void Trainer::leave()
{
    m_feed.disconnect(this);
    if (!m_attempt.isFinished) {
        keep();
        m_attempt.file.clear();
    }
}

void Trainer::addTour()
{
    if (m_plan.setup.scenario.tour.empty()) {
        return;
    }
    m_tour = new QWidget;
    m_tour->setObjectName("tour");
    m_tourCount = makeLabel({}, Theme::Text::Strong);
    m_tourText = makeParagraph();
    m_tourText->setAccessibleName(tr("The tour's step"));
    m_tourText->setFixedHeight(2 * m_tourText->fontMetrics().lineSpacing() + Theme::space(1));
    m_tourNext =
        makeButton({}, [this] { m_feed.post({.tour = static_cast<int>(m_view->tourStep) + 1}); });
    auto* row = new QHBoxLayout(m_tour);
    row->setContentsMargins(Theme::space(3), Theme::space(0.5), Theme::space(2),
                            Theme::space(0.75));
    row->setSpacing(Theme::space(3));
    row->addWidget(m_tourCount);
    row->addWidget(m_tourText, 1);
    row->addWidget(m_tourNext);
    m_window.menuWidget()->layout()->addWidget(m_tour);
    presentTour();
}

void Trainer::presentTour()
{
    const std::vector<TourStep>& tour = m_plan.setup.scenario.tour;
    const std::size_t step = m_view->tourStep;
    m_tour->setVisible(step < tour.size() && !m_attempt.isFinished);
    if (step < tour.size()) {
        m_tourCount->setText(tr("Step %1 of %2").arg(step + 1).arg(tour.size()));
        m_tourText->setText(toQt(courseWords(tour[step].text)));
        m_tourNext->setText(tour[step].until.empty() ? tr("Next") : tr("Skip"));
    }
}

void Trainer::present(const std::shared_ptr<const View>& view, bool isLast)
{
    m_view = view;
    if (!m_attempt.isFinished) {
        const bool hasMoved = view->moves.size() != m_attempt.moves.size();
        m_attempt.moves = view->moves;
        m_attempt.debrief = view->debrief;
        m_attempt.isFinished = isLast;
        if (isLast) {
            showDebrief();
        } else if (hasMoved || m_sinceKept.hasExpired(kKeepEvery.count())) {
            keep();
        }
        const bool isTimeUp = view->now >= m_plan.setup.end();
        if (!std::exchange(m_isTimeUp, isTimeUp) && isTimeUp && !isLast) {
            emit ended();
            askToFinish();
        }
    }
    QStringList parts{toQt(courseWords(m_plan.setup.scenario.title)), toQt(m_attempt.trainee)};
    parts.removeAll(QString());
    if (m_attempt.isFinished) {
        parts << tr("finished: it can be watched, and not changed");
    } else if (m_window.desk().playback().value_or(Playback{}).speed == 0) {
        parts << tr("paused");
    }
    m_window.modeBar()->setText(parts.join(" · "));
    m_ring->setVisible(!m_attempt.isFinished && !view->directory.empty());
    m_finish->setText(m_attempt.isFinished ? tr("Debrief") : tr("Finish"));
    if (m_tour != nullptr) {
        presentTour();
    }
    if (m_instructor) {
        m_instructor->present(view);
    }
}

void Trainer::keep()
{
    m_sinceKept.start();
    if (m_attempt.debrief.played <= 0s) {
        return;
    }
    inBackground(
        this,
        [keeper = m_keeper, attempt = m_attempt, ticket = m_keeper->ticket()] {
            return keeper->save(attempt, ticket);
        },
        [this](const Result<void>& saved) {
            if (!saved) {
                emit m_window.desk().notice(
                    tr("This attempt is not being kept: %1").arg(toQt(saved.error().message)),
                    true);
            }
        });
}

/// An answer makes no sound, and the trainee is waiting for it.
void Trainer::announceAnswers()
{
    Desk& desk = m_window.desk();
    for (const auto& [id, alert] : desk.picture().alerts().open()) {
        if (id > m_newestAlert && alert.type == kReportType && !desk.isHushed()) {
            emit desk.notice(toQt(alert.title + ". " + alert.text), false);
        }
        m_newestAlert = std::max(m_newestAlert, id);
    }
}

void Trainer::showBriefing()
{
    const Scenario& scenario = m_plan.setup.scenario;
    const QString verb = m_attempt.debrief.played > 0s ? tr("Go on") : tr("Begin");
    auto* dialog = new FormDialog(&m_window, toQt(courseWords(scenario.title)), {},
                                  m_hasBegun ? QString() : verb);
    dialog->setProperty(DeskWindow::kOutlastsSeek, true);
    QLabel* text = makeParagraph(scenario.briefing.empty()
                                     ? tr("Keep the watch, and deal with whatever comes.")
                                     : toQt(courseWords(scenario.briefing)));
    text->setAlignment(Qt::AlignTop);
    const int width = Theme::space(135);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(text);
    area->setFixedSize(width + Theme::space(3),
                       std::min(text->heightForWidth(width) + Theme::space(2), Theme::space(110)));
    dialog->form().addRow(area);
    dialog->onSubmit([this](const FormDialog::Done& done) {
        m_hasBegun = true;
        m_window.desk().station().setSpeed(1);
        done({});
        emit begun();
    });
    connect(this, &QObject::destroyed, dialog, &QDialog::reject);
    dialog->show();
    // The window behind it has only just been mapped, and takes the keys first.
    QTimer::singleShot(300ms, dialog, &QWidget::activateWindow);
}

void Trainer::ring()
{
    QStringList names;
    for (const std::string& name : m_view->directory) {
        names << toQt(nameWords(name));
    }
    auto* form = new TrainingForm(&m_window, tr("Ring someone"),
                                  tr("The answer comes in the alert list, in 15 seconds."),
                                  tr("Ring", "telephone"));
    const auto chosen = form->choice(tr("Whom"), names);
    form->run(chosen,
              [this, directory = m_view->directory](int index, const FormDialog::Done& done) {
                  m_feed.post({.ring = directory.at(static_cast<std::size_t>(index))});
                  done({});
              });
}

void Trainer::showInstructor()
{
    if (!m_instructor) {
        m_instructor = new InstructorWindow(m_window.desk(), m_plan.setup.scenario, &m_window);
        m_instructor->setProperty(DeskWindow::kOutlastsSeek, true);
        connect(m_instructor, &InstructorWindow::injected, this,
                [this](const Event& event) { m_feed.post({.event = event}); });
    }
    m_instructor->show();
    m_instructor->raise();
    m_instructor->present(m_view);
}

void Trainer::askToFinish()
{
    if (m_attempt.isFinished) {
        showDebrief();
        return;
    }
    delete m_question;
    FormDialog* question = m_question = new FormDialog(
        &m_window, m_isTimeUp ? tr("The exercise has run out of time") : tr("Finish the exercise?"),
        m_isTimeUp
            ? tr("Finish to have it scored, or go back on the timeline.")
            : tr("It is scored as it stands. To go on another day, close the window instead."),
        tr("Finish"));
    question->onSubmit([this](const FormDialog::Done& done) {
        if (!std::exchange(m_isFinishing, true)) {
            m_feed.finish();
        }
        done({});
    });
    question->show();
}

void Trainer::showDebrief()
{
    emit ended();
    inBackground(
        this,
        [keeper = m_keeper, attempt = m_attempt, ticket = m_keeper->ticket()] {
            auto saved = keeper->save(attempt, ticket);
            return std::pair{std::move(saved),
                             attempt.file.isEmpty()
                                 ? std::vector<Attempt>()
                                 : Attempts::list().of(attempt.trainee, attempt.debrief.title)};
        },
        [this](auto result) {
            if (!result.first) {
                emit m_window.desk().notice(tr("This attempt is not being kept: %1")
                                                .arg(toQt(result.first.error().message)),
                                            true);
            }
            delete m_debrief;
            DebriefDialog* dialog = m_debrief =
                new DebriefDialog(m_attempt, std::move(result.second), &m_window);
            dialog->setProperty(DeskWindow::kOutlastsSeek, true);
            connect(dialog, &DebriefDialog::againRequested, this, [this] {
                emit againRequested(m_plan,
                                    m_attempt.file.isEmpty() ? QString() : toQt(m_attempt.trainee));
            });
            connect(dialog, &DebriefDialog::replayRequested, this, [this] {
                m_window.desk().station().seek(m_plan.setup.start);
                m_window.desk().station().setSpeed(ModeBar::kReplaySpeed);
            });
            dialog->show();
        });
}

} // namespace watchdeck::training
