#include "ui/training/scenario_editor.h"

#include "app/training/course.h"
#include "core/training/scenario_file.h"
#include "ui/theme/background.h"
#include "ui/theme/paper.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_rows.h"
#include "ui/training/placing.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>
#include <QRegularExpression>
#include <QSlider>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace watchdeck::training {

Scenario ScenarioEditor::blank()
{
    return {.title = tr("My scenario").toStdString(), .length = 3h, .includes = {"plymouth.toml"}};
}

ScenarioEditor::ScenarioEditor(Scenario scenario, QString path, QWidget* parent)
    : QDialog(parent, Qt::Window)
    , m_own(std::move(scenario))
    , m_whole(completed(m_own, path).value_or(m_own))
    , m_path(std::move(path))
    , m_savedText(writeScenario(m_own))
    , m_chart(new PlanChart)
    , m_tabs(new QTabBar)
    , m_pages(new QStackedWidget)
    , m_title(makeLabel({}, Theme::Text::Title))
    , m_status(makeParagraph())
    , m_time(makeLabel({}, Theme::Text::Mono))
    , m_slider(new QSlider(Qt::Horizontal))
    , m_routing(makeButton(tr("Draw her route"), [this] { refresh(); }))
    , m_undoButton(makeButton(tr("Undo"), [this] { undo(); }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_routing->setCheckable(true);
    m_undoButton->setShortcut(QKeySequence::Undo);
    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(makeMap());
    split->addWidget(makeSide());
    split->setStretchFactor(0, 1);
    split->setSizes({Theme::space(195), Theme::space(120)});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeBar());
    column->addWidget(split, 1);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    placeOnScreen(*this, 320, 172);
    m_chart->frame(m_whole);
    connect(m_chart, &PlanChart::clicked, this, &ScenarioEditor::click);
    connect(m_chart, &PlanChart::dropped, this,
            [this](const PlanChart::Handle& handle, Position place) {
                tryChange([&](Scenario& own) { PlanChart::placeOf(own, handle) = place; });
            });
    connect(m_chart, &ChartView::contextMenuRequested, this, &ScenarioEditor::openMenu);
    connect(m_chart, &ChartView::fenceDrawn, this,
            [this](const Shape& shape) { openFence(m_own.fences.size(), shape); });
    refresh();
}

QWidget* ScenarioEditor::makeBar()
{
    auto* bar = new QWidget;
    bar->setObjectName("modeBar");
    QLabel* badge = makeLabel(tr("SCENARIO"), Theme::Text::Title);
    badge->setObjectName("modeBadge");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(QMargins() + Theme::space(2));
    row->setSpacing(Theme::space(2));
    row->addWidget(badge);
    row->addWidget(m_title, 1);
    row->addWidget(makeButton(tr("Title and briefing…"), [this] {
        editDetails(this, m_own, [this](const Scenario& made, const FormDialog::Done& done) {
            // Its lists may have changed while the form was open.
            done(change([&](Scenario& own) {
                std::tie(own.title, own.summary, own.briefing, own.lesson, own.length, own.passMark,
                         own.station, own.includes) =
                    std::tie(made.title, made.summary, made.briefing, made.lesson, made.length,
                             made.passMark, made.station, made.includes);
            }));
        });
    }));
    row->addWidget(makeButton(tr("Weather…"), [this] {
        editWeather(this, m_own.weather, [this](const Weather& made, const FormDialog::Done& done) {
            done(change([&](Scenario& own) { own.weather = made; }));
        });
    }));
    row->addWidget(m_undoButton);
    QPushButton* saving = makeButton(tr("Save"), [this] { save(false); });
    saving->setShortcut(QKeySequence::Save);
    row->addWidget(saving);
    row->addWidget(makeButton(tr("Save as…"), [this] { save(true); }));
    row->addWidget(
        makePrimaryButton(tr("Try it"), [this] { emit trialRequested(framed(), m_path); }));
    return bar;
}

QWidget* ScenarioEditor::makeMap()
{
    m_slider->setAccessibleName(tr("Time shown"));
    connect(m_slider, &QSlider::valueChanged, this, [this](int minutes) {
        m_chart->setTime(minutes * 1min);
        m_time->setText(DebriefRows::elapsed(minutes * 1min));
    });
    m_time->setText(DebriefRows::elapsed(0s));
    auto* foot = new QGridLayout;
    foot->setContentsMargins(QMargins() + Theme::space(2));
    foot->setHorizontalSpacing(Theme::space(3));
    foot->addWidget(makeFaintLabel(tr("Vessels at")), 0, 0);
    foot->addWidget(m_time, 0, 1);
    foot->addWidget(m_slider, 0, 2);
    foot->addWidget(m_status, 1, 0, 1, 3);
    auto* map = new QWidget;
    auto* column = new QVBoxLayout(map);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_chart, 1);
    column->addLayout(foot);
    return map;
}

