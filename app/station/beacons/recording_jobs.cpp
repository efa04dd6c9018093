#include "app/station/beacons/recording_jobs.h"

#include "app/station/beacons/finding_in_file.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/station.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

#include <QFileInfo>

#include <algorithm>
#include <sys/resource.h>
#include <unistd.h>

namespace watchdeck {

namespace {

/// A tenth of the share of any other thread that wants the processor.
constexpr int kNiceness = 10;
constexpr Duration kShowEvery = 100ms;
constexpr qsizetype kMaxEntryLength = 500;
constexpr const char* kSubject = "recordings";

/// The threads that this one starts inherit it.
void lowerPriority()
{
    const auto self = static_cast<id_t>(gettid());
    setpriority(PRIO_PROCESS, self, getpriority(PRIO_PROCESS, self) + kNiceness);
}

QString nameOf(const QString& path)
{
    return QFileInfo(path).completeBaseName();
}

} // namespace

RecordingJobs::RecordingJobs(Station& station, const Config& config, Pictures pictures)
    : m_station(station)
    , m_config(config.beacons)
    , m_pictures(pictures)
{
    const QString beside =
        isDatabaseUrl(config.journal.toStdString()) ? config.path : config.journal;
    const QString path = beside.isEmpty() ? QString() : beside + ".recordings";
    const auto ledger = RecordingLedger::load(path);
    if (ledger) {
        m_calibration = ledger->calibration;
        m_folderPath = QString::fromStdString(ledger->folder);
    } else {
        m_ledgerProblem = QString::fromStdString(ledger.error().message);
    }
    if (!m_config.folder.isEmpty()) {
        m_folderPath = m_config.folder;
    }
    m_folder = new RecordingFolder(ledger.value_or(RecordingLedger()), path);
    m_folder->moveToThread(&m_folderThread);
    m_folderThread.setObjectName("recordings");
    connect(&m_folderThread, &QThread::finished, m_folder, &QObject::deleteLater);
    connect(m_folder, &RecordingFolder::offered, this, [this](const StampedRecording& recording) {
        enqueue(m_fromFolder, nameOf(QString::fromStdString(recording.path)),
                {.source = [file = recording.path] { return openSigmf(file); },
                 .fromFolder = recording,
                 .path = recording.path});
    });
    connect(m_folder, &RecordingFolder::statusChanged, this, &RecordingJobs::showFolder);
    connect(m_folder, &RecordingFolder::ledgerFailed, this, &RecordingJobs::reportLedger);
    connect(&station, &Station::updated, this, &RecordingJobs::noticeSaved);
    m_folderThread.start();
}

RecordingJobs::~RecordingJobs()
{
    stop();
    // After whatever the ledger is still to be told.
    inFolder([](RecordingFolder& folder) { folder.thread()->quit(); });
    m_folderThread.wait();
}

void RecordingJobs::start()
{
    if (!m_ledgerProblem.isEmpty()) {
        reportLedger(m_ledgerProblem);
    }
    if (!m_folderPath.isEmpty()) {
        inFolder([path = m_folderPath](RecordingFolder& folder) { folder.watch(path, false); });
    }
}

void RecordingJobs::stop()
{
    m_folder->disconnect(this);
    m_byHand.stop = m_fromFolder.stop = true;
    for (Lane* lane : {&m_byHand, &m_fromFolder}) {
        if (lane->thread.joinable()) {
            lane->thread.join();
        }
    }
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
}

void RecordingJobs::watch(const QString& folder)
{
    m_folderPath = folder;
    m_folderStatus.waiting = m_folderStatus.beingWritten = 0;
    inFolder([folder](RecordingFolder& watcher) { watcher.watch(folder, true); });
    emit changed();
}

void RecordingJobs::inFolder(std::function<void(RecordingFolder&)> work)
{
    QMetaObject::invokeMethod(
        m_folder, [folder = m_folder, work = std::move(work)] { work(*folder); },
        Qt::QueuedConnection);
}

Result<void> RecordingJobs::open(const QString& path)
{
    const std::string file = QFile::encodeName(QFileInfo(path).absoluteFilePath()).toStdString();
    return addByHand(nameOf(path), {.source = [file] { return openSigmf(file); }, .path = file});
}

Result<void> RecordingJobs::add(const QString& name, RecordingSource source, Purpose purpose)
{
    return addByHand(name, {.source = std::move(source), .purpose = purpose});
}

Result<void> RecordingJobs::addByHand(const QString& name, Work work)
{
    if (m_byHand.queue.size() > kMaxWaiting) {
        return fail("{} recordings are waiting already. Cancel one, or try again later.",
                    kMaxWaiting);
    }
    enqueue(m_byHand, name, std::move(work));
    return {};
}

void RecordingJobs::enqueue(Lane& lane, const QString& name, Work work)
{
    work.number = ++m_lastNumber;
    m_jobs.push_back({.number = work.number, .name = name, .isFromFolder = &lane == &m_fromFolder});
    lane.queue.push_back(std::move(work));
    if (lane.queue.size() == 1) {
        startNext(lane);
    }
    emit changed();
}

void RecordingJobs::cancel(int number)
{
    for (Lane* lane : {&m_byHand, &m_fromFolder}) {
        const auto work = std::ranges::find(lane->queue, number, &Work::number);
        if (work == lane->queue.end()) {
            continue;
        }
        if (work == lane->queue.begin()) {
            lane->stop = true;
        } else {
            const Work cancelled{.purpose = work->purpose};
            lane->queue.erase(work);
            RecordingJob job = *std::ranges::find(m_jobs, number, &RecordingJob::number);
            job.state = RecordingJob::State::Cancelled;
            finish(job, cancelled);
        }
    }
}

int RecordingJobs::waiting() const
{
    return m_folderStatus.waiting +
           static_cast<int>(
               std::ranges::count(m_jobs, RecordingJob::State::Waiting, &RecordingJob::state));
}

void RecordingJobs::startNext(Lane& lane)
{
    const Work& work = lane.queue.front();
    RecordingJob& listed = *std::ranges::find(m_jobs, work.number, &RecordingJob::number);
    listed.state = RecordingJob::State::Running;
    const auto here = [this](auto then) {
        QMetaObject::invokeMethod(this, std::move(then), Qt::QueuedConnection);
    };
    const bool isForWatch = work.purpose == Purpose::Watch;
    // Findings go straight to the station's thread, and do not wait for this one.
    const auto report = [this, isForWatch, name = listed.name.toStdString(),
                         path = work.path](epirb::ReportFinding finding) {
        finding.source = name;
        if (isForWatch) {
            m_station.report(makeCommand(FindingInFile{std::move(finding), path}));
        }
    };
    RecordingJob::Events events{
        .burst =
            [this, here, report, isForWatch](const meosar::Burst& burst) {
                report({.burst = burst});
                if (burst.pictures) {
                    here([this, burst] { emit pictured(burst); });
                }
                if (!isForWatch) {
                    here([this, burst] { emit foundToCompare(burst); });
                }
            },
        .interferer =
            [report](const meosar::Interferer& interferer) { report({.interferer = interferer}); },
        .progress =
            [this, here, &lane, next = QDeadlineTimer(0)](const RecordingJob& job) mutable {
                if (next.hasExpired()) {
                    next.setRemainingTime(kShowEvery);
                    here([this, job] { show(job); });
                }
                return !lane.stop;
            }};
    RecordingJob::Order order{work.source, m_config, m_pictures == Pictures::With, m_calibration};
    lane.stop = false;
    lane.thread = std::thread([this, here, &lane, job = listed, order = std::move(order),
                               events = std::move(events)]() mutable {
        lowerPriority();
        job.run(order, events);
        here([this, &lane, job] {
            lane.thread.join();
            const Work done = std::move(lane.queue.front());
            lane.queue.pop_front();
            if (job.calibration) {
                calibrate(*job.calibration);
            }
            if (!lane.queue.empty()) {
                startNext(lane);
            }
            finish(job, done);
        });
    });
}

void RecordingJobs::calibrate(const StationCalibration& calibration)
{
    m_calibration = calibration;
    inFolder([calibration](RecordingFolder& folder) { folder.keep(calibration); });
}

void RecordingJobs::show(const RecordingJob& job)
{
    *std::ranges::find(m_jobs, job.number, &RecordingJob::number) = job;
    emit changed();
}

void RecordingJobs::log(const RecordingJob& job, const std::optional<StampedRecording>& fromFolder)
{
    const QString text = tr("Recording %1: %2").arg(job.name, job.outcome());
    const std::string entry =
        (QStringList(text) + job.remarks).join("; ").left(kMaxEntryLength).trimmed().toStdString();
    m_station.report(makeCommand(Note{entry, kSubject}));
    if (fromFolder) {
        if (job.state == RecordingJob::State::Failed) {
            m_station.report(makeCommand(Fault{
                .type = "recording",
                .subject = kSubject,
                .priority = Priority::Warning,
                .title = tr("A recording could not be solved").toStdString(),
                .text = text.left(kMaxEntryLength).toStdString(),
                .advice = tr("A distress beacon in it would be missed. Have the recorder checked. "
                             "The log names each recording that failed.")
                              .toStdString(),
                .lasts = 24h}));
        }
        if (m_unsaved.size() == kMaxFinished) {
            m_unsaved.pop_front();
        }
        m_unsaved.push_back({*fromFolder, entry});
        inFolder(&RecordingFolder::offerNext);
    }
}

void RecordingJobs::finish(const RecordingJob& job, const Work& work)
{
    if (work.purpose == Purpose::Watch) {
        log(job, work.fromFolder);
    }
    *std::ranges::find(m_jobs, job.number, &RecordingJob::number) = job;
    if (std::cmp_greater(std::ranges::count_if(m_jobs, &RecordingJob::isFinished), kMaxFinished)) {
        m_jobs.erase(std::ranges::find_if(m_jobs, &RecordingJob::isFinished));
    }
    emit changed();
    emit finished(job);
}

/// A recording counts as solved only once its findings are on disk. Its entry in the log is the
/// last of them.
void RecordingJobs::noticeSaved(const Update& update)
{
    if (m_unsaved.empty()) {
        return;
    }
    for (const Fact& fact : update.facts) {
        if (const auto* note = fact.as<Note>()) {
            for (Unsaved& unsaved : m_unsaved) {
                unsaved.isShown = unsaved.isShown || unsaved.entry == note->text;
            }
        }
    }
    for (; update.saved && !m_unsaved.empty() && m_unsaved.front().isShown; m_unsaved.pop_front()) {
        inFolder([recording = m_unsaved.front().recording](RecordingFolder& folder) {
            folder.markSolved(recording);
        });
    }
}

void RecordingJobs::showFolder(const RecordingFolder::Status& status)
{
    if (std::exchange(m_folderStatus, status).problem != status.problem) {
        m_station.report(makeCommand(
            Fault{.type = "recording_folder",
                  .subject = kSubject,
                  .priority = Priority::Warning,
                  .title = tr("Recordings are not being watched").toStdString(),
                  .text = status.problem.toStdString(),
                  .advice = tr("A 406 MHz beacon may be missed. The folder is tried again twice a "
                               "second.")
                                .toStdString(),
                  .ended = status.problem.isEmpty()}));
    }
    emit changed();
}

void RecordingJobs::reportLedger(const QString& why)
{
    m_station.report(makeCommand(
        Fault{.type = "recording_ledger",
              .subject = kSubject,
              .priority = Priority::Warning,
              .title = tr("The list of solved recordings is not kept").toStdString(),
              .text = why.toStdString(),
              .advice = tr("Recordings may be solved again. After a restart, check under Beacons "
                           "that the folder is still watched.")
                            .toStdString(),
              .lasts = 24h}));
}

} // namespace watchdeck
