#pragma once

#include "app/station/beacons/recording_ledger.h"

#include <QElapsedTimer>
#include <QTimer>

#include <map>

namespace watchdeck {

/// Looks through a folder for SigMF pairs, and offers those that are not in the ledger, one at a
/// time. The folder itself is the queue. It waits for the disk, so it has a thread of its own.
class RecordingFolder : public QObject {
    Q_OBJECT

public:
    /// A pair is whole once neither file has changed for this long.
    static constexpr Duration kSettle = 2s;
    /// Half a pair is offered after this long, so that what it lacks is reported.
    static constexpr Duration kWaitForOther = 60s;
    static constexpr std::size_t kMaxRecordings = 20'000;

    struct Status {
        int waiting = 0;
        int beingWritten = 0;
        QString problem;

        bool operator==(const Status&) const = default;
    };

    RecordingFolder(RecordingLedger ledger, QString ledgerPath);

    /// An empty name stops it.
    void watch(const QString& folder, bool remember);
    /// The last one offered has been dealt with.
    void offerNext();
    /// Its findings are in the journal, so it is not offered after a restart either.
    void markSolved(const StampedRecording& recording);
    void keep(const StationCalibration& calibration);

signals:
    void offered(const watchdeck::StampedRecording& recording);
    void statusChanged(const watchdeck::RecordingFolder::Status& status);
    void ledgerFailed(const QString& why);

private:
    struct Pair {
        std::string stamp;
        int files = 0;
        qint64 modifiedMs = 0;
        QElapsedTimer unchanged;
        bool isBacklog = false; ///< It was there before the watching began.
    };

    void look();
    [[nodiscard]] std::map<std::string, Pair> list(QString& problem) const;
    void save();

    RecordingLedger m_ledger;
    QString m_ledgerPath;
    QString m_folder;
    std::map<std::string, std::string> m_offered; ///< The stamps, by path.
    std::optional<std::map<std::string, Pair>> m_seen;
    bool m_mayOffer = true;
    std::optional<Status> m_status;
    QTimer m_timer{this};
};

} // namespace watchdeck
