#include "core/training/world/look_out.h"

#include "core/search/sighting.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

constexpr double kAlongsideM = 60;
/// Someone who has just fallen is astern before anyone looks.
constexpr Duration kUnseenFor = 30s;

} // namespace

double steer(World& world, Body& body, Position goal, double speedKn, double turnRadiusM)
{
    Pose pose = world.poseOf(body);
    const RangeBearing way = rangeBearing(pose.position, goal);
    double turnDeg = way.rangeM > 0.01 ? wrapLongitude(way.bearingDeg - pose.headingDeg) : 0;
    if (turnRadiusM > 0) {
        constexpr double brakingKnPerM = 1.0 / 6;
        const double mostDeg = speedKn * search::kMsPerKnot / turnRadiusM / kRadiansPerDegree;
        // With the goal dead astern she turns to starboard, as the bridge advises.
        turnDeg = turnDeg < -170 ? mostDeg : std::clamp(turnDeg, -mostDeg, mostDeg);
        speedKn =
            pose.speedKn +
            std::clamp(std::min(speedKn, way.rangeM * brakingKnPerM) - pose.speedKn, -1.5, 1.0);
    }
    const double runM = std::min(speedKn * search::kMsPerKnot, turnRadiusM > 0 ? 1e9 : way.rangeM);
    pose.courseDeg = pose.headingDeg = search::wrapBearing(pose.headingDeg + turnDeg);
    pose.position = travel(pose.position, pose.courseDeg, runM);
    pose.speedKn = turnRadiusM > 0 || runM < way.rangeM ? speedKn : runM / search::kMsPerKnot;
    pose.turnDegPerMin = std::clamp(turnDeg * 60, -120.0, 120.0);
    body.offRoute = pose;
    return runM;
}

Casualty* lookOut(World& world, const Pose& pose, double runM, search::Craft craft, double searchKn,
                  bool isClosingIn)
{
    const Weather& weather = world.weather;
    for (Casualty& casualty : world.casualties) {
        if (casualty.foundAt || world.now < casualty.since + kUnseenFor) {
            continue;
        }
        const double rangeM = localDistanceM(pose.position, casualty.position);
        const double widthM =
            kMetresPerNm * search::sweepWidth(casualty.object->size, craft, searchKn,
                                              {weather.visibilityNm, weather.windKn, weather.seaM})
                               .nm();
        if (rangeM <= weather.visibilityNm * kMetresPerNm) {
            casualty.sightings += runM * search::sightingsPerMetre(rangeM, widthM);
        }
        if (casualty.sightings > casualty.sightingsNeeded ||
            (isClosingIn && rangeM < kAlongsideM)) {
            casualty.foundAt = world.now;
            return &casualty;
        }
    }
    return nullptr;
}

} // namespace watchdeck::training
