#include "app/station/beacons/recording_folder.h"

#include <QDateTime>
#include <QDirIterator>

#include <algorithm>

namespace watchdeck {

namespace {

constexpr Duration kLookEvery = 500ms;

} // namespace

RecordingFolder::RecordingFolder(RecordingLedger ledger, QString ledgerPath)
    : m_ledger(std::move(ledger))
    , m_ledgerPath(std::move(ledgerPath))
{
    for (const StampedRecording& recording : m_ledger.solved) {
        m_offered[recording.path] = recording.stamp;
    }
    connect(&m_timer, &QTimer::timeout, this, &RecordingFolder::look);
}

void RecordingFolder::watch(const QString& folder, bool remember)
{
    m_folder = folder;
    m_seen.reset();
    m_status.reset();
    if (remember) {
        m_ledger.folder = folder.toStdString();
        save();
    }
    if (folder.isEmpty()) {
        m_timer.stop();
        emit statusChanged({});
    } else {
        m_timer.start(kLookEvery);
        look();
    }
}

void RecordingFolder::offerNext()
{
    m_mayOffer = true;
    if (!m_folder.isEmpty()) {
        look();
    }
}

std::map<std::string, RecordingFolder::Pair> RecordingFolder::list(QString& problem) const
{
    std::map<std::string, Pair> pairs;
    if (const QFileInfo folder(m_folder); !folder.isDir()) {
        problem = tr("There is no folder %1.").arg(m_folder);
    } else if (!folder.isReadable() || !folder.isExecutable()) {
        problem = tr("There is no permission to read %1.").arg(m_folder);
    }
    for (QDirIterator files(m_folder, {"*.sigmf-meta", "*.sigmf-data"},
                            QDir::Files | QDir::CaseSensitive);
         files.hasNext();) {
        const QFileInfo file = files.nextFileInfo();
        const std::string path = (file.filePath().chopped(4) + "meta").toStdString();
        if (pairs.size() == kMaxRecordings && !pairs.contains(path)) {
            problem = tr("%1 holds more than %L2 recordings, and the rest are not looked at.")
                          .arg(m_folder)
                          .arg(kMaxRecordings);
            continue;
        }
        Pair& pair = pairs[path];
        const qint64 modifiedMs = file.lastModified().toMSecsSinceEpoch();
        const std::string stamp = fmt::format("{}@{}", file.size(), modifiedMs);
        pair.stamp = file.suffix() == "sigmf-meta" ? stamp + ' ' + pair.stamp : pair.stamp + stamp;
        pair.modifiedMs = std::max(pair.modifiedMs, modifiedMs);
        ++pair.files;
    }
    return pairs;
}

void RecordingFolder::look()
{
    Status status;
    std::map<std::string, Pair> pairs = list(status.problem);
    const std::pair<const std::string, Pair>* next = nullptr;
    // What has just come in goes before an archive.
    const auto turnOf = [](const Pair& pair) { return std::pair(pair.isBacklog, pair.modifiedMs); };
    for (auto& entry : pairs) {
        auto& [path, pair] = entry;
        if (m_seen && m_seen->contains(path) && m_seen->at(path).stamp == pair.stamp) {
            pair = m_seen->at(path);
        } else {
            pair.unchanged.start();
            pair.isBacklog = !m_seen;
        }
        if (const auto done = m_offered.find(path);
            done != m_offered.end() && done->second == pair.stamp) {
            continue;
        }
        if (!pair.unchanged.hasExpired((pair.files == 2 ? kSettle : kWaitForOther).count())) {
            ++status.beingWritten;
            continue;
        }
        ++status.waiting;
        if (next == nullptr || turnOf(pair) < turnOf(next->second)) {
            next = &entry;
        }
    }
    if (next != nullptr && std::exchange(m_mayOffer, false)) {
        --status.waiting;
        m_offered[next->first] = next->second.stamp;
        emit offered({next->first, next->second.stamp});
    }
    m_seen = std::move(pairs);
    if (std::exchange(m_status, status) != status) {
        emit statusChanged(status);
    }
}

void RecordingFolder::markSolved(const StampedRecording& recording)
{
    auto& solved = m_ledger.solved;
    std::erase_if(solved, [&](const StampedRecording& old) { return old.path == recording.path; });
    solved.push_back(recording);
    // Those that have gone are not forgotten sooner: a disk that is away for a while looks the
    // same.
    if (solved.size() > kMaxRecordings) {
        const auto gone = std::ranges::find_if(solved, [this](const StampedRecording& old) {
            return !m_seen || !m_seen->contains(old.path);
        });
        const auto oldest = gone != solved.end() ? gone : solved.begin();
        m_offered.erase(oldest->path);
        solved.erase(oldest);
    }
    save();
}

void RecordingFolder::keep(const StationCalibration& calibration)
{
    m_ledger.calibration = calibration;
    save();
}

void RecordingFolder::save()
{
    if (const auto saved = m_ledger.save(m_ledgerPath); !saved) {
        emit ledgerFailed(QString::fromStdString(saved.error().message));
    }
}

} // namespace watchdeck
