#include "core/codec/nmea/encoder.h"

#include "core/codec/nmea/sentence.h"

#include <cmath>

namespace watchdeck::nmea {

namespace {

std::string angleFields(double degrees, int width, char positive, char negative)
{
    // Rounded as a whole, so that 59.99996 minutes carries into the degrees.
    const long units = std::lround(std::abs(degrees) * 600000);
    return fmt::format("{:0{}}{:02}.{:04},{}", units / 600000, width, units / 10000 % 60,
                       units % 10000, degrees < 0 ? negative : positive);
}

std::string numberField(std::optional<double> value)
{
    return value ? fmt::format("{:.1f}", *value) : "";
}

} // namespace

std::string sentence(std::string_view body)
{
    return fmt::format("{}*{:02X}", body, checksum(body.substr(body.empty() ? 0 : 1)));
}

std::string timeField(Time time)
{
    const std::chrono::hh_mm_ss clock(time - std::chrono::floor<std::chrono::days>(time));
    return fmt::format("{:02}{:02}{:02}.{:02}", clock.hours().count(), clock.minutes().count(),
                       clock.seconds().count(), clock.subseconds().count() / 10);
}

std::string positionFields(Position position)
{
    return angleFields(position.lat, 2, 'N', 'S') + ',' + angleFields(position.lon, 3, 'E', 'W');
}

std::string encodeRmc(const Fix& fix)
{
    std::string time;
    std::string date;
    if (fix.time) {
        const std::chrono::year_month_day day(std::chrono::floor<std::chrono::days>(*fix.time));
        time = timeField(*fix.time);
        date = fmt::format("{:02}{:02}{:02}", static_cast<unsigned>(day.day()),
                           static_cast<unsigned>(day.month()), static_cast<int>(day.year()) % 100);
    }
    if (!fix.position) {
        return sentence(fmt::format("$GPRMC,{},V,,,,,,,{},,,N", time, date));
    }
    return sentence(fmt::format("$GPRMC,{},A,{},{},{},{},,,A", time, positionFields(*fix.position),
                                numberField(fix.speedKn), numberField(fix.courseDeg), date));
}

} // namespace watchdeck::nmea
