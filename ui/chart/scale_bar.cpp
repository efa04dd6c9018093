#include "ui/chart/scale_bar.h"

#include "core/geo/units.h"

#include <fmt/core.h>

#include <cmath>

namespace watchdeck {

ScaleBar scaleBarWithin(double roomM)
{
    const Measure unit = roomM >= distanceUnit().size / 2 ? distanceUnit() : Measure{"m", 1};
    const double room = roomM / unit.size;
    const double decade = std::pow(10, std::floor(std::log10(room)));
    double length = decade;
    for (const double step : {2, 5}) {
        length = step * decade <= room ? step * decade : length;
    }
    return {length * unit.size,
            QString::fromStdString(fmt::format("{:g} {}", length, unit.symbol))};
}

} // namespace watchdeck
