#include "ui/log/log_panel.h"

#include "core/watch/logbook/logbook_facts.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/log/log_model.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace watchdeck {

LogPanel::LogPanel(Desk& desk)
    : m_desk(desk)
    , m_model(new LogModel(desk, this))
    , m_tools(new QWidget(this))
    , m_entry(new QLineEdit)
    , m_search(makeSearchField(tr("Search the log")))
    , m_count(makeFaintLabel({}, Theme::Text::Small))
    , m_export(makeButton({}, [this] { chooseExport(); }))
{
    m_entry->setObjectName("logEntry");
    m_entry->setAccessibleName(tr("New log entry"));
    m_entry->setPlaceholderText(tr("Write in the log, then Enter (Ctrl+L)"));
    m_entry->setMinimumWidth(Theme::space(28));
    m_search->setMinimumWidth(Theme::space(28));
    m_search->setMaximumWidth(Theme::space(52));

    QTableView* table = makeTable(m_model);
    table->setAccessibleName(tr("Log"));
    table->verticalHeader()->setDefaultSectionSize(Theme::space(5.5));
    table->horizontalHeader()->setStretchLastSection(true);
    using enum LogModel::Column;
    for (const auto& [column, steps] :
         {std::pair{When, 41}, {Who, 24}, {Category, 21}, {Subject, 35}}) {
        table->setColumnWidth(column, Theme::space(steps));
    }
    m_empty = showWhenEmpty(table, {});
    // An officer who has scrolled back stays on the lines being read.
    connect(m_model, &LogModel::rowsInserted, table,
            [table](const QModelIndex&, int first, int last) {
                if (const int top = table->verticalScrollBar()->value(); top > 0 && first == 0) {
                    table->doItemsLayout();
                    table->verticalScrollBar()->setValue(top + last + 1);
                }
            });

    auto* head = new QHBoxLayout(m_tools);
    head->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(1), 0);
    head->setSpacing(Theme::space(2));
    head->addWidget(m_entry, 3);
    head->addWidget(m_search, 2);
    head->addWidget(m_count);
    head->addWidget(m_export);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(table);

    connect(m_entry, &QLineEdit::returnPressed, this, &LogPanel::addEntry);
    connect(m_search, &QLineEdit::textChanged, m_model, &LogModel::search);
    connect(m_model, &LogModel::changed, this, &LogPanel::showProgress);
    connect(&desk, &Desk::ticked, this, &LogPanel::showProgress);
    showProgress();
}

LogPanel::~LogPanel()
{
    if (m_exporting) {
        m_exporting->cancelled = true;
    }
}

void LogPanel::search(const QString& text)
{
    m_search->setText(text);
}

void LogPanel::startEntry()
{
    m_entry->setFocus();
}

void LogPanel::addEntry()
{
    const QString text = m_entry->text().trimmed();
    if (text.isEmpty()) {
        return;
    }
    m_entry->clear();
    m_desk.send(Note{text.toStdString()}, [this, text](const Result<void>& result) {
        if (!result) {
            m_entry->setText(text + m_entry->text());
            emit m_desk.notice(toQt(result.error().message), true);
        }
    });
}

void LogPanel::showProgress()
{
    const int rows = m_model->rowCount();
    const QString count =
        std::cmp_equal(rows, LogModel::kMaxRows) ? tr("newest %L1") : tr("%L1 shown");
    m_count->setText(m_model->isSearching() ? tr("searching…") : count.arg(rows));
    const QString none =
        m_search->text().isEmpty()
            ? tr("Every alert and action appears here, with its time and operator.")
            : tr("No entry holds those words.");
    m_empty->setText(m_model->isSearching() ? QString() : none);
    m_export->setText(m_exporting ? tr("Cancel (%L1 written)").arg(m_exporting->entries.load())
                                  : tr("Export CSV…"));
}

void LogPanel::chooseExport()
{
    if (m_exporting) {
        m_exporting->cancelled = true;
        return;
    }
    Exports::choose(m_desk, this,
                    m_search->text().isEmpty() ? tr("Export the log")
                                               : tr("Export the entries found"),
                    "log-" + dateTimeText(m_desk.now()).left(10) + ".csv",
                    [this](const QString& path) { exportTo(path); });
}

void LogPanel::exportTo(const QString& path)
{
    m_exporting = std::make_shared<LogProgress>();
    inBackground(
        this,
        [query = m_model->query(), path, progress = m_exporting] {
            return query.exportCsv(path, *progress);
        },
        [this, path, progress = m_exporting](const Result<void>& result) {
            m_exporting.reset();
            emit m_desk.notice(
                result
                    ? tr("Entries written to %1: %2.").arg(path, QString::number(progress->entries))
                    : toQt(result.error().message),
                !result && !progress->cancelled);
        });
}

} // namespace watchdeck
