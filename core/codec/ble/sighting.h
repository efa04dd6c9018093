#pragma once

#include "core/base/result.h"

#include <optional>
#include <string>
#include <vector>

/// What a Bluetooth scan hears of off-the-shelf tags.
namespace watchdeck::ble {

enum class Layout { Plain, IBeacon, Eddystone };

struct Sighting {
    std::string address;
    int signalDbm = 0;
    Layout layout = Layout::Plain;
    /// What it can be known by, the surest first: its address if that is fixed, `ibeacon:UUID:
    /// MAJOR:MINOR`, `eddystone:NAMESPACE:INSTANCE`. Tags of one make may share a beacon identity
    /// from the factory, and would then hide each other's loss. A telephone has none of them.
    std::vector<std::string> identities;
    std::optional<int> batteryPercent;
    std::optional<int> batteryMv;
    std::string name;
};

/// `ADV address public|random dBm hex`, where hex is the advertising data or `-`. Data that is cut
/// short or unknown still leaves a sighting.
[[nodiscard]] Result<Sighting> parseSighting(std::string_view line);

/// An identity as typed, in the spelling of Sighting::identities.
[[nodiscard]] Result<std::string> tidyIdentity(std::string_view typed);

} // namespace watchdeck::ble
