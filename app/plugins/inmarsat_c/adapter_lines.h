#pragma once

#include "core/base/result.h"

#include <watchdeck/gateway.h>

/// The lines between the station and an Inmarsat-C adapter. docs/inmarsat-c.md defines them.
namespace watchdeck::plugin::inmarsat {

/// The fields of a `POS`, `ANSWER` or `DISTRESS` line, as a base unit's message.
[[nodiscard]] Result<Envelope> readReport(const std::vector<std::string_view>& fields);
/// Empty for an order that needs no carrying.
[[nodiscard]] Result<std::string> writeOrder(const Parcel& parcel);

} // namespace watchdeck::plugin::inmarsat
