#pragma once

#include "core/base/json_value.h"
#include "core/homing/direction_finder.h"

namespace watchdeck::homing {

/// Reads the `array` and `packet` records of docs/cli.md.
class PacketReader {
public:
    static constexpr std::size_t kMaxBeaconBytes = 64;

    struct Found {
        std::string beacon;
        Angle angle;
    };

    /// Empty after an array. A bad array leaves none, so that no packet is read by the wrong one.
    [[nodiscard]] Result<std::optional<Found>> read(const JsonValue& record);

private:
    [[nodiscard]] Result<void> readArray(const JsonValue& record);

    std::optional<DirectionFinder> m_finder;
    std::string m_array; ///< Its record. A repeat of it changes nothing.
};

} // namespace watchdeck::homing
