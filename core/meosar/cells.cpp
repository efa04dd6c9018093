#include "core/meosar/cells.h"

#include "core/meosar/dsp/signal.h"

namespace watchdeck::meosar {

std::vector<Cell> cellsOf(const Sky& sky, double timeS, double spacingM)
{
    constexpr double earthM2 = 5.1e14;
    const double goldenDeg = 360 / (std::numbers::phi * std::numbers::phi);
    std::vector<Vector> satellites;
    satellites.reserve(sky.channels());
    for (int channel = 0; channel < sky.channels(); ++channel) {
        satellites.push_back(sky.stateOf(channel, timeS).position);
    }
    if (satellites.size() == 1) {
        return {{Place::below(satellites.front()), {0}}};
    }
    // A Fibonacci spiral is as even at the poles as anywhere.
    const int count = nearest(earthM2 / (spacingM * spacingM));
    std::vector<Cell> cells;
    for (int point = 0; point < count; ++point) {
        Cell cell{Place::of({std::asin(1 - (2.0 * point + 1) / count) / kRadiansPerDegree,
                             wrapLongitude(point * goldenDeg)})};
        for (int channel = 0; channel < sky.channels(); ++channel) {
            const Vector way = satellites[channel] - cell.place.at;
            if (way.dot(cell.place.up) > kMaskSine * way.norm()) {
                cell.channels.push_back(channel);
            }
        }
        if (countOf(cell.channels) >= std::min(sky.channels(), 3)) {
            cells.push_back(std::move(cell));
        }
    }
    return cells;
}

} // namespace watchdeck::meosar
