#include "core/base/text.h"
#include "core/codec/sit185/phrases.h"

#include <cmath>

namespace watchdeck::sit185 {

namespace {

constexpr auto kLabels =
    std::to_array<std::string_view>({"MCC REFERENCE", "DOPPLER A", "DOPPLER B", "DOA", "GNSS"});

std::string angle(double degrees, int width, char positive, char negative)
{
    const long hundredths = std::lround(std::abs(degrees) * 6000);
    return fmt::format("{:0{}} {:02}.{:02} {}", hundredths / 6000, width, hundredths / 100 % 60,
                       hundredths % 100, degrees < 0 ? negative : positive);
}

std::string particulars(const Place& place)
{
    std::string text = fmt::format("- {} {}", angle(place.position.lat, 2, 'N', 'S'),
                                   angle(place.position.lon, 3, 'E', 'W'));
    if (place.probability) {
        text += fmt::format(" PROB {:02} PERCENT", *place.probability);
    }
    if (place.errorNm) {
        text += fmt::format(" ESTIMATED ERROR {:03.0f} NMS", std::ceil(*place.errorNm));
    }
    if (place.altitudeM) {
        text += fmt::format(" ALTITUDE {:.0f} METRES", *place.altitudeM);
    }
    return text;
}

std::string detection(Time time, const std::string& by)
{
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const std::chrono::year_month_day date(day);
    const std::chrono::hh_mm_ss clock(time - day);
    return fmt::format("{:02} {} {:02} {:02}{:02} UTC{}{}", unsigned{date.day()},
                       kMonths.at(unsigned{date.month()} - 1), int{date.year()} % 100,
                       clock.hours().count(), clock.minutes().count(), by.empty() ? "" : " BY ",
                       by);
}

} // namespace

std::string write(const Message& message)
{
    std::string text;
    const auto add = [&](std::string_view label, std::string_view value) {
        if (!value.empty()) {
            text += fmt::format("{} {}\n", label, toUpper(printable(value, 300)));
        }
    };
    add("1.", message.title);
    add("2. MSG NO", fmt::format("{:05} {} REF {}", message.number.value_or(0), message.centre,
                                 message.reference));
    text += "3. BEACON MESSAGE INFORMATION\n";
    add("   BEACON TYPE", message.beaconType);
    add("   MMSI ALL 9 DIGITS", message.mmsi);
    add("   RADIO CALL SIGN", message.callSign);
    add("   HEX ID", message.hexId.empty() ? "UNKNOWN" : message.hexId);
    add("   COUNTRY OF BEACON REGISTRATION", message.country);
    add("   HOMING SIGNAL", message.homing);
    add("   ACTIVATION TYPE", message.activation);
    add("   EMERGENCY CODE", message.emergency);
    text += "4. ALERT POSITION INFORMATION\n";
    if (message.detectedAt) {
        add("   DETECTED AT", detection(*message.detectedAt, message.detectedBy));
    }
    for (const Place& place : message.places) {
        add(fmt::format("   {}", kLabels.at(static_cast<std::size_t>(place.kind))),
            particulars(place));
    }
    text += "5. OTHER INFORMATION\n";
    if (message.frequencyHz) {
        add("   DETECTION FREQUENCY", fmt::format("{:.4f} MHZ", *message.frequencyHz / 1e6));
    }
    add("6. REMARKS", message.remarks.empty() ? "NIL" : message.remarks);
    return text + "END OF MESSAGE\n";
}

} // namespace watchdeck::sit185
