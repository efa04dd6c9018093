#include "core/watch/fleet/vessel.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::size_t kImeiDigits = 15;
constexpr std::size_t kMaxFieldBytes = 1000;
constexpr std::size_t kMaxBearers = 8;

std::string without(std::string text, std::string_view characters)
{
    std::erase_if(text, [&](char c) { return characters.find(c) != std::string_view::npos; });
    return text;
}

/// `3.00234E+14`, or `3,00234E+14`.
Result<void> refuseExponent(std::string_view name, std::string text)
{
    const std::string written = printable(text, 40);
    std::ranges::replace(text, ',', '.');
    if (toUpper(text).find("E+") != std::string::npos && parseNumber(text)) {
        return fail("the {} \"{}\" has been rounded by a spreadsheet, and its last digits are "
                    "lost; format the column as text and type it again",
                    name, written);
    }
    return {};
}

Result<void> tidyImei(std::string_view name, std::string& imei)
{
    return refuseExponent(name, imei).and_then([&]() -> Result<void> {
        const std::string digits = without(imei, " -");
        if (!imei.empty() && (digits.size() != kImeiDigits || !isDigits(digits))) {
            return fail("the {} \"{}\" is not 15 digits", name, printable(imei, 40));
        }
        imei = digits;
        return {};
    });
}

Result<void> tidyBeaconId(std::string& id)
{
    return refuseExponent(say("beacon ID"), id).and_then([&]() -> Result<void> {
        const std::string hex = toUpper(without(id, " -"));
        const bool isHex = hex.find_first_not_of("0123456789ABCDEF") == std::string::npos;
        if (!id.empty() && (!isHex || (hex.size() != 15 && hex.size() != 23))) {
            return fail("the beacon ID \"{}\" is not 15 or 23 hexadecimal digits",
                        printable(id, 40));
        }
        id = hex;
        return {};
    });
}

Result<void> tidyInmarsat(std::string& number)
{
    const std::string plain = without(number, " -.");
    if (!number.empty() && (plain.size() != 9 || !isDigits(plain) || plain.front() != '4')) {
        return fail("the Inmarsat-C number \"{}\" is not nine digits that start with 4",
                    printable(number, 40));
    }
    number = plain;
    return {};
}

Result<void> tidySmsNumber(std::string& number)
{
    return refuseExponent(say("SMS number"), number).and_then([&]() -> Result<void> {
        std::string plain = without(number, " -.");
        if (plain.starts_with("00")) {
            plain.replace(0, 2, "+");
        }
        const bool fits = plain.starts_with('+') && plain.size() >= 6 && plain.size() <= 16;
        if (!number.empty() && (!fits || !isDigits(plain.substr(1)))) {
            return fail("the SMS number \"{}\" is not + and a country code, as in +447700900123",
                        printable(number, 40));
        }
        number = plain;
        return {};
    });
}

} // namespace

std::string inmarsatAddress(const std::string& number)
{
    return 'C' + number;
}

bool isInmarsatAddress(std::string_view address)
{
    return address.size() == 10 && address.starts_with('C') && isDigits(address.substr(1));
}

std::string Vessel::unitId() const
{
    if (imei.empty() && smsNumber.empty() && !inmarsat.empty()) {
        return inmarsatAddress(inmarsat);
    }
    return imei.empty() ? smsNumber : imei;
}

std::string Vessel::label() const
{
    for (const std::string& text :
         {name, callSign, mmsi ? mmsi->toString() : std::string(), unitId(), beaconImei}) {
        if (!text.empty()) {
            return text;
        }
    }
    return beaconId;
}

Result<Vessel> tidied(Vessel vessel)
{
    std::vector texts{&vessel.name,       &vessel.imei,       &vessel.callSign, &vessel.beaconId,
                      &vessel.beaconImei, &vessel.smsNumber,  &vessel.inmarsat, &vessel.phone,
                      &vessel.owner,      &vessel.ownerPhone, &vessel.homePort, &vessel.description,
                      &vessel.notes};
    for (std::string& bearer : vessel.bearers) {
        texts.push_back(&bearer);
    }
    for (std::string* text : texts) {
        *text = std::string(trim(*text));
        if (text->size() > kMaxFieldBytes) {
            return fail("\"{}\" is longer than {} bytes", printable(*text, 20), kMaxFieldBytes);
        }
    }
    std::erase(vessel.bearers, "");
    vessel.callSign = toUpper(vessel.callSign);
    if (vessel.label().empty()) {
        return fail("a vessel needs a name or an identity");
    }
    if (vessel.bearers.size() > kMaxBearers) {
        return fail("a vessel has at most {} bearers", kMaxBearers);
    }
    if (vessel.mmsi && vessel.mmsi->value > 999'999'999) {
        return fail("an MMSI has nine digits");
    }
    return tidyImei("IMEI", vessel.imei)
        .and_then([&] { return tidyImei(say("beacon IMEI"), vessel.beaconImei); })
        .and_then([&] { return tidyBeaconId(vessel.beaconId); })
        .and_then([&] { return tidySmsNumber(vessel.smsNumber); })
        .and_then([&] { return tidyInmarsat(vessel.inmarsat); })
        .map([&] {
            // One modem may serve both, and is then simply the vessel's.
            if (vessel.beaconImei == vessel.imei) {
                vessel.beaconImei.clear();
            }
            return std::move(vessel);
        });
}

const std::string* Phrasebook::find(const std::vector<Entry>& list, int number)
{
    const auto found = std::ranges::find(list, number, &Entry::number);
    return found == list.end() ? nullptr : &found->text;
}

std::string Phrasebook::fill(std::string_view text, const std::vector<std::string>& values)
{
    std::string filled;
    std::vector<bool> isUsed(values.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '$' || at + 1 == text.size() || text[at + 1] < '1' || text[at + 1] > '9') {
            filled += text[at];
            continue;
        }
        const auto index = static_cast<std::size_t>(text[++at] - '1');
        const bool isGiven = index < values.size() && !values[index].empty();
        filled += isGiven ? values[index] : "?";
        if (isGiven) {
            isUsed[index] = true;
        }
    }
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (!isUsed[index] && !values[index].empty()) {
            filled += " (" + values[index] + ')';
        }
    }
    return filled;
}

} // namespace watchdeck
