#include "core/watch/gmdss/look_up.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ais/names.h"
#include "core/watch/gmdss/frequencies.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace watchdeck::gmdss {

namespace {

struct Use {
    double khz;
    std::string_view text;
};

/// Radio Regulations, appendices 15 and 17.
constexpr auto kUses = std::to_array<Use>({
    {490, phrase("NAVTEX, national language")},
    {518, phrase("NAVTEX, international")},
    {4209.5, phrase("NAVTEX on HF")},
    {2177, phrase("DSC routine calling, ship to ship and shore to ship")},
    {2189.5, phrase("DSC routine calling, ship to shore")},
    {2045, phrase("working, ship to shore")},
    {2048, phrase("working, between ships")},
    {3023, phrase("on scene, with SAR aircraft")},
    {5680, phrase("on scene, with SAR aircraft")},
    {4146, phrase("working, simplex voice")},
    {4149, phrase("working, simplex voice")},
    {6224, phrase("working, simplex voice")},
    {6227, phrase("working, simplex voice")},
    {8294, phrase("working, simplex voice")},
    {8297, phrase("working, simplex voice")},
    {12'353, phrase("working, simplex voice")},
    {16'528, phrase("working, simplex voice")},
    {4210, phrase("safety information by telex")},
    {6314, phrase("safety information by telex")},
    {8416.5, phrase("safety information by telex")},
    {12'579, phrase("safety information by telex")},
    {16'806.5, phrase("safety information by telex")},
    {121'500, phrase("homing on an EPIRB, aeronautical distress")},
    {123'100, phrase("on scene, with SAR aircraft")},
    {161'975, phrase("AIS 1, also AIS-SART")},
    {162'025, phrase("AIS 2, also AIS-SART")},
    {406'000, phrase("EPIRB distress, to 406.1 MHz")},
});

struct Entry {
    double khz = 0;
    double coastKhz = 0; ///< Of a two-frequency channel.
    int channel = 0;
    std::string text;
};

std::string nameOf(double khz)
{
    return khz > 30'000 ? fmt::format("{:.3f} MHz", khz / 1000) : fmt::format("{} kHz", khz);
}

std::string_view useOf(int channel, bool isDuplex)
{
    switch (channel) {
    case 6:
        return phrase("between ships; on scene, with SAR aircraft");
    case 13:
        return phrase("bridge to bridge, safety of navigation");
    case 15:
    case 17:
        return phrase("on board, 1 W");
    case 16:
        return phrase("distress, safety and calling by voice");
    case 70:
        return phrase("DSC distress, safety and calling; no voice");
    case 75:
    case 76:
        return phrase("navigation only, 1 W");
    case 8:
    case 72:
    case 77:
        return phrase("working, between ships");
    case 9:
    case 10:
    case 67:
    case 69:
    case 73:
        return phrase("working, between ships and port operations");
    default:
        return isDuplex ? phrase("working, port operations and public correspondence")
                        : phrase("working, port operations");
    }
}

/// Radio Regulations, appendix 18.
Entry channelOf(int channel)
{
    const double khz = channel < 60 ? 156'000 + 50 * channel : 156'025 + 50 * (channel - 60);
    const bool isDuplex = channel <= 5 || channel == 7 || (channel >= 18 && channel <= 66) ||
                          (channel >= 78 && channel <= 86);
    const double coastKhz = isDuplex ? khz + 4600 : 0;
    return {khz, coastKhz, channel,
            fmt::format("Ch {}, {}{}: {}", channel, nameOf(khz),
                        isDuplex ? say(", coast {}", nameOf(coastKhz)) : "",
                        translated(useOf(channel, isDuplex)))};
}

std::vector<Entry> table()
{
    std::vector<Entry> entries{channelOf(16), channelOf(70)};
    for (const DistressPair& pair : kDistressPairs) {
        if (pair.dscKhz < 30'000) {
            entries.push_back({.khz = pair.dscKhz,
                               .text = say("{}: DSC distress and safety; talk on {}",
                                           nameOf(pair.dscKhz), nameOf(pair.voiceKhz))});
            entries.push_back({.khz = pair.voiceKhz,
                               .text = say("{}: distress and safety by voice; its DSC is on {}",
                                           nameOf(pair.voiceKhz), nameOf(pair.dscKhz))});
        }
    }
    for (const Use& use : kUses) {
        entries.push_back(
            {.khz = use.khz, .text = fmt::format("{}: {}", nameOf(use.khz), translated(use.text))});
    }
    for (int channel = 1; channel <= 88; ++channel) {
        if ((channel <= 28 || channel >= 60) && channel != 16 && channel != 70) {
            entries.push_back(channelOf(channel));
        }
    }
    return entries;
}

/// Takes the first of the words that the text starts or ends with.
bool strip(std::string_view& text, std::initializer_list<std::string_view> words)
{
    return std::ranges::any_of(words, [&](std::string_view word) {
        const bool has = text.starts_with(word) || text.ends_with(word);
        if (has) {
            text = trim(
                text.substr(text.starts_with(word) ? word.size() : 0, text.size() - word.size()));
        }
        return has;
    });
}

constexpr std::string_view kInvalid = phrase("Not a valid MMSI");

std::string_view kindOf(std::string_view digits)
{
    constexpr auto kinds = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"00", phrase("Coast station")},
         {"0", phrase("Group of ships")},
         {"111", phrase("SAR aircraft")},
         {"8", phrase("Handheld VHF")},
         {"970", "AIS-SART"},
         {"972", phrase("Man overboard device")},
         {"974", phrase("EPIRB with AIS")},
         {"979", phrase("Autonomous device, such as a buoy")},
         {"98", phrase("Craft of a parent ship")},
         {"99", phrase("Aid to navigation")}});
    for (const auto& [start, kind] : kinds) {
        if (digits.starts_with(start)) {
            return kind;
        }
    }
    return digits.size() == 9 && digits[0] >= '2' && digits[0] <= '7' ? phrase("Ship") : kInvalid;
}

} // namespace

std::string describe(Mmsi mmsi)
{
    const std::string digits = mmsi.toString();
    const std::string_view kind = kindOf(digits);
    if (const auto flag = ais::flagOf(mmsi)) {
        return fmt::format("{}, {}", translated(kind), translated(flag->country));
    }
    return digits.starts_with("97") || kind == kInvalid
               ? translated(kind)
               : say("{}, of no known country", translated(kind));
}

std::vector<std::string> lookUp(std::string_view query)
{
    std::string lower = toLower(trim(query));
    std::ranges::replace(lower, ',', '.');
    std::string_view text = lower;
    strip(text, {"mmsi", "vhf"});
    std::string digits(text);
    std::erase(digits, ' ');
    if (digits.size() == 9 && isDigits(digits)) {
        const Mmsi mmsi{static_cast<std::uint32_t>(*parseInteger(digits))};
        return {fmt::format("MMSI {}: {}", digits, describe(mmsi))};
    }
    const bool isChannel = strip(text, {"channel", "canale", "canal", "ch.", "ch"});
    const bool hasUnit = strip(text, {"khz", "mhz"});
    const auto number = parseNumber(text);
    const auto isAt = [&](double khz) {
        return !isChannel && khz > 0 &&
               (std::abs(khz - *number) < 0.05 || std::abs(khz - *number * 1000) < 0.05);
    };
    std::vector<std::string> answers;
    for (const Entry& entry : table()) {
        if (number ? (!hasUnit && entry.channel > 0 && entry.channel == *number) ||
                         isAt(entry.khz) || isAt(entry.coastKhz)
                   : lower.size() >= 3 &&
                         (' ' + toLower(entry.text)).find(' ' + lower) != std::string::npos) {
            answers.push_back(entry.text);
        }
    }
    return answers;
}

} // namespace watchdeck::gmdss
