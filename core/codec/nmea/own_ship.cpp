#include "core/codec/nmea/own_ship.h"

#include "core/base/text.h"

#include <cmath>

namespace watchdeck::nmea {

namespace {

/// `ddmm.mm` and its hemisphere.
std::optional<double> angle(std::string_view text, std::string_view side, std::string_view positive,
                            std::string_view negative)
{
    const auto value = parseNumber(text);
    if (!value || *value < 0 || (side != positive && side != negative)) {
        return std::nullopt;
    }
    const double degrees = std::floor(*value / 100);
    const double minutes = *value - degrees * 100;
    if (minutes > 60) { // Some receivers round 59.99996 up to 60.
        return std::nullopt;
    }
    return side == positive ? degrees + minutes / 60 : 0 - degrees - minutes / 60;
}

std::optional<Position> positionAt(const Fields& fields, std::size_t at)
{
    const auto lat = angle(fields[at], fields[at + 1], "N", "S");
    const auto lon = angle(fields[at + 2], fields[at + 3], "E", "W");
    if (!lat || !lon || !Position{*lat, *lon}.isValid()) {
        return std::nullopt;
    }
    return rounded({*lat, *lon});
}

std::optional<double> speed(std::string_view text)
{
    const auto value = parseNumber(text);
    return value && *value >= 0 && *value < 2000 ? value : std::nullopt;
}

std::optional<double> direction(std::string_view text)
{
    const auto value = parseNumber(text);
    if (!value || *value < 0 || *value > 360) {
        return std::nullopt;
    }
    return *value < 360 ? *value : 0;
}

/// -1, which is in no date or time, unless there are two digits at that place.
int twoDigits(std::string_view text, std::size_t at)
{
    if (text.size() < at + 2 || !isDigits(text.substr(at, 2))) {
        return -1;
    }
    return (text[at] - '0') * 10 + (text[at + 1] - '0');
}

std::optional<Time> dateTime(int year, int month, int day, std::string_view clock)
{
    if (year < 0 || clock.size() < 6) {
        return std::nullopt;
    }
    if (year < 100) {
        year += year < 80 ? 2000 : 1900; // GPS time starts in 1980.
    }
    return makeTime(year, month, day, twoDigits(clock, 0), twoDigits(clock, 2),
                    parseNumber(clock.substr(4)).value_or(-1));
}

Result<void> readFix(const Fields& fields, std::size_t at, bool valid, Fix& fix)
{
    if (!valid || (fields[at].empty() && fields[at + 2].empty())) {
        return {};
    }
    fix.position = positionAt(fields, at);
    if (!fix.position) {
        return fail("{} has an impossible position: {}", printable(fields[0]),
                    printable(fmt::format("{},{},{},{}", fields[at], fields[at + 1], fields[at + 2],
                                          fields[at + 3]),
                              50));
    }
    return {};
}

Result<void> readRmc(const Fields& fields, Fix& fix)
{
    const bool valid = fields[2] == "A" && fields[12] != "N";
    if (valid) {
        fix.speedKn = speed(fields[7]);
        fix.courseDeg = direction(fields[8]);
    }
    if (const std::string_view date = fields[9]; date.size() == 6) {
        fix.time = dateTime(twoDigits(date, 4), twoDigits(date, 2), twoDigits(date, 0), fields[1]);
    }
    return readFix(fields, 3, valid, fix);
}

Motion readVtg(const Fields& fields)
{
    if (fields[9] == "N") {
        return {};
    }
    if (fields.size() == 5) { // Before NMEA 2.0 the fields had no unit letters.
        return {speed(fields[3]), direction(fields[1])};
    }
    Motion motion{speed(fields[5]), direction(fields[1])};
    if (const auto kmh = speed(fields[7]); kmh && !motion.speedKn) {
        motion.speedKn = std::round(*kmh / kMetresPerNm * 1e5) / 100;
    }
    return motion;
}

std::optional<double> correction(std::string_view text, std::string_view side)
{
    const auto degrees = direction(text);
    if (!degrees || (side != "E" && side != "W" && *degrees != 0)) {
        return std::nullopt;
    }
    return side == "W" ? -*degrees : *degrees;
}

/// Without the variation there is no true heading.
std::optional<double> trueHeadingOfHdg(const Fields& fields)
{
    const auto compass = direction(fields[1]);
    const auto variation = correction(fields[4], fields[5]);
    if (!compass || !variation) {
        return std::nullopt;
    }
    const double sum = *compass + correction(fields[2], fields[3]).value_or(0) + *variation;
    return std::fmod(std::round((sum + 720) * 100), 36000) / 100;
}

std::optional<Time> readZda(const Fields& fields)
{
    const auto number = [&](std::size_t at) {
        const bool fits = fields[at].size() <= 4;
        return static_cast<int>(fits ? parseInteger(fields[at]).value_or(-1) : -1);
    };
    return dateTime(number(4), number(3), number(2), fields[1]);
}

/// Nothing that is wrong with the other fields may hide the alarm.
void readManOverboard(const Fields& fields, Report& report)
{
    using Status = ManOverboard::Status;
    constexpr std::size_t maxIdLength = 40;
    if (fields.kind() == "WPL") {
        report.content = ManOverboard{printable(trim(fields[5]), maxIdLength), Status::Active,
                                      positionAt(fields, 1)};
        return;
    }
    if (fields[2] == "E") { // The device reports a fault of its own, not a person.
        return;
    }
    ManOverboard mob{printable(fields[1], maxIdLength), Status::Active, positionAt(fields, 7)};
    if (fields[2] == "T") {
        mob.status = Status::Test;
    } else if (fields[2] == "V") {
        mob.status = Status::NotInUse;
    }
    report.content = std::move(mob);
}

} // namespace

bool isManOverboard(const Fields& fields)
{
    return fields.kind() == "MOB" ||
           (fields.kind() == "WPL" && toUpper(trim(fields[5]).substr(0, 3)) == "MOB");
}

Result<void> readOwnShip(const Fields& fields, Report& report)
{
    const std::string_view kind = fields.kind();
    if (kind == "RMC") {
        return readRmc(fields, report.content.emplace<Fix>());
    }
    if (kind == "GGA") {
        const bool valid = parseInteger(fields[6]).value_or(0) > 0;
        return readFix(fields, 2, valid, report.content.emplace<Fix>());
    }
    if (kind == "GLL") {
        const bool valid = fields[6] != "V" && fields[7] != "N";
        return readFix(fields, 1, valid, report.content.emplace<Fix>());
    }
    if (kind == "VTG") {
        report.content = readVtg(fields);
    } else if (kind == "HDT" || kind == "HDG") {
        if (const auto heading = kind == "HDT" ? direction(fields[1]) : trueHeadingOfHdg(fields)) {
            report.content = Heading{*heading};
        }
    } else if (kind == "ZDA") {
        if (const auto time = readZda(fields)) {
            report.content = DateTime{*time};
        }
    } else if (isManOverboard(fields)) {
        readManOverboard(fields, report);
    }
    return {};
}

} // namespace watchdeck::nmea
