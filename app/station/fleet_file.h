#pragma once

#include "core/watch/fleet/csv/fleet_csv.h"
#include "core/watch/input.h"

#include <QString>

#include <functional>

namespace watchdeck {

[[nodiscard]] Result<FleetCsv> readFleetCsv(const QString& path);

/// Gives the watch the configuration's fleet file, and a fault for whatever is wrong with it. Does
/// nothing if the path is empty.
void giveFleetFile(const QString& path, const std::function<Result<void>(const Command&)>& give);

} // namespace watchdeck
