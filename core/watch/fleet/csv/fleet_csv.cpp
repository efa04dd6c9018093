#include "core/watch/fleet/csv/fleet_csv.h"

#include "core/base/csv.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/fleet/csv/columns.h"
#include "core/watch/fleet/fleet.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// Null for a column that is not ours.
using Columns = std::vector<const FleetColumn*>;

struct Header {
    csv::Reader rest;
    csv::Row row;
    Columns columns;
    std::ptrdiff_t known = 0;
};

/// Of several columns for one field, as `Phone` and `Mobile`, the one that has our own name for it
/// is read. With no such one, nobody can tell which is meant.
Result<void> dropRivals(Header& header)
{
    for (const FleetColumn& column : FleetColumn::all()) {
        if (std::ranges::count(header.columns, &column) < 2) {
            continue;
        }
        for (std::size_t index = 0; index < header.columns.size(); ++index) {
            if (header.columns[index] == &column && !column.isNamed(header.row.cells[index])) {
                header.columns[index] = nullptr;
            }
        }
        if (std::ranges::count(header.columns, &column) != 1) {
            return fail("line {}: two columns are both \"{}\". Rename or remove one",
                        header.row.line, column.name);
        }
    }
    return {};
}

/// Of the first rows, cut at each separator in turn, the one that names most of our columns.
Result<Header> findHeader(std::string_view text)
{
    std::optional<Header> best;
    for (const char separator : csv::separatorsOf(text)) {
        csv::Reader reader(text, separator);
        for (std::size_t count = 0; count <= FleetCsv::kMaxTitleRows && !reader.atEnd(); ++count) {
            const csv::Row row = reader.next();
            Columns columns(row.cells.size());
            std::ranges::transform(row.cells, columns.begin(), FleetColumn::find);
            const auto known = std::ssize(columns) - std::ranges::count(columns, nullptr);
            if (known > (best ? best->known : 0) ||
                (best && known == best->known && row.line == best->row.line &&
                 columns.size() > best->columns.size())) {
                best = Header{reader, row, columns, known};
            }
        }
    }
    if (!best) {
        return fail("no row of headings was found. One of the first {} rows must name columns "
                    "such as name, mmsi and imei",
                    FleetCsv::kMaxTitleRows);
    }
    return dropRivals(*best).map([&] { return *best; });
}

/// `column C (imei)`, as a spreadsheet letters it.
std::string placeOf(const Columns& columns, std::size_t index)
{
    std::string letters;
    for (std::size_t rest = index + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % 26));
    }
    return index < columns.size() && columns[index] != nullptr
               ? say("column {} ({})", letters, columns[index]->name)
               : say("column {}", letters);
}

/// Finds the cell for which the record was refused, by trying each alone.
Error blame(const Columns& columns, const Vessel& vessel, const Error& error)
{
    for (std::size_t index = 0; index < columns.size(); ++index) {
        Vessel alone{.name = "-"};
        if (columns[index] != nullptr && columns[index]->set(alone, columns[index]->get(vessel))) {
            if (const auto checked = tidied(alone); !checked) {
                return {placeOf(columns, index) + ": " + checked.error().message};
            }
        }
    }
    return error;
}

Result<Vessel> readRow(const Columns& columns, const csv::Row& row)
{
    if (row.unclosed) {
        return fail("{}: its opening quote is not closed", placeOf(columns, row.cells.size() - 1));
    }
    if (const std::string first = toLower(csv::cleaned(row.cells.front()));
        first == "total" || first == "totals") {
        return fail("{}: this looks like a row of totals. Remove it", placeOf(columns, 0));
    }
    Vessel vessel;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        const std::string_view cell = csv::cleaned(row.cells[index]);
        if (index >= columns.size() && !cell.empty()) {
            return fail("{}: it has no heading. A cell that holds the separator needs quotes",
                        placeOf(columns, index));
        }
        const FleetColumn* column = index < columns.size() ? columns[index] : nullptr;
        if (column == nullptr || (column->isNumber && csv::meansNone(cell))) {
            continue;
        }
        if (const auto set = column->set(vessel, cell); !set) {
            return fail("{}: {}", placeOf(columns, index), set.error().message);
        }
    }
    return tidied(vessel).map_error(
        [&](const Error& error) { return blame(columns, vessel, error); });
}

/// Two rows with one identity would be merged into one vessel, and the other would go unwatched.
Result<Vessel> claim(Vessel vessel, std::size_t line, const Columns& columns,
                     std::unordered_map<std::string, std::size_t>& lines)
{
    constexpr std::array<std::string_view, 5> identities{"mmsi", "imei", "beacon_id", "beacon_imei",
                                                         "sms_number"};
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const FleetColumn* column = columns[index];
        const bool isIdentity =
            column != nullptr && std::ranges::count(identities, column->name) > 0;
        if (const std::string text = isIdentity ? column->get(vessel) : ""; !text.empty()) {
            if (const std::size_t first = lines.try_emplace(text, line).first->second;
                first != line) {
                return fail("{}: {} is on line {} too", placeOf(columns, index), text, first);
            }
        }
    }
    return vessel;
}

} // namespace

Result<FleetCsv> FleetCsv::read(std::string_view bytes)
{
    if (bytes.size() > kMaxFileBytes) {
        return fail("it is larger than {} MB", kMaxFileBytes >> 20);
    }
    if (csv::isWorkbook(bytes)) {
        return fail("it is a spreadsheet's own file. Save it as CSV");
    }
    const std::string text = decodeTextFile(bytes);
    auto header = findHeader(text);
    if (!header) {
        return fail(header.error());
    }
    FleetCsv list;
    const Columns& columns = header->columns;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        if (const auto heading = trim(header->row.cells[index]);
            !columns[index] && !heading.empty()) {
            list.ignored.emplace_back(heading);
        }
    }
    const auto named = static_cast<std::size_t>(
        std::ranges::find(columns, FleetColumn::find("name")) - columns.begin());
    std::unordered_map<std::string, std::size_t> lines;
    while (!header->rest.atEnd()) {
        const csv::Row row = header->rest.next();
        if (row.cells == header->row.cells || row.cells.front() == "```" ||
            std::ranges::all_of(row.cells,
                                [](const auto& cell) { return csv::cleaned(cell).empty(); })) {
            continue;
        }
        if (list.rows.size() == Fleet::kMaxVessels) {
            return fail("it has more than {} rows", Fleet::kMaxVessels);
        }
        list.rows.push_back(
            {row.line, std::string(named < row.cells.size() ? csv::cleaned(row.cells[named]) : ""),
             readRow(columns, row).and_then([&](Vessel vessel) {
                 return claim(std::move(vessel), row.line, columns, lines);
             })});
    }
    return list;
}

std::string FleetCsv::write(const std::vector<Vessel>& vessels)
{
    std::string text(csv::kByteOrderMark);
    const auto addLine = [&text](const auto& cellOf) {
        std::vector<std::string> cells;
        for (const FleetColumn& column : FleetColumn::all()) {
            cells.emplace_back(cellOf(column));
        }
        text += csv::line({cells.begin(), cells.end()}, csv::Guard::Numbers);
    };
    addLine([](const FleetColumn& column) { return column.name; });
    for (const Vessel& vessel : vessels) {
        addLine([&](const FleetColumn& column) { return column.get(vessel); });
    }
    return text;
}

} // namespace watchdeck
