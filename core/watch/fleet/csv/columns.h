#pragma once

#include "core/watch/fleet/vessel.h"

#include <span>

namespace watchdeck {

/// One field of a record as text, in a file or a form.
struct FleetColumn {
    std::string_view name;
    /// Other headings for it, between blanks, in lower case and with only letters and digits.
    std::string_view spellings;
    std::string Vessel::* member = nullptr; ///< Null for the MMSI and the bearers.
    bool isNumber = false;                  ///< A spreadsheet may have rounded it.

    /// True if the heading is its name, and no other spelling.
    [[nodiscard]] bool isNamed(std::string_view heading) const;
    [[nodiscard]] std::string get(const Vessel& vessel) const;
    [[nodiscard]] Result<void> set(Vessel& vessel, std::string_view text) const;

    /// In the order of an export.
    [[nodiscard]] static std::span<const FleetColumn> all();
    /// Null if the heading is not ours.
    [[nodiscard]] static const FleetColumn* find(std::string_view heading);
};

} // namespace watchdeck
