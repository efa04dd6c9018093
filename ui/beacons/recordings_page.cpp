#include "ui/beacons/recordings_page.h"

#include "app/station/beacons/recording_jobs.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

#include <ranges>

namespace watchdeck {

namespace {

QString accountOf(const RecordingJob& job)
{
    QStringList lines{job.name + ": " + job.outcome()};
    if (job.carriedChannels > 0) {
        lines << RecordingsPage::tr("Channels calibrated by an earlier recording: %1")
                     .arg(job.carriedChannels);
    }
    return (lines + job.remarks).join('\n');
}

QString folderWords(const RecordingJobs& jobs)
{
    const RecordingFolder::Status& status = jobs.folderStatus();
    if (jobs.folder().isEmpty() || !status.problem.isEmpty()) {
        return status.problem;
    }
    return RecordingsPage::tr("Watching %1 · %2 waiting · %3 still being written")
        .arg(jobs.folder(), QString::number(status.waiting), QString::number(status.beingWritten));
}

} // namespace

RecordingsModel::RecordingsModel(const RecordingJobs& jobs, QObject* parent)
    : KeyedModel(parent)
    , m_jobs(jobs)
{
    connect(&jobs, &RecordingJobs::changed, this, [this] {
        std::vector<Key> keys;
        for (const RecordingJob& job : std::views::reverse(m_jobs.all())) {
            keys.push_back(job.number);
        }
        setKeys(std::move(keys));
    });
}

const RecordingJob* RecordingsModel::find(Key number) const
{
    const auto found = std::ranges::find(m_jobs.all(), number, &RecordingJob::number);
    return found != m_jobs.all().end() ? &*found : nullptr;
}

int RecordingsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 2;
}

QVariant RecordingsModel::data(const QModelIndex& index, int role) const
{
    const RecordingJob* job = index.isValid() ? find(keyAt(index.row())) : nullptr;
    if (job != nullptr && role == Qt::ForegroundRole && !job->error.isEmpty()) {
        return Theme::color(Priority::Warning);
    }
    if (job == nullptr || role != Qt::DisplayRole) {
        return {};
    }
    if (index.column() == 0) {
        return job->name;
    }
    return job->remarks.isEmpty() ? job->outcome() : tr("%1; see the remarks").arg(job->outcome());
}

RecordingsPage::RecordingsPage(RecordingJobs& jobs)
    : m_jobs(jobs)
    , m_model(new RecordingsModel(jobs, this))
    , m_folder(makeParagraph())
    , m_side(new QWidget)
    , m_account(new QPlainTextEdit)
    , m_cancel(makeButton(tr("Cancel this one"), [this] { m_jobs.cancel(shown()->number); }))
{
    QTableView* table = makeTable(m_model);
    table->setAccessibleName(tr("Recordings"));
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(0, Theme::space(40));
    showWhenEmpty(table, tr("No recording has been solved since the start.\nOpen one, or watch the "
                            "folder where the ground station leaves them. Earlier ones are in the "
                            "log."));
    m_account->setReadOnly(true);
    m_account->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_account->setTabChangesFocus(true);
    m_account->setAccessibleName(tr("Outcome and remarks"));
    auto* side = new QVBoxLayout(m_side);
    side->setContentsMargins({});
    side->addWidget(m_account);
    side->addWidget(m_cancel, 0, Qt::AlignRight);
    auto* row = new QHBoxLayout;
    row->addWidget(table, 1);
    row->addWidget(m_side, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_folder);
    column->addLayout(row, 1);

    m_model->drive(
        table,
        [this] { return shown() ? std::optional<KeyedModel::Key>(shown()->number) : std::nullopt; },
        [this](KeyedModel::Key key) {
            m_chosen = key;
            refresh();
        });
    connect(&jobs, &RecordingJobs::changed, this, &RecordingsPage::refresh);
    refresh();
}

const RecordingJob* RecordingsPage::shown() const
{
    const RecordingJob* chosen = m_model->find(m_chosen.value_or(0));
    return chosen != nullptr || m_jobs.all().empty() ? chosen : &m_jobs.all().back();
}

void RecordingsPage::refresh()
{
    m_folder->setText(folderWords(m_jobs));
    m_folder->setVisible(!m_folder->text().isEmpty());
    setStyleValue(m_folder, "error", !m_jobs.folderStatus().problem.isEmpty());
    const RecordingJob* job = shown();
    m_side->setVisible(job != nullptr);
    m_cancel->setVisible(job != nullptr && !job->isFinished());
    if (job != nullptr && m_account->toPlainText() != accountOf(*job)) {
        m_account->setPlainText(accountOf(*job));
    }
}

} // namespace watchdeck
