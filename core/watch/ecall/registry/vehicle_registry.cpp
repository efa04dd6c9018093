#include "core/watch/ecall/registry/vehicle_registry.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/ecall/registry/headings.h"

#include <algorithm>
#include <unordered_map>

namespace watchdeck::ecall {

namespace {

constexpr char kCellEnd = '\n';

std::string joined(std::initializer_list<std::string_view> parts, std::string_view between)
{
    std::string text;
    for (const std::string_view part : parts) {
        text.append(text.empty() || part.empty() ? "" : between).append(part);
    }
    return text;
}

/// On one line, and no longer than the limit.
std::string shortened(std::string_view text)
{
    std::size_t length = std::min(text.size(), VehicleRegistry::kMaxCellBytes);
    while (length > 0 && length < text.size() && utf8Length(text.substr(length)) == 0) {
        --length;
    }
    std::string cell(text.substr(0, length));
    std::ranges::replace_if(cell, [](unsigned char c) { return c < ' '; }, ' ');
    return length < text.size() ? cell + "…" : cell;
}

Result<std::string> vinOf(const csv::Row& row, const Headings& headings)
{
    if (row.unclosed) {
        return fail("a quote is not closed");
    }
    for (std::size_t index = headings.columns.size(); index < row.cells.size(); ++index) {
        if (!csv::cleaned(row.cells[index]).empty()) {
            return fail("cell {} has no heading. A cell that holds the separator needs quotes",
                        index + 1);
        }
    }
    std::string vin = headings.vinColumn < row.cells.size()
                          ? toUpper(csv::cleaned(row.cells[headings.vinColumn]))
                          : "";
    std::erase_if(vin, [](char c) { return c == ' ' || c == '-'; });
    if (vin.empty()) {
        return fail("it has no VIN");
    }
    if (const std::size_t at = vin.find_first_not_of("0123456789ABCDEFGHJKLMNPRSTUVWXYZ");
        at != std::string::npos) {
        return fail("the VIN holds \"{}\". It may hold only digits, and letters other than I, O "
                    "and Q",
                    printable(vin.substr(at, 1)));
    }
    if (vin.size() != 17) {
        return fail("the VIN has {} characters, not 17", vin.size());
    }
    return vin;
}

std::string cellsOf(const csv::Row& row, const Headings& headings)
{
    std::string cells;
    for (std::size_t index = 0; index < std::min(row.cells.size(), headings.columns.size());
         ++index) {
        if (const std::string_view cell = csv::cleaned(row.cells[index]);
            index != headings.vinColumn && !csv::meansNone(cell)) {
            cells += shortened(cell);
        }
        cells += kCellEnd;
    }
    cells.erase(cells.find_last_not_of(kCellEnd) + 1);
    return cells;
}

/// An empty row, the fence of a pasted block, or the headings again.
bool isFiller(const csv::Row& row, const Headings& headings)
{
    const std::size_t at = headings.vinColumn;
    return row.cells.front() == "```" ||
           (at < row.cells.size() && row.cells[at] == headings.row.cells[at]) ||
           std::ranges::all_of(row.cells,
                               [](const auto& cell) { return csv::cleaned(cell).empty(); });
}

} // namespace

std::string RegisteredVehicle::looks() const
{
    return joined({joined({colour, make, model}, " "), year}, ", ");
}

std::string RegisteredVehicle::summary() const
{
    return joined({plate, looks()}, ", ");
}

Result<VehicleRegistry> VehicleRegistry::read(std::string_view bytes)
{
    if (bytes.size() > kMaxFileBytes) {
        return fail("it is larger than {} MB", kMaxFileBytes >> 20);
    }
    if (csv::isWorkbook(bytes)) {
        return fail("it is a spreadsheet's own file. Save it as CSV");
    }
    const std::string text = decodeTextFile(bytes);
    auto headings = Headings::find(text);
    if (!headings) {
        return fail(headings.error());
    }
    VehicleRegistry registry;
    for (const Column& column : headings->columns) {
        registry.m_columns.push_back({column.heading.empty()
                                          ? say("Column {}", registry.m_columns.size() + 1)
                                          : shortened(column.heading),
                                      column.member});
    }
    // By VIN: its line, and its place in the index.
    std::unordered_map<std::string, std::pair<std::size_t, std::size_t>> seen;
    while (!headings->rest.atEnd()) {
        const csv::Row row = headings->rest.next();
        if (isFiller(row, *headings)) {
            continue;
        }
        const auto vin = vinOf(row, *headings);
        if (!vin) {
            registry.leaveOut(row.line, vin.error().message);
            continue;
        }
        const std::string cells = cellsOf(row, *headings);
        if (const auto [first, isNew] = seen.try_emplace(*vin, row.line, registry.size()); !isNew) {
            const auto [line, place] = first->second;
            const Entry& kept = registry.m_index[place];
            if (registry.m_cells.compare(kept.start, kept.length, cells) != 0) {
                registry.leaveOut(row.line, say("its VIN is on line {} too, which is used", line));
            }
            continue;
        }
        if (registry.size() == kMaxVehicles) {
            return fail("line {}: there are more than {} vehicles", row.line, kMaxVehicles);
        }
        Entry entry{.start = static_cast<std::uint32_t>(registry.m_cells.size()),
                    .length = static_cast<std::uint32_t>(cells.size())};
        std::ranges::copy(*vin, entry.vin.begin());
        registry.m_index.push_back(entry);
        registry.m_cells += cells;
    }
    std::ranges::sort(registry.m_index, {}, &Entry::key);
    return registry;
}

void VehicleRegistry::leaveOut(std::size_t line, const std::string& cause)
{
    if (++m_leftOut <= kProblemsNamed) {
        m_problems.push_back(say("line {}: {}", line, cause));
    }
}

std::optional<RegisteredVehicle> VehicleRegistry::find(std::string_view vin) const
{
    const auto entry = std::ranges::lower_bound(m_index, vin, {}, &Entry::key);
    if (entry == m_index.end() || entry->key() != vin) {
        return std::nullopt;
    }
    RegisteredVehicle vehicle;
    auto column = m_columns.begin();
    for (const std::string_view cell :
         split(std::string_view(m_cells).substr(entry->start, entry->length), kCellEnd)) {
        if (column->member != nullptr) {
            vehicle.*column->member = cell;
        } else if (!cell.empty()) {
            vehicle.others.emplace_back(column->heading, cell);
        }
        ++column;
    }
    return vehicle;
}

} // namespace watchdeck::ecall
