#include "ui/training/course_window.h"

#include "core/training/scenario_file.h"
#include "ui/theme/background.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_dialog.h"
#include "ui/training/debrief_rows.h"
#include "ui/training/placing.h"
#include "ui/training/scenario_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace watchdeck::training {

namespace {

constexpr int kMaxNameLength = 60;

} // namespace

CourseWindow::CourseWindow(const QString& trainee)
    : m_list(new TextTable({{tr("Scenario")}, {tr("Best"), 27}}, tr("Scenarios"), tr("Reading…"),
                           this))
    , m_tries(new TextTable(DebriefRows::attempts({}).columns, tr("Attempts"),
                            tr("No attempt yet."), this))
    , m_trainee(new QComboBox)
    , m_title(makeParagraph({}, Theme::Text::Title))
    , m_summary(makeFaintLabel({}))
    , m_briefing(makeParagraph())
    , m_status(makeParagraph())
    , m_start(makePrimaryButton(tr("Start"),
                                [this] {
                                    if (entry() != nullptr && !entry()->path.isEmpty()) {
                                        start(entry()->path);
                                    }
                                }))
    , m_edit(makeButton(tr("Edit…"), [this] { edit(entry()->scenario, entry()->path); }))
    , m_open(makeButton(tr("Debrief"), [this] { openAttempt(); }))
    , m_cancel(makeButton(tr("Cancel"), [this] { *m_cancelled = true; }))
{
    setWindowTitle(tr("Training – Watchdeck"));
    m_trainee->setEditable(true);
    m_trainee->setInsertPolicy(QComboBox::NoInsert);
    m_trainee->setAccessibleName(tr("Trainee"));
    m_trainee->lineEdit()->setMaxLength(kMaxNameLength);
    m_trainee->setEditText(lastTrainee(trainee));
    m_cancel->hide();
    m_list->view()->verticalHeader()->setDefaultSectionSize(Theme::space(8.5));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(QMargins() + Theme::space(5));
    row->setSpacing(Theme::space(6));
    row->addWidget(makeList());
    row->addWidget(makeDetails(), 1);
    m_start->setDefault(true);
    connect(m_trainee, &QComboBox::editTextChanged, this, &CourseWindow::refreshList);
    m_list->onChosen([this](TextTable::Key /*key*/) {
        m_tries->choose({});
        refreshDetails();
    });
    m_tries->onChosen([this](TextTable::Key /*key*/) {
        QMetaObject::invokeMethod(this, &CourseWindow::refreshDetails, Qt::QueuedConnection);
    });
    connect(m_list->view(), &QTableView::doubleClicked, m_start, &QPushButton::click);
    connect(m_tries->view(), &QTableView::doubleClicked, this, &CourseWindow::openAttempt);
    placeOnScreen(*this, 300, 160);
    m_list->view()->setFocus();
    refreshDetails();
}

CourseWindow::~CourseWindow()
{
    if (m_cancelled) {
        *m_cancelled = true;
    }
}

QWidget* CourseWindow::makeList()
{
    auto* who = new QHBoxLayout;
    who->addWidget(makeLabel(tr("Trainee")));
    who->addWidget(m_trainee, 1);
    auto* side = new QWidget;
    side->setFixedWidth(Theme::space(88));
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(3));
    column->addWidget(makeLabel(tr("Training"), Theme::Text::Title));
    column->addLayout(who);
    column->addWidget(m_list->view(), 1);
    column->addLayout(
        makeRow({makeButton(tr("New scenario…"), [this] { edit(ScenarioEditor::blank(), {}); }),
                 makeButton(tr("Open a file…"), [this] { openFile(); })}));
    return side;
}

QWidget* CourseWindow::makeDetails()
{
    m_briefing->setAlignment(Qt::AlignTop);
    m_briefing->setObjectName("advice");
    m_briefing->setMargin(Theme::space(2));
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(m_briefing);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_status, 1);
    for (QPushButton* button : {m_cancel, m_open, m_edit, m_start}) {
        buttons->addWidget(button);
    }
    auto* details = new QWidget;
    auto* column = new QVBoxLayout(details);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    column->addWidget(m_title);
    column->addWidget(m_summary);
    column->addWidget(area, 6);
    column->addWidget(makeLabel(tr("Attempts"), Theme::Text::Strong));
    column->addWidget(m_tries->view(), 5);
    column->addLayout(buttons);
    return details;
}

QString CourseWindow::trainee() const
{
    const QString name = m_trainee->currentText().simplified();
    return name.isEmpty() ? tr("Trainee") : name;
}

const CourseWindow::Entry* CourseWindow::entry() const
{
    const auto key = m_list->chosen();
    return key ? &m_entries.at(static_cast<std::size_t>(*key)) : nullptr;
}

