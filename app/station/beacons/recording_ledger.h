#pragma once

#include "core/base/result.h"
#include "core/meosar/findings.h"

#include <QString>

namespace watchdeck {

/// What reference beacons have shown of one ground station's channels.
struct StationCalibration {
    Position station;
    Time time; ///< Of the recording that last added to it.
    std::vector<meosar::Calibration> channels;

    static void fields(auto& self, auto& field)
    {
        field.required("station", self.station);
        field.required("t", self.time);
        field("channels", self.channels);
    }
};

/// A recording as it stood on disk. One that is written again has another stamp.
struct StampedRecording {
    std::string path;
    std::string stamp;

    static void fields(auto& self, auto& field)
    {
        field.required("path", self.path);
        field.required("stamp", self.stamp);
    }
};

/// What the solving of recordings keeps from one run to the next, in a file beside the journal.
struct RecordingLedger {
    std::string folder; ///< As chosen on screen.
    std::vector<StampedRecording> solved;
    std::optional<StationCalibration> calibration;

    /// A file that is not there is an empty ledger. With no path, nothing is kept.
    [[nodiscard]] static Result<RecordingLedger> load(const QString& path);
    [[nodiscard]] Result<void> save(const QString& path) const;

    static void fields(auto& self, auto& field)
    {
        field("folder", self.folder);
        field("solved", self.solved);
        field("calibration", self.calibration);
    }
};

} // namespace watchdeck
