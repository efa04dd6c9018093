#include "core/watch/gmdss/sea_areas.h"

#include "core/base/language.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace watchdeck::gmdss {

namespace {

constexpr double kLeastMetresPerDegree = 110'000;

SeaArea beyondCoast(Position position, double a3LatitudeDeg)
{
    return std::abs(position.lat) <= a3LatitudeDeg ? SeaArea::A3 : SeaArea::A4;
}

SeaArea areaAt(Position position, std::span<const CoastStation> stations, double a3LatitudeDeg)
{
    SeaArea area = beyondCoast(position, a3LatitudeDeg);
    for (const CoastStation& station : stations) {
        const double reachM = std::max(station.vhfNm, station.mfNm) * kMetresPerNm;
        if (std::abs(position.lat - station.position.lat) * kLeastMetresPerDegree > reachM) {
            continue;
        }
        const double rangeNm = rangeBearing(station.position, position).rangeM / kMetresPerNm;
        if (rangeNm < station.vhfNm) {
            return SeaArea::A1;
        }
        area = rangeNm < station.mfNm ? SeaArea::A2 : area;
    }
    return area;
}

} // namespace

std::string nameOf(SeaArea area)
{
    return fmt::format("A{}", static_cast<int>(area) + 1);
}

Result<void> validate(const CoastStation& station)
{
    if (station.name.empty() || station.name.size() > 100) {
        return fail("a coast station needs a name of at most 100 bytes");
    }
    if (!station.position.isValid()) {
        return fail("the position of {} is not on Earth", station.name);
    }
    if (station.vhfNm < 0 || station.vhfNm > CoastStation::kMaxVhfNm || station.mfNm < 0 ||
        station.mfNm > CoastStation::kMaxMfNm) {
        return fail("the range of {} must be from 0 to {} NM on VHF, and to {} NM on MF",
                    station.name, CoastStation::kMaxVhfNm, CoastStation::kMaxMfNm);
    }
    return {};
}

std::string Cover::words() const
{
    return station != nullptr
               ? say("Sea area {}, {} from {}", nameOf(area), formatRange(rangeM), station->name)
               : say("Sea area {}", nameOf(area));
}

Cover coverAt(Position position, std::span<const CoastStation> stations, double a3LatitudeDeg)
{
    Cover cover{areaAt(position, stations, a3LatitudeDeg)};
    for (const CoastStation& station : stations) {
        const double rangeM = rangeBearing(station.position, position).rangeM;
        const double reachNm = cover.area == SeaArea::A1 ? station.vhfNm : station.mfNm;
        if ((cover.area > SeaArea::A2 || rangeM / kMetresPerNm < reachNm) &&
            (cover.station == nullptr || rangeM < cover.rangeM)) {
            cover.station = &station;
            cover.rangeM = rangeM;
        }
    }
    return cover;
}

std::array<double, 4> metresByArea(std::span<const Position> route,
                                   std::span<const CoastStation> stations, double a3LatitudeDeg)
{
    constexpr double mostSteps = 2000;
    std::array<double, 4> metres{};
    for (std::size_t at = 1; at < route.size(); ++at) {
        const RangeBearing leg = rangeBearing(route[at - 1], route[at]);
        const int steps =
            static_cast<int>(std::clamp(std::ceil(2 * leg.rangeM / kMetresPerNm), 1.0, mostSteps));
        for (int step = 0; step <= steps; ++step) {
            const Position place = travel(route[at - 1], leg.bearingDeg, leg.rangeM * step / steps);
            metres.at(static_cast<std::size_t>(areaAt(place, stations, a3LatitudeDeg))) +=
                leg.rangeM / steps / (step == 0 || step == steps ? 2 : 1);
        }
    }
    return metres;
}

} // namespace watchdeck::gmdss
