#pragma once

#include "app/station/incident/incident_export.h"
#include "app/station/station.h"
#include "core/watch/incident_head.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace watchdeck {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

inline constexpr Time kBegin = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14) + 1h;

/// An incident file, as its readers find it.
struct IncidentFile {
    explicit IncidentFile(const QString& path);

    IncidentHead head;
    std::string text;
    std::vector<Input> inputs;
    std::vector<Fact> state;
    std::vector<Fact> saw;
    /// By a new watch, from the state and the inputs.
    std::vector<Fact> replayed;
    std::vector<std::string> refused;
};

/// As JSON.
[[nodiscard]] std::vector<std::string> linesOf(const std::vector<Fact>& facts,
                                               bool withRoutine = false);
[[nodiscard]] std::string contentOf(const QString& path);

/// A running station, whose journal is in use.
class IncidentTest : public testing::Test {
protected:
    /// Returns when all of it is on disk.
    void live(std::vector<Input> inputs);
    /// From now on a copy of the journal is exported, with this done to it.
    void alter(const std::string& sql);

    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    [[nodiscard]] QString write(const QString& name, const std::string& bytes) const;
    /// With the journal, the configuration and a file filled in.
    [[nodiscard]] IncidentRequest completed(IncidentRequest request) const;
    [[nodiscard]] IncidentFile exported(const IncidentRequest& request = {}) const;
    [[nodiscard]] std::string refusal(const IncidentRequest& request) const;

    Config config{.name = "MRCC Rame Head"};
    /// All that the station decided.
    std::vector<Fact> facts;

private:
    QTemporaryDir m_folder;
    QString m_journal;
    std::unique_ptr<Station> m_station;
};

} // namespace watchdeck
