#include "ui/training/instructor_window.h"

#include "core/training/scenario_file.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_rows.h"
#include "ui/training/placing.h"
#include "ui/training/training_form.h"
#include "ui/training/truth_chart.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace watchdeck::training {

namespace {

using Kind = Event::Kind;

constexpr std::size_t kMostLines = 300;

} // namespace

InstructorWindow::InstructorWindow(Desk& desk, Scenario scenario, QWidget* parent)
    : QDialog(parent, Qt::Window)
    , m_desk(desk)
    , m_scenario(std::move(scenario))
    , m_chart(new TruthChart(desk))
    , m_clock(makeLabel({}, Theme::Text::Mono))
    , m_status(makeLabel(tr(
          "The trainee does not see this. Right-click the chart to make something happen there.")))
    , m_pause(makeButton(tr("Pause"),
                         [this] {
                             const double speed = m_desk.playback().value_or(Playback{}).speed;
                             m_desk.station().setSpeed(speed > 0 ? 0 : m_speed);
                             m_speed = speed > 0 ? speed : m_speed;
                         }))
    , m_adrift(new TextTable({{tr("Who"), 42}, {tr("Truly")}}, tr("In distress"),
                             tr("Nobody is adrift."), this))
    , m_coming(new TextTable({{tr("In", "delay"), 24}, {tr("What")}}, tr("To come"),
                             tr("Nothing more is scheduled."), this))
    , m_objectives(new TextTable({{tr("Objective")}, {tr("So far"), 38}}, tr("Objectives"),
                                 tr("This scenario has no objectives."), this))
    , m_timeline(new TextTable(DebriefRows::timeline({}).columns, tr("Timeline"),
                               tr("Nothing has happened yet."), this))
{
    setWindowTitle(tr("Instructor – %1").arg(toQt(courseWords(m_scenario.title))));
    auto* bar = new QWidget;
    bar->setObjectName("modeBar");
    QLabel* badge = makeLabel(tr("INSTRUCTOR"), Theme::Text::Title);
    badge->setObjectName("modeBadge");
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(QMargins() + Theme::space(2));
    row->setSpacing(Theme::space(2));
    row->addWidget(badge);
    row->addWidget(m_status, 1);
    row->addWidget(m_clock);
    row->addWidget(m_pause);
    row->addWidget(makeButton(
        tr("Weather…"), [this] { inject({.kind = Kind::Weather, .weather = m_view->weather}); }));
    row->addWidget(makeButton(tr("Event…"), [this] { inject({.kind = Kind::Sink}); }));
    row->addWidget(
        makePrimaryButton(tr("Telephone…"), [this] { inject({.kind = Kind::Telephone}); }));

    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(m_chart);
    split->addWidget(makeSide());
    split->setStretchFactor(0, 1);
    split->setSizes({Theme::space(185), Theme::space(120)});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(split, 1);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    placeOnScreen(*this, 310, 170);
    m_chart->setFences(m_scenario.fences);
    m_chart->frame(m_scenario);
    connect(m_chart, &ChartView::contextMenuRequested, this, &InstructorWindow::openMenu);
    connect(m_chart, &ChartView::fenceDrawn, this,
            [this] { say(tr("A fence is drawn at the trainee's desk, or in the editor."), true); });
    m_adrift->onChosen([this](TextTable::Key key) {
        m_chart->showPosition(m_view->adrift.at(static_cast<std::size_t>(key)).position);
    });
}

QWidget* InstructorWindow::makeSide()
{
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    using Pages = std::initializer_list<TextTable*>;
    for (int share = 2;
         const Pages& group : {Pages{m_adrift, m_coming}, Pages{m_timeline, m_objectives}}) {
        auto* tabs = new QTabBar;
        auto* pages = new QStackedWidget;
        for (const TextTable* table : group) {
            tabs->addTab(table->view()->accessibleName());
            pages->addWidget(table->view());
        }
        connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
        column->addWidget(tabs);
        column->addWidget(pages, std::exchange(share, 4));
    }
    return side;
}

void InstructorWindow::present(const std::shared_ptr<const View>& view)
{
    m_view = view;
    if (!isVisible()) {
        return;
    }
    const Debrief& debrief = view->debrief;
    m_chart->present(view);
    m_clock->setText(clockText(view->now) + "  " + DebriefRows::elapsed(debrief.played));
    m_pause->setText(m_desk.playback().value_or(Playback{}).speed > 0 ? tr("Pause") : tr("Play"));
    std::vector<TextTable::Row> rows;
    for (const View::Adrift& each : view->adrift) {
        rows.push_back({std::ssize(rows),
                        {toQt(each.about), toQt(each.state)},
                        each.isRecovered ? "good" : "distress"});
    }
    m_adrift->setRows(std::exchange(rows, {}));
    for (const Event& each : view->coming) {
        rows.push_back({std::ssize(rows),
                        {toQt(formatDuration(each.at - debrief.played)), toQt(each.words())}});
    }
    m_coming->setRows(std::exchange(rows, {}));
    for (const Debrief::Mark& mark : debrief.marks) {
        rows.push_back({std::ssize(rows),
                        {toQt(mark.objective), toQt(mark.result)},
                        mark.verdict == Debrief::Verdict::Missed && !mark.done
                            ? "faint"
                            : DebriefRows::colourOf(mark.verdict)});
    }
    m_objectives->setRows(std::move(rows));
    rows = DebriefRows::timeline(debrief).rows;
    std::ranges::reverse(rows);
    rows.resize(std::min(rows.size(), kMostLines));
    m_timeline->setRows(std::move(rows));
}

void InstructorWindow::say(const QString& text, bool isError)
{
    m_status->setText(text);
    setStyleValue(m_status, "error", isError);
}

void InstructorWindow::inject(const Event& event)
{
    editEvent(this, m_scenario, event, true, [this](Event made, const FormDialog::Done& done) {
        const Duration wait = made.at;
        made.at += m_view->debrief.played;
        done((wait < 0s ? fail("It cannot happen in the past.") : check(made, m_scenario)).map([&] {
            say(wait > 0s ? tr("In %1: %2").arg(toQt(formatDuration(wait)), toQt(made.words()))
                          : toQt(made.words()),
                false);
            emit injected(made);
        }));
    });
}

void InstructorWindow::openMenu(Position place, QPoint point)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::string vessel = m_chart->vesselAt(place);
    const auto add = [&](const QString& text, Kind kind) {
        const Event event{.kind = kind, .who = vessel, .position = place};
        menu->addAction(text, this, [this, event] { inject(event); });
    };
    if (vessel.empty()) {
        add(tr("Someone adrift here…"), Kind::Missing);
        add(tr("A search beacon here…"), Kind::SearchBeacon);
        add(tr("A car crashes here…"), Kind::Crash);
    } else {
        menu->addAction(toQt(vessel).replace('&', "&&"))->setEnabled(false);
        add(tr("A person falls…"), Kind::Overboard);
        add(tr("She is disabled…"), Kind::Disable);
        add(tr("She sinks…"), Kind::Sink);
        add(tr("She sends a DSC alert…"), Kind::DscAlert);
        add(tr("Her AIS fails…"), Kind::AisOff);
        add(tr("Somebody telephones about her…"), Kind::Telephone);
    }
    menu->popup(point);
}

} // namespace watchdeck::training
