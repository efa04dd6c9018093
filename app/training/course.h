#pragma once

#include "app/station/config/config.h"
#include "core/training/exercise.h"
#include "core/watch/incident_head.h"

#include <QStringList>

namespace watchdeck::training {

/// An exercise, ready to run.
struct Plan {
    Setup setup;
    QString path;     ///< Of its scenario or incident. It may not have been saved.
    QString incident; ///< Empty unless one plays under it.
    QString vehicles;
    IncidentHead head; ///< Of the incident.

    /// For a desk in that seat. It names no link, journal, web hook or folder.
    [[nodiscard]] Config config(Seat seat) const;
};

/// The built-in scenarios, in the order of the course.
[[nodiscard]] QStringList coursePaths();
[[nodiscard]] QString demonstrationPath();
/// Where the course looks for the user's own scenarios. It need not exist.
[[nodiscard]] QString ownScenariosFolder();
[[nodiscard]] QStringList scenariosIn(const QString& folder);

/// As the file has it. Each error names the file.
[[nodiscard]] Result<Scenario> readScenario(const QString& path);
/// With all that it includes from beside `path`, or else from the course, and checked.
[[nodiscard]] Result<Scenario> completed(Scenario scenario, const QString& path);

/// These may read a whole incident, and so are not for the GUI thread. `goesOn` can cancel that.
/// With no `start`, it is the scenario's own or else the present.
[[nodiscard]] Result<Plan> planOf(const Scenario& scenario, const QString& path,
                                  std::optional<Time> start = {},
                                  const std::function<bool()>& goesOn = {});
/// Of a scenario file, an incident or an NMEA log. A file of the course needs only its name.
[[nodiscard]] Result<Plan> loadPlan(const QString& path, const std::function<bool()>& goesOn = {});

} // namespace watchdeck::training