std::vector<Attempt> CourseWindow::attempts() const
{
    return entry() != nullptr ? m_attempts.of(trainee().toStdString(), entry()->scenario.title)
                              : std::vector<Attempt>();
}

void CourseWindow::reload()
{
    const auto read = [opened = m_opened] {
        std::vector<Entry> entries;
        QStringList paths = coursePaths() + scenariosIn(ownScenariosFolder()) + opened;
        paths.removeDuplicates();
        for (const QString& path : std::as_const(paths)) {
            const auto own = readScenario(path);
            const auto whole =
                own.and_then([&](const Scenario& each) { return completed(each, path); });
            entries.push_back(
                {path, own.value_or(Scenario{.title = QFileInfo(path).fileName().toStdString()}),
                 whole ? QString() : toQt(whole.error().message)});
        }
        Attempts::List all = Attempts::list();
        for (const Attempt& attempt : all.all) {
            const std::string& title = attempt.debrief.title;
            if (std::ranges::none_of(
                    entries, [&](const Entry& each) { return each.scenario.title == title; })) {
                entries.push_back({{}, {.title = title}});
            }
        }
        return std::pair{entries, all};
    };
    inBackground(this, read, [this](auto result) {
        const QString before = entry() != nullptr ? entry()->path : QString();
        m_list->choose({});
        std::tie(m_entries, m_attempts) = std::move(result);
        QStringList names;
        for (const Attempt& attempt : m_attempts.all) {
            names << toQt(attempt.trainee);
        }
        names.removeDuplicates();
        names.sort(Qt::CaseInsensitive);
        const QString typed = m_trainee->currentText();
        m_trainee->clear();
        m_trainee->addItems(names);
        m_trainee->setEditText(typed);
        refreshList();
        const auto same = std::ranges::find(m_entries, m_opened.value(0, before), &Entry::path);
        m_list->choose(same == m_entries.end() || same->path.isEmpty() ? 0
                                                                       : same - m_entries.begin());
        refreshDetails();
        if (!m_attempts.problems.isEmpty()) {
            say(tr("An attempt cannot be read: %1").arg(m_attempts.problems.front()), true);
        }
    });
}

void CourseWindow::refreshList()
{
    std::vector<TextTable::Row> rows;
    for (const Entry& each : m_entries) {
        const Debrief* best = nullptr;
        const auto tries = m_attempts.of(trainee().toStdString(), each.scenario.title);
        for (const Attempt& attempt : tries) {
            best = attempt.isFinished && (best == nullptr || attempt.debrief.score > best->score)
                       ? &attempt.debrief
                       : best;
        }
        const bool isPassed = best != nullptr && best->isPassed();
        QString score = best != nullptr && best->score ? QString::number(*best->score) : dash();
        const QString number =
            each.path.startsWith(':') ? QString("%1.  ").arg(rows.size() + 1) : "";
        rows.push_back({std::ssize(rows),
                        {number + toQt(courseWords(each.scenario.title)),
                         isPassed ? tr("%1, passed").arg(score) : score},
                        each.problem.isEmpty() ? "text" : "warning"});
        rows.back().colour = isPassed ? "good" : rows.back().colour;
    }
    m_list->setRows(std::move(rows));
    refreshDetails();
}

void CourseWindow::refreshDetails()
{
    const Entry shown = entry() != nullptr ? *entry() : Entry();
    const Scenario& scenario = shown.scenario;
    const bool runs = !shown.path.isEmpty() && shown.problem.isEmpty();
    QStringList parts{toQt(courseWords(scenario.summary))};
    if (runs) {
        parts << (scenario.station.isAboard ? tr("on a bridge") : tr("at the desk"))
              << tr("up to %1 on its clock").arg(toQt(formatSpan(scenario.length)));
    }
    parts.removeAll(QString());
    m_title->setText(toQt(courseWords(scenario.title)));
    m_summary->setText(parts.join(" · "));
    const QString gone =
        entry() != nullptr
            ? tr("It was opened from a file. An attempt's debrief can start it again.")
            : "";
    const QString why = shown.path.isEmpty() ? gone : shown.problem;
    m_briefing->setText(runs ? toQt(courseWords(scenario.briefing)) : why);
    setStyleValue(m_briefing, "error", !shown.problem.isEmpty());
    const std::vector<Attempt> tries = attempts();
    m_tries->setRows(DebriefRows::attempts(tries).rows);
    const auto key = static_cast<std::size_t>(m_tries->chosen().value_or(std::ssize(tries) - 1));
    m_open->setEnabled(!tries.empty());
    m_open->setText(tries.empty() || tries.at(key).isFinished ? tr("Debrief")
                                                              : tr("Go on with it"));
    m_start->setEnabled(runs);
    m_edit->setEnabled(runs);
}

void CourseWindow::say(const QString& text, bool isError)
{
    m_status->setText(text);
    setStyleValue(m_status, "error", isError);
}

