#include "core/search/field.h"
#include "core/base/language.h"

#include <algorithm>
#include <limits>

namespace watchdeck::search {

namespace {

constexpr std::string_view kDigits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// The two times round one that is covered, and how far it is from the first to the second.
struct Between {
    std::size_t first = 0;
    std::size_t second = 0;
    float part = 0;
};

Between between(const std::vector<Time>& times, Time time)
{
    const auto after = std::ranges::upper_bound(times, time) - times.begin();
    const auto second = std::clamp<std::size_t>(after, 1, times.size() - 1);
    const double part =
        toSeconds(time - times[second - 1]) / toSeconds(times[second] - times[second - 1]);
    return {second - 1, second, static_cast<float>(part)};
}

float blended(std::int16_t a, std::int16_t b, float part)
{
    const float value = static_cast<float>(a) + static_cast<float>(b - a) * part;
    return std::min(a, b) == Samples::kMissing ? std::numeric_limits<float>::quiet_NaN() : value;
}

} // namespace

std::string Samples::toString() const
{
    std::string text;
    text.reserve(values->size() * 8 / 3 + 4);
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const std::int16_t value : *values) {
        const auto word = static_cast<std::uint16_t>(value);
        bits = bits << 16U | (word & 0xFFU) << 8U | word >> 8U;
        for (count += 16; count >= 6; count -= 6) {
            text += kDigits[bits >> (count - 6) & 63U];
        }
    }
    if (count > 0) {
        text += kDigits[bits << (6 - count) & 63U];
    }
    text.append((4 - text.size() % 4) % 4, '=');
    return text;
}

Result<Samples> Samples::parse(std::string_view text)
{
    static const auto worth = [] {
        std::array<int, 256> table{};
        table.fill(-1);
        for (int digit = 0; const char c : kDigits) {
            table.at(static_cast<unsigned char>(c)) = digit++;
        }
        return table;
    }();
    auto values = std::make_shared<std::vector<std::int16_t>>();
    values->reserve(text.size() * 3 / 8);
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const char c : text.substr(0, text.find('='))) {
        const int digit = worth.at(static_cast<unsigned char>(c));
        if (digit < 0) {
            return fail("must be base 64");
        }
        bits = bits << 6U | static_cast<unsigned>(digit);
        count += 6;
        if (count >= 16) {
            count -= 16;
            const std::uint32_t word = bits >> count & 0xFFFFU;
            values->push_back(static_cast<std::int16_t>(word >> 8U | (word & 0xFFU) << 8U));
        }
    }
    return Samples{std::move(values)};
}

void Field::blend(Time time, std::vector<float>& components) const
{
    const Between when = between(times, time);
    components.resize(2 * cells());
    const std::int16_t* first = &(*samples.values)[components.size() * when.first];
    const std::int16_t* second = &(*samples.values)[components.size() * when.second];
    std::transform(first, first + components.size(), second, components.begin(),
                   [part = when.part, unit = static_cast<float>(unitMs())](
                       std::int16_t a, std::int16_t b) { return blended(a, b, part) * unit; });
}

std::optional<Offset> Field::at(Position position, Time time) const
{
    const double x = wrapBearing(position.lon - southWest.lon) / columnStepDeg;
    const double y = (position.lat - southWest.lat) / rowStepDeg;
    if (!covers(time) || x > columns - 1 || y < 0 || y > rows - 1) {
        return std::nullopt;
    }
    const Between when = between(times, time);
    const int column = std::min(static_cast<int>(x), columns - 2);
    const int row = std::min(static_cast<int>(y), rows - 2);
    const auto component = [&](int which) {
        const auto value = [&](int up, int right) {
            const int index = 2 * ((row + up) * columns + column + right) + which;
            const auto at = [&](std::size_t slice) {
                return (*samples.values)[2 * cells() * slice + static_cast<std::size_t>(index)];
            };
            return double{blended(at(when.first), at(when.second), when.part)} * unitMs();
        };
        const double south = value(0, 0) + (value(0, 1) - value(0, 0)) * (x - column);
        const double north = value(1, 0) + (value(1, 1) - value(1, 0)) * (x - column);
        return south + (north - south) * (y - row);
    };
    const Offset flow{component(0), component(1)};
    return std::isnan(flow.east + flow.north) ? std::nullopt : std::optional(flow);
}

std::string Field::words() const
{
    return say("{}, {} to {}, a point every {:.1f} km", source, dayAndTime(times.front()),
               dayAndTime(times.back()), rowStepDeg * 111.2);
}

Result<void> validate(const Field& field)
{
    if (field.rows < 2 || field.columns < 2 || field.times.size() < 2 ||
        field.cells() > Field::kMaxVectors ||
        field.cells() * field.times.size() > Field::kMaxVectors) {
        return fail("a forecast needs two rows, columns and times, and at most {} vectors",
                    Field::kMaxVectors);
    }
    if (field.samples.values->size() != 2 * field.cells() * field.times.size()) {
        return fail("the forecast's samples do not fill its grid");
    }
    if (!field.southWest.isValid() || std::min(field.rowStepDeg, field.columnStepDeg) < 1e-5 ||
        field.columnStepDeg * field.columns > 180 || field.rowStepDeg * field.rows > 180 ||
        std::ranges::adjacent_find(field.times, std::greater_equal()) != field.times.end()) {
        return fail("the forecast's grid or times are out of order");
    }
    return field.source.size() <= 255 ? Result<void>() : fail("the forecast's name is too long");
}

std::optional<Offset> Forcing::at(Position position, Time time) const
{
    if (forecast) {
        return forecast->at(position, time);
    }
    const TypedFlow* holding = typed.empty() ? nullptr : &typed.front();
    for (const TypedFlow& flow : typed) {
        holding = flow.from <= time ? &flow : holding;
    }
    if (holding == nullptr) {
        return std::nullopt;
    }
    return along(holding->directionDeg + (medium == Medium::Wind ? 180 : 0),
                 holding->speedKn * kMsPerKnot);
}

std::string mediumWords(Medium medium)
{
    return medium == Medium::Wind ? say("wind") : say("current");
}

std::string dayAndTime(Time time)
{
    constexpr std::array months{phrase("Jan"), phrase("Feb"), phrase("Mar"), phrase("Apr"),
                                phrase("May"), phrase("Jun"), phrase("Jul"), phrase("Aug"),
                                phrase("Sep"), phrase("Oct"), phrase("Nov"), phrase("Dec")};
    const std::chrono::year_month_day day(std::chrono::floor<std::chrono::days>(time));
    return fmt::format("{} {} {}Z", unsigned{day.day()},
                       translated(months.at(unsigned{day.month()} - 1)), formatHourMinute(time));
}

} // namespace watchdeck::search
