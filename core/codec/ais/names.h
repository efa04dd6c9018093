#pragma once

#include "core/codec/ais/mmsi.h"

#include <optional>
#include <string_view>

namespace watchdeck::ais {

/// The codes of ITU-R M.1371 in English. A code that means nothing gives an empty name.
[[nodiscard]] std::string_view statusName(int status);
[[nodiscard]] std::string_view shipTypeName(int shipType);
[[nodiscard]] std::string_view aidTypeName(int aidType);

struct Flag {
    std::string_view code; ///< ISO 3166, two letters.
    std::string_view country;
};

/// Empty for a beacon, and for digits that are allocated to no country.
[[nodiscard]] std::optional<Flag> flagOf(Mmsi mmsi);

} // namespace watchdeck::ais
