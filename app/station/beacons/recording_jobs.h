#pragma once

#include "app/station/beacons/recording_folder.h"
#include "app/station/beacons/recording_job.h"

#include <QThread>

#include <atomic>
#include <deque>
#include <thread>

namespace watchdeck {

class Station;
struct Update;

/// Solves MEOSAR recordings at low priority, and gives each finding to the watch as soon as it is
/// made. The folder's recordings have a lane of their own, so that none waits behind one that was
/// opened by hand. It must go before its station does.
class RecordingJobs : public QObject {
    Q_OBJECT

public:
    enum class Pictures { Without, With };
    /// The watch is told nothing of a recording that is solved only to be compared with it.
    enum class Purpose { Watch, Compare };

    static constexpr std::size_t kMaxWaiting = 32;
    static constexpr std::size_t kMaxFinished = 100;

    RecordingJobs(Station& station, const Config& config, Pictures pictures);
    ~RecordingJobs() override;

    /// Takes up the configured folder, or else the one chosen before. The station must be running.
    void start();
    /// For good. A recording of the folder that is cut short is solved at the next start.
    void stop();

    [[nodiscard]] Result<void> open(const QString& path);
    [[nodiscard]] Result<void> add(const QString& name, RecordingSource source,
                                   Purpose purpose = Purpose::Watch);
    /// What a running job has found so far stays.
    void cancel(int number);

    /// In the order of their coming.
    [[nodiscard]] const std::deque<RecordingJob>& all() const { return m_jobs; }
    /// Also those in the folder.
    [[nodiscard]] int waiting() const;

    /// An empty name stops the watching. It is remembered.
    void watch(const QString& folder);
    [[nodiscard]] const QString& folder() const { return m_folderPath; }
    [[nodiscard]] const RecordingFolder::Status& folderStatus() const { return m_folderStatus; }

signals:
    void changed();
    void finished(const watchdeck::RecordingJob& job);
    /// The watch has been told of it, and keeps all but the pictures.
    void pictured(const watchdeck::meosar::Burst& burst);
    void foundToCompare(const watchdeck::meosar::Burst& burst);

private:
    struct Work {
        int number = 0;
        RecordingSource source;
        std::optional<StampedRecording> fromFolder;
        std::string path; ///< If it is a file.
        Purpose purpose = Purpose::Watch;
    };
    struct Lane {
        std::deque<Work> queue; ///< The first is running.
        std::atomic<bool> stop = false;
        std::thread thread;
    };
    /// A recording of the folder whose last entry in the log is not yet on disk.
    struct Unsaved {
        StampedRecording recording;
        std::string entry;
        bool isShown = false;
    };

    [[nodiscard]] Result<void> addByHand(const QString& name, Work work);
    void enqueue(Lane& lane, const QString& name, Work work);
    void startNext(Lane& lane);
    void show(const RecordingJob& job);
    void finish(const RecordingJob& job, const Work& work);
    void log(const RecordingJob& job, const std::optional<StampedRecording>& fromFolder);
    void calibrate(const StationCalibration& calibration);
    void noticeSaved(const Update& update);
    void showFolder(const RecordingFolder::Status& status);
    void reportLedger(const QString& why);
    void inFolder(std::function<void(RecordingFolder&)> work);

    Station& m_station;
    BeaconsConfig m_config;
    Pictures m_pictures;
    std::deque<RecordingJob> m_jobs;
    Lane m_byHand;
    Lane m_fromFolder;
    std::deque<Unsaved> m_unsaved;
    int m_lastNumber = 0;
    std::optional<StationCalibration> m_calibration;
    QString m_ledgerProblem;
    QString m_folderPath;
    RecordingFolder::Status m_folderStatus;
    QThread m_folderThread;
    RecordingFolder* m_folder = nullptr; ///< It ends with its thread.
};

} // namespace watchdeck
