#include "core/search/worksheet.h"
#include "core/base/language.h"

#include <algorithm>
#include <set>

namespace watchdeck::search {

namespace {

constexpr double kDriftErrorPart = 0.3;
/// Of each of wind, current and leeway.
constexpr double kSpeedErrorKn = 0.3;
constexpr Duration kLongest = 240h;

/// An interval ends where a typed value does, and each hour in a forecast.
std::set<Time> endsOfIntervals(const Environment& environment, Time from, Time to)
{
    std::set<Time> ends{to};
    for (const Forcing* forcing : {&environment.wind, &environment.current}) {
        for (Time time = from + 1h; forcing->forecast && time < to; time += 1h) {
            ends.insert(time);
        }
        for (const TypedFlow& flow : forcing->typed) {
            if (!forcing->forecast && flow.from > from && flow.from < to) {
                ends.insert(*flow.from);
            }
        }
    }
    return ends;
}

Result<Offset> knotsOf(const Forcing& forcing, Position position, Time time)
{
    const std::string name = mediumWords(forcing.medium);
    if (const auto flow = forcing.at(position, time)) {
        return *flow * (1 / kMsPerKnot);
    }
    if (!forcing.isKnown()) {
        return fail("The worksheet needs the {}. Type it in, even if it is 0 kn.", name);
    }
    return fail("The {} forecast does not cover {} at {}.", name, formatPosition(position),
                dayAndTime(time));
}

/// Mid-latitude sailing, with a mile to the minute, so that it can be checked by hand.
Position sailed(Position from, Offset nm)
{
    const double lat = std::clamp(from.lat + nm.north / 60, -89.9, 89.9);
    const double cosine = std::cos((from.lat + lat) / 2 * kRadiansPerDegree);
    return {lat, wrapLongitude(from.lon + nm.east / 60 / cosine)};
}

std::string vectorWords(Offset vector, std::string_view unit)
{
    return say("{:.3f} {} towards {:05.1f}°", lengthOf(vector), unit, bearingOf(vector));
}

void addErrors(Worksheet& sheet, double x, const WorksheetChoices& choices, double hours)
{
    const double y = choices.searcherErrorNm;
    const bool isByTime = choices.method == Method::Iamsar;
    const double drift =
        isByTime ? hours * kSpeedErrorKn * std::numbers::sqrt3 : kDriftErrorPart * sheet.driftNm;
    sheet.lines.push_back({say("Drift error De"),
                           isByTime ? fmt::format("{:.2f} h × √(3 × {}²)", hours, kSpeedErrorKn)
                                    : fmt::format("{} × {:.3f}", kDriftErrorPart, sheet.driftNm),
                           fmt::format("{:.3f} NM", drift)});
    const bool isSum = choices.method == Method::Rapid;
    sheet.errorNm = isSum ? x + y + drift : std::hypot(x, y, drift);
    sheet.lines.push_back({say("Total error E"),
                           isSum ? fmt::format("X {:g} + Y {:g} + De {:.3f}", x, y, drift)
                                 : fmt::format("√(X {:g}² + Y {:g}² + De {:.3f}²)", x, y, drift),
                           fmt::format("{:.3f} NM", sheet.errorNm)});
    sheet.radiusNm = choices.safetyFactor * sheet.errorNm;
    const std::array names{say("classic"), std::string("IAMSAR"), say("rapid")};
    sheet.lines.push_back({say("Radius R"),
                           say("{:g} × E, by the {} method", choices.safetyFactor,
                               names.at(static_cast<int>(choices.method))),
                           fmt::format("{:.3f} NM", sheet.radiusNm), true});
}

void addArea(Worksheet& sheet, double safetyFactor)
{
    const double side = std::erf(safetyFactor * kProbablePerDeviation / std::numbers::sqrt2);
    sheet.containment = side * side;
    sheet.lines.push_back({say("Area"), say("a square of side 2R, along the drift"),
                           say("{:.1f} NM², holds {:.0f} %", 4 * sheet.radiusNm * sheet.radiusNm,
                               100 * sheet.containment)});
    for (int index = 0; Position & corner : sheet.corners) {
        corner = sailed(sheet.datum, along(sheet.driftDeg - 45 + 90 * index,
                                           sheet.radiusNm * std::numbers::sqrt2));
        sheet.lines.push_back({say("Corner {:c}", 'A' + index++), {}, formatPosition(corner)});
    }
}

} // namespace

Result<Worksheet> workOut(const Waypoint& lastKnown, double positionErrorNm, const Object& object,
                          const Environment& environment, const WorksheetChoices& choices,
                          Time datumAt)
{
    if (datumAt < lastKnown.time || datumAt - lastKnown.time > kLongest) {
        return fail("The datum's time must be within 10 days after the last known position's.");
    }
    const HandLeeway leeway = choices.leeway.value_or(object.hand);
    Worksheet sheet;
    sheet.lines.push_back({say("Last known position"), dayAndTime(lastKnown.time),
                           formatPosition(lastKnown.position)});
    Offset total;
    std::array<Offset, 2> sides;
    Time from = lastKnown.time;
    for (const Time to : endsOfIntervals(environment, from, datumAt)) {
        const Position here = sailed(lastKnown.position, total);
        const auto wind = knotsOf(environment.wind, here, from + (to - from) / 2);
        const auto current = knotsOf(environment.current, here, from + (to - from) / 2);
        if (!wind || !current) {
            return fail(wind ? current.error() : wind.error());
        }
        const double hours = toHours(to - from);
        const double windKn = lengthOf(*wind);
        const double leewayKn =
            windKn > 0 ? std::max(0.0, leeway.multiplier * windKn + leeway.modifierKn) : 0;
        const auto run = [&](double offDeg) {
            return (*current + along(bearingOf(*wind) + offDeg, leewayKn)) * hours;
        };
        total = total + run(0);
        sides = {sides[0] + run(-leeway.divergenceDeg), sides[1] + run(leeway.divergenceDeg)};
        sheet.lines.push_back({say("{}–{} leeway", formatHourMinute(from), formatHourMinute(to)),
                               say("{:g} × {:.1f} kn {:+g}; wind from {:03.0f}°", leeway.multiplier,
                                   windKn, leeway.modifierKn, wrapBearing(bearingOf(*wind) + 180)),
                               vectorWords(along(bearingOf(*wind), leewayKn), "kn")});
        sheet.lines.push_back({say("Current + leeway"),
                               say("({:.2f} kn to {:03.0f}° + leeway) × {:.2f} h",
                                   lengthOf(*current), bearingOf(*current), hours),
                               vectorWords(run(0), "NM")});
        from = to;
    }
    sheet.driftNm = lengthOf(total);
    sheet.driftDeg = bearingOf(total);
    sheet.datum = sailed(lastKnown.position, total);
    sheet.sides = {sailed(lastKnown.position, sides[0]), sailed(lastKnown.position, sides[1])};
    sheet.lines.push_back(
        {say("Total drift"), say("the sum of the intervals"), vectorWords(total, "NM")});
    sheet.lines.push_back({say("Datum"), dayAndTime(datumAt), formatPosition(sheet.datum), true});
    for (std::size_t side = 0; side < 2 && leeway.divergenceDeg > 0; ++side) {
        sheet.lines.push_back({side == 0 ? say("Left datum") : say("Right datum"),
                               say("leeway {:g}° off downwind", leeway.divergenceDeg),
                               formatPosition(sheet.sides.at(side))});
    }
    addErrors(sheet, positionErrorNm, choices, toHours(datumAt - lastKnown.time));
    if (const double apartNm = lengthOf(sides[0] - sides[1]); apartNm > 4 * sheet.errorNm) {
        sheet.lines.push_back({say("Divergence"), say("{:.1f} NM is more than 4E", apartNm),
                               say("search left and right apart")});
    }
    addArea(sheet, choices.safetyFactor);
    return sheet;
}

} // namespace watchdeck::search
