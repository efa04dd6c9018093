#include "core/watch/fleet/csv/columns.h"

#include "core/base/csv.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace watchdeck {

namespace {

constexpr std::array<FleetColumn, 15> kColumns{{
    {"name", verbatim("vessel vesselname boat boatname ship shipname nameofvessel"), &Vessel::name},
    {"mmsi", verbatim("aismmsi vesselmmsi"), nullptr, true},
    {"imei", verbatim("unitimei baseunitimei iridiumimei modemimei"), &Vessel::imei, true},
    {"call_sign", verbatim("radiocallsign ircs"), &Vessel::callSign},
    {"beacon_id", verbatim("hexid beaconhexid epirbid epirbhexid 406id"), &Vessel::beaconId, true},
    {"beacon_imei", "floatfreeimei", &Vessel::beaconImei, true},
    {"sms_number", verbatim("sms unitsms msisdn"), &Vessel::smsNumber, true},
    {"bearers", verbatim("bearer links gateways")},
    {"phone", verbatim("telephone tel mobile vesselphone boatphone phoneonboard"), &Vessel::phone,
     true},
    {"owner", verbatim("ownername ownersname"), &Vessel::owner},
    {"owner_phone", verbatim("ownersphone ownertelephone ownertel ownermobile"),
     &Vessel::ownerPhone, true},
    {"home_port", verbatim("port harbour harbor homeharbour homeharbor"), &Vessel::homePort},
    {"description", "vesseldescription", &Vessel::description},
    {"notes", verbatim("note remarks comment comments"), &Vessel::notes},
    {"inmarsat_c", verbatim("inmarsat satc imn"), &Vessel::inmarsat, true},
}};

/// As `3.00234E+14`, or `3,00234E+14`.
bool isRounded(std::string_view text)
{
    std::string number = toLower(text);
    std::ranges::replace(number, ',', '.');
    return number.find("e+") != std::string::npos && parseNumber(number);
}

/// The digits of a number with an exponent, if it still has them all.
std::optional<std::string> writtenOut(std::string_view text)
{
    const std::size_t mark = text.find_first_of("eE");
    std::string digits(text.substr(0, mark));
    std::erase_if(digits, [](char c) { return c == '.' || c == ','; });
    const bool isWhole = mark == digits.size() + 1 && !isDigits(text.substr(0, 2)) &&
                         isDigits(digits) &&
                         parseInteger(text.substr(mark + 2)) == std::ssize(digits) - 1;
    return isWhole ? std::optional(digits) : std::nullopt;
}

/// Without the `.0` or the marks between thousands that a number format adds.
std::string_view plainDigits(std::string_view text, std::string& digits)
{
    for (const std::string_view ending : {".0", ".00", ",0", ",00"}) {
        text.remove_suffix(text.ends_with(ending) ? ending.size() : 0);
    }
    digits = text;
    std::erase_if(digits, [](char c) {
        return std::string_view(" ,.-'\xC2\xA0").find(c) != std::string_view::npos;
    });
    return isDigits(digits) ? digits : text;
}

Result<void> setMmsi(Vessel& vessel, std::string_view text)
{
    // A spreadsheet drops the one or two zeros that start a group's or a coast station's.
    if (!isDigits(text) || text.size() < 7 || text.size() > 9) {
        return fail("an MMSI has nine digits, and \"{}\" has not", printable(text, 40));
    }
    return Mmsi::parse(text).map([&](Mmsi mmsi) { vessel.mmsi = mmsi; });
}

} // namespace

std::span<const FleetColumn> FleetColumn::all()
{
    return kColumns;
}

const FleetColumn* FleetColumn::find(std::string_view heading)
{
    const std::string key = csv::headingKey(heading);
    for (const FleetColumn& column : kColumns) {
        if (key == csv::headingKey(column.name) ||
            std::ranges::count(split(column.spellings, ' '), key) > 0) {
            return &column;
        }
    }
    return nullptr;
}

bool FleetColumn::isNamed(std::string_view heading) const
{
    return csv::headingKey(heading) == csv::headingKey(name);
}

std::string FleetColumn::get(const Vessel& vessel) const
{
    if (member != nullptr) {
        return vessel.*member;
    }
    if (name == "mmsi") {
        return vessel.mmsi ? vessel.mmsi->toString() : std::string();
    }
    std::string list;
    for (const std::string& bearer : vessel.bearers) {
        list += (list.empty() ? "" : ", ") + bearer;
    }
    return list;
}

Result<void> FleetColumn::set(Vessel& vessel, std::string_view text) const
{
    text = trim(text);
    if (text.empty()) {
        return {};
    }
    const auto whole = isNumber && isRounded(text) ? writtenOut(text) : std::nullopt;
    text = whole ? *whole : text;
    if (isNumber && isRounded(text)) {
        return fail("a spreadsheet has turned it into the number {}, and its last digits are "
                    "lost. Format the column as text, and type it again",
                    printable(text, 40));
    }
    std::string digits;
    if (name == "mmsi") {
        return setMmsi(vessel, plainDigits(text, digits));
    }
    if (member != nullptr) {
        vessel.*member = name.ends_with("imei") ? plainDigits(text, digits) : text;
        return {};
    }
    std::string list(text);
    std::ranges::replace_if(list, [](char c) { return c == ';' || c == '|'; }, ',');
    for (const std::string_view bearer : split(list, ',')) {
        if (!trim(bearer).empty()) {
            vessel.bearers.emplace_back(trim(bearer));
        }
    }
    return {};
}

} // namespace watchdeck