Attempt CourseWindow::newAttempt(const Plan& plan, const QString& trainee)
{
    const Time now = std::chrono::floor<Duration>(std::chrono::system_clock::now());
    return {.file = trainee.isEmpty() ? QString() : Attempts::newFile(now),
            .trainee = trainee.toStdString(),
            .takenAt = now,
            .scenario = writeScenario(plan.setup.scenario)};
}

void CourseWindow::load(const std::function<Result<Plan>(const std::function<bool()>&)>& read,
                        const std::function<Attempt(const Plan&)>& attempt)
{
    if (m_cancelled) {
        *m_cancelled = true;
    }
    m_cancelled = std::make_shared<std::atomic<bool>>();
    screen_memory::keep("training/trainee", trainee());
    say(tr("Reading…"));
    m_cancel->show();
    inBackground(
        this, [read, cancelled = m_cancelled] { return read([&] { return !*cancelled; }); },
        [this, attempt, cancelled = m_cancelled](const Result<Plan>& plan) {
            if (cancelled != m_cancelled) {
                return;
            }
            m_cancel->hide();
            say(plan || *cancelled ? QString() : toQt(plan.error().message), true);
            if (plan && !*cancelled) {
                emit chosen(*plan, attempt(*plan));
            }
        });
}

void CourseWindow::start(const QString& path)
{
    load([path](const auto& goesOn) { return loadPlan(path, goesOn); },
         [name = trainee()](const Plan& plan) { return newAttempt(plan, name); });
}

void CourseWindow::openFile()
{
    chooseFileToOpen(
        this, tr("Open a scenario or an incident"),
        tr("Scenarios and incidents (*.toml *.jsonl *.gz *.nmea *.log *.txt);;All files (*)"),
        [this](const QString& path) {
            if (path.endsWith(".toml", Qt::CaseInsensitive)) {
                m_opened.prepend(path);
                reload();
            } else {
                start(path);
            }
        });
}

void CourseWindow::takeUp(const Attempt& attempt, bool isAnew)
{
    load(
        [attempt, isAnew](const auto& goesOn) {
            return parseScenario(attempt.scenario).and_then([&](const Scenario& scenario) {
                return planOf(scenario, {},
                              isAnew ? std::nullopt : std::optional(attempt.debrief.start), goesOn);
            });
        },
        [attempt, isAnew](const Plan& plan) {
            return isAnew ? newAttempt(plan, toQt(attempt.trainee)) : attempt;
        });
}

void CourseWindow::openAttempt()
{
    const std::vector<Attempt> tries = attempts();
    if (tries.empty()) {
        return;
    }
    const QString file =
        tries.at(static_cast<std::size_t>(m_tries->chosen().value_or(std::ssize(tries) - 1))).file;
    inBackground(
        this, [file] { return Attempts::load(file); },
        [this, tries](const Result<Attempt>& attempt) {
            if (!attempt) {
                say(toQt(attempt.error().message), true);
            } else if (!attempt->isFinished) {
                takeUp(*attempt, false);
            } else {
                auto* dialog = new DebriefDialog(*attempt, tries, this);
                connect(dialog, &DebriefDialog::againRequested, this,
                        [this, attempt] { takeUp(*attempt, true); });
                connect(dialog, &DebriefDialog::replayRequested, this,
                        [this, attempt] { takeUp(*attempt, false); });
                dialog->show();
            }
        });
}

void CourseWindow::edit(const Scenario& scenario, const QString& path)
{
    Scenario own = scenario;
    if (path.startsWith(':')) {
        own.title += kMyCopy;
    }
    auto* editor = new ScenarioEditor(std::move(own), path, this);
    connect(editor, &ScenarioEditor::saved, this, &CourseWindow::reload);
    connect(editor, &ScenarioEditor::trialRequested, this,
            [this](const Scenario& made, const QString& from) {
                load([made, from](const auto& goesOn) { return planOf(made, from, {}, goesOn); },
                     [](const Plan& plan) { return newAttempt(plan, {}); });
            });
    editor->show();
}

QWidget* CourseWindow::openEditor() const
{
    const auto editors = findChildren<ScenarioEditor*>();
    const auto open = std::ranges::find_if(editors, &QWidget::isVisible);
    return open == editors.end() ? nullptr : *open;
}

void CourseWindow::stepAside()
{
    setVisible(openEditor() != nullptr);
}

void CourseWindow::reject()
{
    if (QWidget* editor = openEditor()) {
        say(tr("Close the scenario that is being edited first."), true);
        editor->raise();
    } else {
        QDialog::reject();
    }
}

QString CourseWindow::lastTrainee(const QString& otherwise)
{
    return screen_memory::recall("training/trainee", otherwise).toString();
}

} // namespace watchdeck::training
