#include "core/codec/ecall/vin.h"

#include "core/base/language.h"
#include "core/codec/ecall/msd_layout.h"

#include <array>
#include <utility>

namespace watchdeck::ecall {

namespace {

using Row = std::pair<std::string_view, std::string_view>;

/// By the start of the world manufacturer identifier.
constexpr auto kMakers = std::to_array<Row>({
    {"WVW", verbatim("Volkswagen")},
    {"WVG", verbatim("Volkswagen")},
    {"WV1", verbatim("Volkswagen")},
    {"WV2", verbatim("Volkswagen")},
    {"WAU", verbatim("Audi")},
    {"WBA", "BMW"},
    {"WBS", "BMW"},
    {"WDB", "Mercedes-Benz"},
    {"WDD", "Mercedes-Benz"},
    {"WF0", verbatim("Ford")},
    {"W0L", phrase("Opel or Vauxhall")},
    {"WP0", verbatim("Porsche")},
    {"WMA", "MAN"},
    {"VF1", verbatim("Renault")},
    {"VF3", verbatim("Peugeot")},
    {"VF7", "Citroën"},
    {"VSS", "SEAT"},
    {"TMB", "Škoda"},
    {"UU1", verbatim("Dacia")},
    {"ZFA", verbatim("Fiat")},
    {"YV1", verbatim("Volvo Cars")},
    {"YV2", verbatim("Volvo Trucks")},
    {"YS2", verbatim("Scania")},
    {"XLR", "DAF"},
    {"SAL", verbatim("Land Rover")},
    {"SAJ", verbatim("Jaguar")},
    {"SB1", verbatim("Toyota")},
    {"JT", verbatim("Toyota")},
    {"SJN", verbatim("Nissan")},
    {"JN", verbatim("Nissan")},
    {"JHM", verbatim("Honda")},
    {"KM", verbatim("Hyundai")},
    {"KN", verbatim("Kia")},
    {"5YJ", verbatim("Tesla")},
    {"LRW", verbatim("Tesla")},
});

/// By the first character.
constexpr auto kRegions = std::to_array<Row>({{"ABC", phrase("Africa")},
                                              {"JKLMNPR", phrase("Asia")},
                                              {"STUVWXYZ", phrase("Europe")},
                                              {"123457", phrase("North America")},
                                              {"6", phrase("Oceania")},
                                              {"89", phrase("South America")}});

bool holdsCheckDigit(std::string_view vin)
{
    constexpr std::string_view values = "012345678912345678123457923456789";
    static_assert(values.size() == layout::kVinAlphabet.size());
    constexpr std::array weights{8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2};
    int sum = 0;
    for (std::size_t at = 0; at < weights.size(); ++at) {
        sum += weights.at(at) * (values[layout::kVinAlphabet.find(vin[at])] - '0');
    }
    return vin[8] == std::string_view("0123456789X")[static_cast<std::size_t>(sum % 11)];
}

std::optional<int> modelYearOf(char code, int thisYear)
{
    constexpr std::string_view codes = "ABCDEFGHJKLMNPRSTVWXY123456789";
    const std::size_t index = codes.find(code);
    if (index == std::string_view::npos) {
        return std::nullopt;
    }
    // Next year's models are on the road already.
    const int first = 1980 + static_cast<int>(index);
    return first + (thisYear + 1 - first) / 30 * 30;
}

} // namespace

bool isVin(std::string_view text)
{
    return text.size() == layout::kVinLength &&
           text.find_first_not_of(layout::kVinAlphabet) == std::string_view::npos;
}

VinFacts readVin(std::string_view vin, int thisYear)
{
    VinFacts facts;
    if (vin.empty()) {
        return facts;
    }
    for (const auto& [start, maker] : kMakers) {
        facts.maker = vin.starts_with(start) ? maker : facts.maker;
    }
    for (const auto& [firsts, region] : kRegions) {
        facts.region = firsts.find(vin.front()) != std::string_view::npos ? region : facts.region;
    }
    facts.modelYear = vin.size() > 9 ? modelYearOf(vin[9], thisYear) : std::nullopt;
    facts.checkDigitHolds = isVin(vin) && holdsCheckDigit(vin);
    return facts;
}

std::string_view vehicleTypeWords(int code)
{
    constexpr auto words =
        std::to_array<std::string_view>({phrase("Car (M1)"),
                                         phrase("Minibus (M2)"),
                                         phrase("Bus (M3)"),
                                         phrase("Van (N1)"),
                                         phrase("Truck (N2)"),
                                         phrase("Heavy truck (N3)"),
                                         phrase("Moped (L1e)"),
                                         phrase("Three-wheeled moped (L2e)"),
                                         phrase("Motorcycle (L3e)"),
                                         phrase("Motorcycle with sidecar (L4e)"),
                                         phrase("Tricycle (L5e)"),
                                         phrase("Light quadricycle (L6e)"),
                                         phrase("Heavy quadricycle (L7e)"),
                                         phrase("Trailer (O)"),
                                         phrase("Agricultural trailer (R)"),
                                         phrase("Towed agricultural machine (S)"),
                                         phrase("Tractor (T)"),
                                         phrase("Off-road vehicle (G)"),
                                         phrase("Motor caravan (SA)"),
                                         phrase("Armoured vehicle (SB)"),
                                         phrase("Ambulance (SC)"),
                                         phrase("Hearse (SD)"),
                                         phrase("Other vehicle")});
    return code >= 1 && code <= std::ssize(words) ? words.at(static_cast<std::size_t>(code) - 1)
                                                  : "";
}

} // namespace watchdeck::ecall
