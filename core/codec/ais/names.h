#pragma once

#include "core/codec/ais/mmsi.h"

#include <optional>
#include <string>
#include <string_view>

namespace watchdeck::ais {

/// The codes of ITU-R M.1371 in the officer's words. One that means nothing gives an empty name.
[[nodiscard]] std::string statusName(int status);
[[nodiscard]] std::string shipTypeName(int shipType);
[[nodiscard]] std::string aidTypeName(int aidType);

struct Flag {
    std::string_view code;    ///< ISO 3166, two letters.
    std::string_view country; ///< A `phrase`.
};

/// Empty for a beacon, and for digits that are allocated to no country.
[[nodiscard]] std::optional<Flag> flagOf(Mmsi mmsi);

} // namespace watchdeck::ais
