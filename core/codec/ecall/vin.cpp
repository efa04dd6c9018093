#include "core/codec/ecall/vin.h"

#include "core/codec/ecall/msd_layout.h"

#include <array>
#include <utility>

namespace watchdeck::ecall {

namespace {

using Row = std::pair<std::string_view, std::string_view>;

/// By the start of the world manufacturer identifier.
constexpr auto kMakers = std::to_array<Row>({
    {"WVW", "Volkswagen"},
    {"WVG", "Volkswagen"},
    {"WV1", "Volkswagen"},
    {"WV2", "Volkswagen"},
    {"WAU", "Audi"},
    {"WBA", "BMW"},
    {"WBS", "BMW"},
    {"WDB", "Mercedes-Benz"},
    {"WDD", "Mercedes-Benz"},
    {"WF0", "Ford"},
    {"W0L", "Opel or Vauxhall"},
    {"WP0", "Porsche"},
    {"WMA", "MAN"},
    {"VF1", "Renault"},
    {"VF3", "Peugeot"},
    {"VF7", "Citroën"},
    {"VSS", "SEAT"},
    {"TMB", "Škoda"},
    {"UU1", "Dacia"},
    {"ZFA", "Fiat"},
    {"YV1", "Volvo Cars"},
    {"YV2", "Volvo Trucks"},
    {"YS2", "Scania"},
    {"XLR", "DAF"},
    {"SAL", "Land Rover"},
    {"SAJ", "Jaguar"},
    {"SB1", "Toyota"},
    {"JT", "Toyota"},
    {"SJN", "Nissan"},
    {"JN", "Nissan"},
    {"JHM", "Honda"},
    {"KM", "Hyundai"},
    {"KN", "Kia"},
    {"5YJ", "Tesla"},
    {"LRW", "Tesla"},
});

/// By the first character.
constexpr auto kRegions = std::to_array<Row>({{"ABC", "Africa"},
                                              {"JKLMNPR", "Asia"},
                                              {"STUVWXYZ", "Europe"},
                                              {"123457", "North America"},
                                              {"6", "Oceania"},
                                              {"89", "South America"}});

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
    constexpr auto words = std::to_array<std::string_view>({"Car (M1)",
                                                            "Minibus (M2)",
                                                            "Bus (M3)",
                                                            "Van (N1)",
                                                            "Truck (N2)",
                                                            "Heavy truck (N3)",
                                                            "Moped (L1e)",
                                                            "Three-wheeled moped (L2e)",
                                                            "Motorcycle (L3e)",
                                                            "Motorcycle with sidecar (L4e)",
                                                            "Tricycle (L5e)",
                                                            "Light quadricycle (L6e)",
                                                            "Heavy quadricycle (L7e)",
                                                            "Trailer (O)",
                                                            "Agricultural trailer (R)",
                                                            "Towed agricultural machine (S)",
                                                            "Tractor (T)",
                                                            "Off-road vehicle (G)",
                                                            "Motor caravan (SA)",
                                                            "Armoured vehicle (SB)",
                                                            "Ambulance (SC)",
                                                            "Hearse (SD)",
                                                            "Other vehicle"});
    return code >= 1 && code <= std::ssize(words) ? words.at(static_cast<std::size_t>(code) - 1)
                                                  : "";
}

} // namespace watchdeck::ecall
