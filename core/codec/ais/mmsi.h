#pragma once

#include "core/base/result.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace watchdeck {

enum class BeaconKind { Sart, Mob, Epirb };

/// A maritime mobile service identity. Malformed ones are common on the air and are kept as sent.
struct Mmsi {
    std::uint32_t value = 0;

    auto operator<=>(const Mmsi&) const = default;

    /// At least nine digits, with leading zeros.
    [[nodiscard]] std::string toString() const;
    [[nodiscard]] static Result<Mmsi> parse(std::string_view text);

    /// ITU-R M.585, annex 2: identities that start 970, 972 and 974.
    [[nodiscard]] std::optional<BeaconKind> beaconKind() const;
};

/// Stands for own ship wherever a vessel is named, and is written `own_ship`. No AIS message can
/// carry it.
inline constexpr Mmsi kOwnShip{0xFFFFFFFF};

} // namespace watchdeck
