#pragma once

#include "app/cli/output.h"
#include "app/station/config/config.h"

namespace watchdeck::doctor {

/// One line of the report, until it is given its verdict. It is printed at once, since the next
/// check may take seconds.
class Check {
public:
    struct Tally {
        Output output;
        int warnings = 0;
        int failures = 0;
    };

    Check(Tally& tally, const char* name, QString subject);

    void ok(const QString& text) const { print("ok", text, {}); }
    void skipped(const QString& why) const { print("skipped", why, {}); }
    /// The watch works, but less well than it could.
    void warning(const QString& text, const QString& advice) const;
    /// Something that is configured will not work.
    void failed(const QString& text, const QString& advice) const;

private:
    void print(const char* result, const QString& text, const QString& advice) const;

    Tally& m_tally;
    const char* m_name;
    QString m_subject;
};

/// Whether a station holds the journal. Any computer may hold one that is on a server.
enum class Running { No, Here, Perhaps };
/// The lock is looked up, since trying it could keep a station out.
[[nodiscard]] Running findStation(const Config& config);
/// Whether the folder, or the nearest above it that exists, can be written to.
[[nodiscard]] bool canWriteIn(const QString& folder);

void checkPorts(Check::Tally& tally, const Config& config, Running running);
void checkDevices(Check::Tally& tally, const Config& config);
void checkSound(Check::Tally& tally);
void checkCharts(Check::Tally& tally, const Config& config);
/// Returns the time of the journal's last record.
[[nodiscard]] std::optional<Time> checkDisk(Check::Tally& tally, const Config& config);
void checkClock(Check::Tally& tally, std::optional<Time> lastRecord);

} // namespace watchdeck::doctor
