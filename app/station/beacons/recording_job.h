#pragma once

#include "app/io/sigmf_file.h"
#include "app/station/beacons/recording_ledger.h"
#include "app/station/config/config.h"

#include <QCoreApplication>

namespace watchdeck {

/// It is called on the solver's thread.
using RecordingSource = std::function<Result<SigmfFile>()>;

/// One recording on its way through the solver.
struct RecordingJob {
    Q_DECLARE_TR_FUNCTIONS(RecordingJob)

public:
    enum class State { Waiting, Running, Done, Cancelled, Failed };
    static constexpr qsizetype kMaxRemarks = 64;
    /// A calibration is not used on a recording that is further from it than this.
    static constexpr Duration kCalibrationLasts = 24h;

    struct Order {
        RecordingSource source;
        BeaconsConfig config;
        bool pictures = false;
        std::optional<StationCalibration> calibration;
    };
    struct Events {
        std::function<void(const meosar::Burst&)> burst;
        std::function<void(const meosar::Interferer&)> interferer;
        /// Returning false cancels it.
        std::function<bool(const RecordingJob&)> progress;
    };

    int number = 0;
    QString name;
    bool isFromFolder = false;
    State state = State::Waiting;
    double done = 0; ///< From 0 to 1.
    int read = 0;
    int unread = 0;
    int interferers = 0;
    int carriedChannels = 0; ///< Those for which an earlier calibration was used.
    /// All that is known after it, if it held a reference beacon.
    std::optional<StationCalibration> calibration;
    QStringList remarks;
    QString error;

    /// Solves it on this thread, and leaves it done, cancelled or failed.
    void run(const Order& order, const Events& events);

    [[nodiscard]] bool isFinished() const { return state > State::Running; }
    /// What has come of it: `2 bursts read, 1 interferer`.
    [[nodiscard]] QString outcome() const;

private:
    [[nodiscard]] Result<void> solve(const Order& order, const Events& events);
};

} // namespace watchdeck
