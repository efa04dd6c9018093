#pragma once

#include "app/station/beacons/recording_jobs.h"
#include "core/codec/beacon406/message.h"
#include "core/simulation/meosar/scene.h"
#include "tests/app/console/console_fixture.h"

namespace watchdeck {

/// The console, and recordings from the project's own generator.
class BeaconTest : public ConsoleTest {
protected:
    struct Pair {
        QByteArray meta;
        QByteArray data;
    };

    [[nodiscard]] static std::string hexOf(Mmsi mmsi, Position encoded = kOffPlymouth);
    [[nodiscard]] static std::string idOf(Mmsi mmsi);
    /// One burst from off Plymouth, in eight channels.
    [[nodiscard]] static simulation::Scene sceneOf(const std::string& hex);
    [[nodiscard]] static Pair record(const simulation::Scene& scene);
    /// Returns the path of the metadata.
    QString put(const QString& name, const Pair& pair);

    [[nodiscard]] RecordingJobs& jobs() { return window().recordings(); }
    /// Waits until so many have finished, and all that they found is in the picture.
    RecordingJob awaitJobs(int count);
    /// Answers the file dialog that is open.
    void pick(const QString& file);
    void turnTo(const QString& page);
};

} // namespace watchdeck
