#pragma once

#include "core/watch/fleet/csv/fleet_csv.h"
#include "core/watch/gmdss/coast_list.h"
#include "core/watch/input.h"

#include <QString>
#include <functional>

namespace watchdeck {

/// Up to one byte over `most`.
[[nodiscard]] Result<std::string> readListFile(const QString& path, std::size_t most);
[[nodiscard]] Result<FleetCsv> readFleetCsv(const QString& path);
[[nodiscard]] Result<gmdss::CoastList> readCoastCsv(const QString& path);

/// The lists that a configuration names. Either path may be empty.
struct ListFiles {
    QString fleet;
    QString coastStations;

    /// Gives them to the watch, and a fault for whatever is wrong with one.
    void giveTo(const std::function<Result<void>(const Command&)>& give) const;
};

} // namespace watchdeck
