#include "core/geo/units.h"

#include "core/base/language.h"
#include "core/geo/position.h"

#include <array>
#include <atomic>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kMetresPerMile = 1609.344;
constexpr std::array kDistanceUnits{Unit{"NM", kMetresPerNm}, Unit{"km", 1000},
                                    Unit{"mi", kMetresPerMile}};
constexpr std::array kSpeedUnits{Unit{"kn", 1}, Unit{"km/h", 1000 / kMetresPerNm},
                                 Unit{"mph", kMetresPerMile / kMetresPerNm},
                                 Unit{"m/s", 3600 / kMetresPerNm}};

std::atomic<DistanceUnit> chosenDistance = Units{}.distance;
std::atomic<SpeedUnit> chosenSpeed = Units{}.speed;
std::atomic<PositionFormat> chosenPosition = Units{}.position;

std::string figure(double value, int decimals, std::string_view symbol)
{
    return decimals == kAnyDecimals
               ? fmt::format("{:g} {}", std::round(value * 1000) / 1000, symbol)
               : fmt::format("{:.{}f} {}", value, decimals, symbol);
}

} // namespace

void setUnits(Units units)
{
    chosenDistance = units.distance;
    chosenSpeed = units.speed;
    chosenPosition = units.position;
}

Units units()
{
    return StandardWords::apply() ? Units{} : Units{chosenDistance, chosenSpeed, chosenPosition};
}

Unit distanceUnit()
{
    return kDistanceUnits.at(static_cast<std::size_t>(units().distance));
}

Unit speedUnit()
{
    return kSpeedUnits.at(static_cast<std::size_t>(units().speed));
}

std::string formatDistance(double nauticalMiles, int decimals)
{
    const Unit unit = distanceUnit();
    return figure(nauticalMiles * (kMetresPerNm / unit.size), decimals, unit.symbol);
}

std::string formatSpeed(double knots, int decimals)
{
    const Unit unit = speedUnit();
    return figure(knots / unit.size, decimals, unit.symbol);
}

std::string formatArea(double squareNauticalMiles, int decimals)
{
    const Unit unit = distanceUnit();
    const double factor = kMetresPerNm / unit.size;
    return figure(squareNauticalMiles * factor * factor, decimals, unit.symbol) + "²";
}

} // namespace watchdeck
