#include "core/watch/ecall/registry/headings.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

using Column = VehicleRegistry::Column;

constexpr std::string_view kVinSpellings =
    verbatim("vin vehiclevin vincode vehicleidentification chassis");

constexpr auto kSpellings =
    std::to_array<std::pair<std::string RegisteredVehicle::*, std::string_view>>(
        {{&RegisteredVehicle::plate,
          verbatim("plate numberplate licenceplate licenseplate registration "
                   "registrationplate registrationmark reg vrm")},
         {&RegisteredVehicle::make, verbatim("make maker manufacturer brand")},
         {&RegisteredVehicle::model, "model"},
         {&RegisteredVehicle::colour, verbatim("colour color")},
         {&RegisteredVehicle::year, verbatim("year modelyear yearofmanufacture")},
         {&RegisteredVehicle::owner, verbatim("owner ownername keeper registeredkeeper")},
         {&RegisteredVehicle::phone, verbatim("phone telephone tel mobile ownerphone")},
         {&RegisteredVehicle::notes, verbatim("notes note remarks comment comments")}});

bool isSpelled(std::string_view heading, std::string_view spellings)
{
    return std::ranges::count(split(spellings, ' '), csv::headingKey(heading)) > 0;
}

/// Of two columns for one field, as `Phone` and `Mobile`, the second is shown under its own name.
std::vector<Column> columnsOf(const csv::Row& row)
{
    std::vector<Column> columns;
    for (const std::string& cell : row.cells) {
        Column column{std::string(csv::cleaned(cell))};
        for (const auto& [member, spellings] : kSpellings) {
            if (isSpelled(cell, spellings) &&
                std::ranges::count(columns, member, &Column::member) == 0) {
                column.member = member;
            }
        }
        columns.push_back(std::move(column));
    }
    return columns;
}

/// A column that is named `VIN` goes before one such as `Chassis`.
std::optional<std::size_t> vinColumnOf(const csv::Row& row)
{
    for (const std::string_view spellings : {std::string_view("vin"), kVinSpellings}) {
        const auto found = std::ranges::find_if(
            row.cells, [&](const std::string& cell) { return isSpelled(cell, spellings); });
        if (found != row.cells.end()) {
            return found - row.cells.begin();
        }
    }
    return std::nullopt;
}

auto meritOf(const Headings& headings)
{
    const auto& columns = headings.columns;
    return std::pair(
        std::ranges::count_if(columns, [](const Column& each) { return each.member != nullptr; }),
        columns.size());
}

} // namespace

Result<Headings> Headings::find(std::string_view text)
{
    std::optional<Headings> best;
    for (const char separator : csv::separatorsOf(text)) {
        csv::Reader reader(text, separator);
        for (std::size_t count = 0; count <= VehicleRegistry::kMaxTitleRows && !reader.atEnd();
             ++count) {
            csv::Row row = reader.next();
            while (row.cells.size() > 1 && csv::cleaned(row.cells.back()).empty()) {
                row.cells.pop_back();
            }
            if (const auto vinColumn = vinColumnOf(row)) {
                Headings found{reader, row, *vinColumn, columnsOf(row)};
                if (!best || meritOf(found) > meritOf(*best)) {
                    best = std::move(found);
                }
            }
        }
    }
    if (!best) {
        return fail("no row of headings was found. One of the first {} rows must name a column VIN",
                    VehicleRegistry::kMaxTitleRows);
    }
    if (best->columns.size() > VehicleRegistry::kMaxColumns) {
        return fail("line {}: there are more than {} columns", best->row.line,
                    VehicleRegistry::kMaxColumns);
    }
    return *best;
}

} // namespace watchdeck::ecall
