#include "core/watch/gmdss/coast_list.h"

#include "core/base/csv.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>

namespace watchdeck::gmdss {

namespace {

enum class Column { Name, Mmsi, Latitude, Longitude, Place, NorthOrSouth, EastOrWest, Vhf, Mf };

struct Heading {
    std::size_t index = 0;
    bool isKm = false;
    bool isSouthOrWest = false; ///< As in `Lon (W)`.
};

using Columns = std::map<Column, Heading>;

std::optional<Column> columnOf(const std::string& heading)
{
    const std::string key = csv::headingKey(heading);
    const std::string whole = toLower(heading);
    const auto isOneOf = [&](auto... names) { return ((key == names) || ...); };
    const auto has = [&](auto... words) {
        return ((whole.find(words) != std::string::npos) || ...);
    };
    if (isOneOf("name", "station", "stationname", "coaststation", "site")) {
        return Column::Name;
    }
    if (isOneOf("lat", "latitude", "latdeg")) {
        return Column::Latitude;
    }
    if (isOneOf("lon", "long", "lng", "longitude", "londeg")) {
        return Column::Longitude;
    }
    if (isOneOf("position", "location", "coordinates")) {
        return Column::Place;
    }
    if (isOneOf("ns", "lathemisphere", "lathem", "latdir", "latns")) {
        return Column::NorthOrSouth;
    }
    if (isOneOf("ew", "we", "lonhemisphere", "lonhem", "londir", "lonew")) {
        return Column::EastOrWest;
    }
    if (has("mmsi")) {
        return Column::Mmsi;
    }
    if (has("channel", "freq", "khz")) {
        return std::nullopt;
    }
    if (has("vhf", "a1")) {
        return Column::Vhf;
    }
    return has("mf", "a2") ? std::optional(Column::Mf) : std::nullopt;
}

Columns columnsOf(const csv::Row& row)
{
    Columns columns;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        if (const auto column = columnOf(row.cells[index])) {
            const std::string heading = toLower(row.cells[index]);
            const auto says = [&](auto... words) {
                return ((heading.find(words) != std::string::npos) || ...);
            };
            columns.emplace(*column, Heading{index, says("km"),
                                             says("(s)", "(w)", "[s]", "[w]", "°s", "°w", " s)",
                                                  " w)", "south", "west") &&
                                                 !says("neg", "-", "north", "east")});
        }
    }
    const auto has = [&](Column column) { return columns.contains(column); };
    const bool isWhole = has(Column::Name) && (has(Column::Vhf) || has(Column::Mf)) &&
                         (has(Column::Place) || (has(Column::Latitude) && has(Column::Longitude)));
    return isWhole ? columns : Columns();
}

std::string cellOf(const csv::Row& row, const Columns& columns, Column column)
{
    const auto found = columns.find(column);
    if (found == columns.end() || found->second.index >= row.cells.size()) {
        return {};
    }
    const std::string_view cell = csv::cleaned(row.cells[found->second.index]);
    return std::string(csv::meansNone(cell) ? "" : cell);
}

std::string withPoint(std::string text)
{
    std::ranges::replace(text, ',', '.');
    return text;
}

Result<double> rangeOf(const csv::Row& row, const Columns& columns, Column column)
{
    const std::string cell = cellOf(row, columns, column);
    if (cell.empty()) {
        return 0.0;
    }
    std::string text = toLower(withPoint(cell));
    const bool isKm = text.ends_with("km") || (columns.at(column).isKm && !text.ends_with("nm"));
    if (text.ends_with("km") || text.ends_with("nm")) {
        text.resize(text.size() - 2);
    }
    const auto number = parseNumber(trim(text));
    if (!number) {
        return fail("the range \"{}\" is not a number", printable(cell, 40));
    }
    return isKm ? *number * 1000 / kMetresPerNm : *number;
}

/// With the sign that its heading, or a column of sides, gives it.
Result<std::string> angleOf(const csv::Row& row, const Columns& columns, Column angle, Column side)
{
    std::string text = withPoint(cellOf(row, columns, angle));
    // As a spreadsheet shows a negative number in its accounting format.
    if (text.starts_with('(') && text.ends_with(')')) {
        text = "-" + text.substr(1, text.size() - 2);
    }
    const std::string letter = toUpper(cellOf(row, columns, side));
    const bool isNegative = letter.starts_with('S') || letter.starts_with('W') ||
                            (letter.empty() && !text.empty() && columns.at(angle).isSouthOrWest);
    if (!isNegative || text.find_first_of("NSEWnsew") != std::string::npos) {
        return text;
    }
    if (text.starts_with('-')) {
        return fail("\"{}\" has a minus sign as well as south or west", printable(text, 40));
    }
    return "-" + text;
}

Result<CoastStation> stationOf(const csv::Row& row, const Columns& columns)
{
    const auto cell = [&](Column column) { return cellOf(row, columns, column); };
    if (row.unclosed) {
        return fail("a quote is not closed");
    }
    const auto latitude = angleOf(row, columns, Column::Latitude, Column::NorthOrSouth);
    const auto longitude = angleOf(row, columns, Column::Longitude, Column::EastOrWest);
    if (!latitude || !longitude) {
        return fail(latitude ? longitude.error() : latitude.error());
    }
    const auto position = parsePosition(cell(Column::Place).empty() ? *latitude + ", " + *longitude
                                                                    : cell(Column::Place));
    if (!position) {
        return fail("the position cannot be read: {}", position.error().message);
    }
    const auto vhf = rangeOf(row, columns, Column::Vhf);
    const auto mf = rangeOf(row, columns, Column::Mf);
    if (!vhf || !mf) {
        return fail(vhf ? mf.error() : vhf.error());
    }
    CoastStation station{cell(Column::Name), {}, *position, *vhf, *mf};
    std::string digits = cell(Column::Mmsi);
    std::erase(digits, ' ');
    if (!digits.empty()) {
        // A spreadsheet drops the two zeros with which it starts.
        if (!isDigits(digits) || digits.size() < 7 || digits.size() > 9) {
            return fail("the MMSI \"{}\" is not nine digits", printable(digits, 40));
        }
        station.mmsi = Mmsi{static_cast<std::uint32_t>(*parseInteger(digits))};
    }
    return validate(station).map([&] { return station; });
}

Result<CoastList> readRows(csv::Reader& reader, const Columns& columns)
{
    CoastList list;
    while (!reader.atEnd()) {
        const csv::Row row = reader.next();
        const auto isBlank = [](const std::string& cell) { return csv::cleaned(cell).empty(); };
        if (std::ranges::all_of(row.cells, isBlank) || trim(row.cells.front()).starts_with('#') ||
            !columnsOf(row).empty()) {
            continue;
        }
        if (const auto station = stationOf(row, columns)) {
            list.stations.push_back(*station);
        } else {
            list.problems.push_back(say("line {}: {}", row.line, station.error().message));
        }
    }
    if (list.stations.size() > CoastStation::kMost) {
        return fail("it lists more than {} stations", CoastStation::kMost);
    }
    if (list.stations.empty()) {
        return fail("it gives no station{}",
                    list.problems.empty() ? "" : "; " + list.problems.front());
    }
    return list;
}

} // namespace

Result<CoastList> readCoastList(std::string_view bytes)
{
    constexpr int mostTitleRows = 30;
    if (bytes.size() > CoastList::kMaxBytes) {
        return fail("it is larger than {} bytes", CoastList::kMaxBytes);
    }
    if (csv::isWorkbook(bytes)) {
        return fail("it is a spreadsheet's own file; save it as CSV");
    }
    const std::string text = decodeTextFile(bytes);
    for (const char separator : csv::separatorsOf(text)) {
        csv::Reader reader(text, separator);
        for (int row = 0; row < mostTitleRows && !reader.atEnd(); ++row) {
            if (const Columns columns = columnsOf(reader.next()); !columns.empty()) {
                return readRows(reader, columns);
            }
        }
    }
    return fail("no row has the headings name, lat, lon, and vhf_nm or mf_nm");
}

} // namespace watchdeck::gmdss
