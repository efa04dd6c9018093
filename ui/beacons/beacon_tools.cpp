#include "ui/beacons/beacon_tools.h"

#include "app/station/beacons/recording_jobs.h"
#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"
#include "ui/beacons/paste_dialog.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QProgressBar>
#include <QPushButton>

namespace watchdeck {

BeaconTools::BeaconTools(Desk& desk, RecordingJobs& jobs)
    : m_desk(desk)
    , m_jobs(jobs)
    , m_status(makeFaintLabel({}))
    , m_progress(new QProgressBar)
    , m_cancel(makeButton(tr("Cancel"), [this] { m_jobs.cancel(running()->number); }))
    , m_folder(makeButton({}, [this] { toggleFolder(); }))
{
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_progress->setAccessibleName(tr("Progress of the recording"));
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(Theme::space(20));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, Theme::space(1), Theme::space(2), 0);
    row->setSpacing(Theme::space(1.5));
    row->addWidget(m_status, 1);
    row->addWidget(m_progress);
    row->addWidget(m_cancel);
    row->addWidget(
        makeButton(tr("Hex or SIT 185…"), [this] { (new PasteDialog(m_desk, window()))->show(); }));
    row->addWidget(makeButton(tr("Open a recording…"), [this] { chooseRecording(); }));
    row->addWidget(m_folder);
    connect(&jobs, &RecordingJobs::changed, this, &BeaconTools::refresh);
    refresh();
}

void BeaconTools::chooseRecording()
{
    chooseFileToOpen(window(), tr("Open a MEOSAR recording"),
                     tr("SigMF (*.sigmf-meta);;All files (*)"), [this](const QString& path) {
                         if (const auto opened = m_jobs.open(path); !opened) {
                             emit m_desk.notice(toQt(opened.error().message), true);
                         }
                     });
}

void BeaconTools::toggleFolder()
{
    if (m_jobs.folder().isEmpty()) {
        chooseFolder(window(), tr("Watch a folder: every recording in it will be solved"),
                     [this](const QString& path) {
                         m_desk.send(
                             Note{say("Began to watch {}", path.toStdString()), "recordings"});
                         m_jobs.watch(path);
                     });
        return;
    }
    auto* dialog = new FormDialog(
        window(), tr("Stop watching the folder?"),
        tr("A beacon in a recording that comes into %1 will raise no alert.").arg(m_jobs.folder()),
        tr("Stop"));
    dialog->onSubmit([this](const FormDialog::Done& done) {
        m_desk.send(Note{say("Stopped watching {}", m_jobs.folder().toStdString()), "recordings"});
        m_jobs.watch({});
        done({});
    });
    dialog->show();
}

const RecordingJob* BeaconTools::running() const
{
    const RecordingJob* found = nullptr;
    for (const RecordingJob& job : m_jobs.all()) {
        if (job.state == RecordingJob::State::Running && (!found || !job.isFromFolder)) {
            found = &job;
        }
    }
    return found;
}

QString BeaconTools::statusWords() const
{
    if (const RecordingJob* job = running()) {
        return tr("Solving %1").arg(job->name) +
               (m_jobs.waiting() > 0 ? tr(" · %1 waiting").arg(m_jobs.waiting()) : QString());
    }
    if (!m_jobs.folderStatus().problem.isEmpty()) {
        return m_jobs.folderStatus().problem;
    }
    if (!m_jobs.folder().isEmpty()) {
        return tr("Watching %1").arg(m_jobs.folder());
    }
    return m_jobs.all().empty() ? QString()
                                : m_jobs.all().back().name + ": " + m_jobs.all().back().outcome();
}

void BeaconTools::refresh()
{
    const RecordingJob* job = running();
    m_progress->setVisible(job != nullptr);
    m_progress->setValue(job != nullptr ? qRound(job->done * 100) : 0);
    m_cancel->setVisible(job != nullptr);
    // A real recorder must not feed a demonstration, and the configuration has the last word.
    m_folder->setVisible(m_desk.mode() == Desk::Mode::Live &&
                         m_desk.config().beacons.folder.isEmpty());
    m_folder->setText(m_jobs.folder().isEmpty() ? tr("Watch a folder…") : tr("Stop watching…"));
    layout()->activate();
    const QString words = statusWords();
    m_status->setText(
        m_status->fontMetrics().elidedText(words, Qt::ElideMiddle, m_status->width()));
    m_status->setToolTip(plainTip(words));
    setStyleValue(m_status, "error", !m_jobs.folderStatus().problem.isEmpty());
}

void BeaconTools::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

} // namespace watchdeck
