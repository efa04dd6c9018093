#pragma once

#include "core/base/csv.h"
#include "core/watch/ecall/registry/vehicle_registry.h"

namespace watchdeck::ecall {

/// The row that names the columns of a vehicle registry.
struct Headings {
    csv::Reader rest; ///< The rows below it.
    csv::Row row;
    std::size_t vinColumn = 0;
    std::vector<VehicleRegistry::Column> columns;

    /// Of the first rows, cut at each separator in turn, the one with a VIN column that names most
    /// of the others.
    [[nodiscard]] static Result<Headings> find(std::string_view text);
};

} // namespace watchdeck::ecall
