#include "core/geo/units.h"

#include "core/base/language.h"
#include "core/geo/position.h"

#include <array>
#include <atomic>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kMetresPerMile = 1609.344;
constexpr std::array kDistanceUnits{Measure{"NM", kMetresPerNm}, Measure{"km", 1000},
                                    Measure{"mi", kMetresPerMile}};
constexpr std::array kSpeedUnits{Measure{"kn", 1}, Measure{"km/h", 1000 / kMetresPerNm},
                                 Measure{"mph", kMetresPerMile / kMetresPerNm},
                                 Measure{"m/s", 3600 / kMetresPerNm}};

std::atomic<DistanceUnit> chosenDistance = DisplayUnits{}.distance;
std::atomic<SpeedUnit> chosenSpeed = DisplayUnits{}.speed;
std::atomic<PositionFormat> chosenPosition = DisplayUnits{}.position;

std::string figure(double value, int decimals, std::string_view symbol)
{
    return decimals == kAnyDecimals
               ? fmt::format("{:g} {}", std::round(value * 1000) / 1000, symbol)
               : fmt::format("{:.{}f} {}", value, decimals, symbol);
}

} // namespace

void setUnits(DisplayUnits units)
{
    chosenDistance = units.distance;
    chosenSpeed = units.speed;
    chosenPosition = units.position;
}

DisplayUnits units()
{
    return StandardWords::apply() ? DisplayUnits{}
                                  : DisplayUnits{chosenDistance, chosenSpeed, chosenPosition};
}

Measure distanceUnit()
{
    return kDistanceUnits.at(static_cast<std::size_t>(units().distance));
}

Measure speedUnit()
{
    return kSpeedUnits.at(static_cast<std::size_t>(units().speed));
}

std::string formatDistance(double nauticalMiles, int decimals)
{
    const Measure unit = distanceUnit();
    return figure(nauticalMiles * (kMetresPerNm / unit.size), decimals, unit.symbol);
}

std::string formatSpeed(double knots, int decimals)
{
    const Measure unit = speedUnit();
    return figure(knots / unit.size, decimals, unit.symbol);
}

std::string formatArea(double squareNauticalMiles, int decimals)
{
    const Measure unit = distanceUnit();
    const double factor = kMetresPerNm / unit.size;
    return figure(squareNauticalMiles * factor * factor, decimals, unit.symbol) + "²";
}

} // namespace watchdeck