Result<void> ScenarioEditor::change(const std::function<void(Scenario&)>& edit)
{
    Scenario next = m_own;
    edit(next);
    // Through its own text, so that what is taken can be saved and read again.
    return parseScenario(writeScenario(next))
        .and_then([&](const Scenario& /*read*/) { return completed(next, m_path); })
        .map([&](Scenario whole) {
            if (m_undo.size() == kMaxUndo) {
                m_undo.erase(m_undo.begin());
            }
            m_undo.push_back(std::exchange(m_own, std::move(next)));
            m_whole = std::move(whole);
            refresh();
        })
        .map_error([](const Error& error) {
            // No file is in view, so its name and lines would only puzzle.
            const QString line =
                QRegularExpression::escape(toQt(watchdeck::say("line {}: {}", 0, "")))
                    .replace('0', R"(\d+)");
            QString why =
                toQt(error.message).remove(QRegularExpression(R"(^(.*\.toml: )?()" + line + ")?"));
            return Error{(why.left(1).toUpper() + why.mid(1) + '.').toStdString()};
        });
}

void ScenarioEditor::tryChange(const std::function<void(Scenario&)>& edit, const QString& advice)
{
    if (const auto changed = change(edit); !changed) {
        refresh();
        say(advice.isEmpty() ? tr("Not done. %1").arg(toQt(changed.error().message))
                             : tr("%1 Without it: %2").arg(advice, toQt(changed.error().message)),
            true);
    }
}

void ScenarioEditor::undo()
{
    if (!m_undo.empty()) {
        m_own = std::move(m_undo.back());
        m_undo.pop_back();
        m_whole = completed(m_own, m_path).value_or(m_own);
        refresh();
    }
}

void ScenarioEditor::refresh()
{
    const QString title =
        toQt(courseWords(m_own.title)) + (writeScenario(m_own) == m_savedText ? "" : " •");
    setWindowTitle(tr("%1 – Watchdeck scenario").arg(title));
    m_title->setText(title);
    m_undoButton->setEnabled(!m_undo.empty());
    m_slider->setMaximum(static_cast<int>(m_own.length / 1min));
    for (const List& list : m_lists) {
        std::vector<TextTable::Row> rows;
        for (const QStringList& cells : list.rows()) {
            rows.push_back({std::ssize(rows), cells});
        }
        list.table->setRows(std::move(rows));
    }
    const auto chosen = chosenVessel();
    m_routing->setEnabled(chosen.has_value());
    m_routing->setChecked(chosen && m_routing->isChecked());
    m_chart->present(m_own, m_whole);
    m_chart->setChosen(chosen);
    say(m_routing->isChecked() ? tr("Click the chart for each waypoint, and press Draw her route "
                                    "again when it is done.")
                               : tr("Right-click the chart to place a vessel, a unit or an event. "
                                    "Drag a waypoint to move it."));
}

void ScenarioEditor::say(const QString& text, bool isError)
{
    m_status->setText(text);
    setStyleValue(m_status, "error", isError);
}

Scenario ScenarioEditor::framed() const
{
    Scenario scenario = m_own;
    const Position centre = m_chart->centre();
    scenario.centre =
        Position{std::round(centre.lat * 1e4) / 1e4, std::round(centre.lon * 1e4) / 1e4};
    return scenario;
}

void ScenarioEditor::save(bool asksWhere)
{
    const auto write = [this](const QString& path) {
        inBackground(
            this,
            [path, scenario = framed()] {
                // What it names may not lie beside its new place.
                return completed(scenario, path).and_then([&](const Scenario& /*whole*/) {
                    return saveFile(path, QByteArray::fromStdString(writeScenario(scenario)));
                });
            },
            [this, path, text = writeScenario(m_own)](const Result<void>& written) {
                if (written) {
                    m_path = m_savedTo = path;
                    m_savedText = text;
                    refresh();
                    emit saved();
                }
                say(written ? tr("Saved %1").arg(path) : toQt(written.error().message), !written);
            });
    };
    if (!asksWhere && !m_savedTo.isEmpty()) {
        write(m_savedTo);
        return;
    }
    const QString name = toQt(m_own.title).toLower().replace(QRegularExpression(R"([^\w]+)"), "-");
    QDir().mkpath(ownScenariosFolder());
    chooseFileToSave(this, tr("Save the scenario"),
                     m_path.isEmpty() || m_path.startsWith(':')
                         ? ownScenariosFolder() + '/' + name + ".toml"
                         : m_path,
                     write);
}

void ScenarioEditor::reject()
{
    if (writeScenario(m_own) == m_savedText) {
        QDialog::reject();
        return;
    }
    auto* question =
        new FormDialog(this, tr("Close without saving?"),
                       tr("The changes to this scenario will be lost."), tr("Discard them"));
    question->onSubmit([this](const FormDialog::Done& finished) {
        finished({});
        done(Rejected);
    });
    question->show();
}

} // namespace watchdeck::training
