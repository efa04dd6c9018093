#include "ui/training/debrief_dialog.h"

#include "core/training/scenario.h"
#include "ui/theme/background.h"
#include "ui/theme/paper.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_plots.h"
#include "ui/training/debrief_rows.h"
#include "ui/training/placing.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace watchdeck::training {

namespace {

QTableView* viewOf(DebriefRows::Table table, const QString& name, const QString& whenEmpty,
                   QObject* parent)
{
    auto* model = new TextTable(table.columns, name, whenEmpty, parent);
    model->setRows(std::move(table.rows));
    return model->view();
}

} // namespace

DebriefDialog::DebriefDialog(Attempt attempt, std::vector<Attempt> all, QWidget* parent)
    : QDialog(parent)
    , m_attempt(std::move(attempt))
    , m_all(std::move(all))
    , m_status(makeFaintLabel({}))
{
    const Debrief& debrief = m_attempt.debrief;
    setWindowTitle(tr("Debrief – %1").arg(toQt(courseWords(debrief.title))));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* tabs = new QTabBar;
    auto* pages = new QStackedWidget;
    const auto add = [&](const QString& title, QWidget* page) {
        tabs->addTab(title);
        pages->addWidget(page);
    };
    add(tr("Objectives"), makeResult());
    add(tr("Times"), viewOf(DebriefRows::times(debrief), tr("Times"),
                            tr("Nothing called for help while it ran."), this));
    add(tr("Timeline"),
        viewOf(DebriefRows::timeline(debrief), tr("Timeline"), tr("Nothing happened."), this));
    add(tr("Attempts"), makeProgress());
    connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);

    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_status, 1);
    buttons->addWidget(makeButton(tr("Save as PDF…"), [this] { save(); }));
    buttons->addWidget(makeButton(tr("Watch it again"), [this] {
        emit replayRequested();
        close();
    }));
    buttons->addWidget(makeButton(tr("Try again"), [this] {
        emit againRequested();
        close();
    }));
    QPushButton* done = makePrimaryButton(tr("Close"), [this] { close(); });
    buttons->addWidget(done);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + Theme::space(5));
    column->setSpacing(Theme::space(2));
    column->addLayout(makeHead());
    column->addWidget(tabs);
    column->addWidget(pages, 1);
    column->addLayout(buttons);
    done->setDefault(true);
    placeOnScreen(*this, 280, 165);
}

QLayout* DebriefDialog::makeHead() const
{
    const Debrief& debrief = m_attempt.debrief;
    const char* tone = debrief.isPassed() ? "good" : "warning";
    QLabel* score = makeLabel(debrief.score ? QString::number(*debrief.score) : dash());
    score->setObjectName("score");
    QLabel* outcome = makeLabel(DebriefRows::outcome(debrief), Theme::Text::Title);
    for (QLabel* label : {score, outcome}) {
        label->setProperty("tone", debrief.score ? tone : "faint");
    }
    QLabel* particulars = makeParagraph(DebriefRows::particulars(m_attempt));
    particulars->setProperty("faint", true);
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(Theme::space(4));
    grid->setVerticalSpacing(0);
    grid->addWidget(makeParagraph(toQt(courseWords(debrief.title)), Theme::Text::Title), 0, 0);
    grid->addWidget(particulars, 1, 0);
    grid->addWidget(score, 0, 1, 2, 1);
    grid->addWidget(outcome, 0, 2);
    grid->addWidget(makeFaintLabel(debrief.score ? tr("of 100; %1 passes").arg(debrief.passMark)
                                                 : tr("It has no objectives")),
                    1, 2);
    grid->setColumnStretch(0, 1);
    return grid;
}

QWidget* DebriefDialog::makeResult()
{
    const Debrief& debrief = m_attempt.debrief;
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, Theme::space(1), Theme::space(2), 0);
    column->setSpacing(Theme::space(2));
    QWidget* plot = DebriefPlots::widget(
        tr("Objectives on the timeline"), DebriefPlots::heightOfObjectives(debrief),
        [this](QPainter& painter, const QRectF& place, auto colour) {
            DebriefPlots::paintObjectives(painter, place, m_attempt.debrief, colour);
        });
    QStringList spoken;
    for (const TextTable::Row& row : DebriefRows::objectives(debrief).rows) {
        spoken << row.cells.first(4).join(", ");
    }
    plot->setAccessibleDescription(spoken.join('\n'));
    plot->setToolTip(
        plainTip(tr("A bar runs from the alert to when it was done. The tick is the aim.")));
    column->addWidget(plot);
    if (!debrief.lesson.empty()) {
        QLabel* lesson = makeParagraph(toQt(courseWords(debrief.lesson)));
        lesson->setObjectName("advice");
        column->addWidget(lesson);
    }
    QStringList missed;
    for (const std::string& step : debrief.missedSteps) {
        missed << "•  " + toQt(step);
    }
    column->addWidget(makeLabel(missed.isEmpty() ? tr("No step was missed") : tr("Steps missed"),
                                Theme::Text::Strong));
    column->addWidget(makeParagraph(missed.join('\n')));
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(page);
    return area;
}

QWidget* DebriefDialog::makeProgress()
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(
        DebriefPlots::widget(tr("Scores"), DebriefPlots::heightOfProgress(),
                             [this](QPainter& painter, const QRectF& place, auto colour) {
                                 DebriefPlots::paintProgress(painter, place, m_all, colour);
                             }));
    column->addWidget(viewOf(DebriefRows::attempts(m_all), tr("Attempts"),
                             tr("A trial from the editor is not kept."), this));
    return page;
}

void DebriefDialog::save()
{
    chooseFileToSave(this, tr("Save the debrief"), "EXERCISE-debrief.pdf",
                     [this](const QString& path) {
                         inBackground(
                             this,
                             [path, attempt = m_attempt, all = m_all] {
                                 return saveFile(path, pdfOf(attempt, all));
                             },
                             [this, path](const Result<void>& saved) {
                                 m_status->setText(saved ? tr("Saved %1").arg(path)
                                                         : toQt(saved.error().message));
                                 setStyleValue(m_status, "error", !saved);
                             });
                     });
}

} // namespace watchdeck::training
