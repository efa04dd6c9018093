#pragma once

#include "core/watch/fleet/vessel.h"

namespace watchdeck {

/// A list of vessels as a spreadsheet saved it.
struct FleetCsv {
    static constexpr std::size_t kMaxFileBytes = std::size_t{32} << 20;
    static constexpr std::size_t kMaxTitleRows = 50;

    struct Row {
        std::size_t line = 0;
        std::string name;      ///< As written, to know a bad row by.
        Result<Vessel> vessel; ///< An error names the column, and not the line.
    };

    std::vector<Row> rows;
    std::vector<std::string> ignored; ///< The headings that are not ours.

    /// An error means that no row can be used.
    [[nodiscard]] static Result<FleetCsv> read(std::string_view bytes);
    [[nodiscard]] static std::string write(const std::vector<Vessel>& vessels);
};

} // namespace watchdeck
