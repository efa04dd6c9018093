#include "core/watch/tracks/ais_rules.h"

namespace watchdeck {

namespace {

constexpr Duration kSlowReporter = 18min;

Duration lostAfterClassA(const ais::Message& message)
{
    const double speedKn = message.speedKn.value_or(0);
    const bool madeFast =
        message.status == ais::kStatusAnchored || message.status == ais::kStatusMoored;
    if (madeFast && speedKn <= 3) {
        return kSlowReporter;
    }
    if (speedKn <= 14) {
        return 60s;
    }
    return speedKn <= 23 ? 36s : 30s;
}

Duration lostAfterClassB(const ais::Message& message)
{
    const double speedKn = message.speedKn.value_or(0);
    if (speedKn <= 2) {
        return kSlowReporter;
    }
    if (message.carrierSense || speedKn <= 14) {
        return 180s;
    }
    return speedKn <= 23 ? 90s : 30s;
}

} // namespace

std::optional<TargetKind> kindOfSender(const ais::Message& message)
{
    switch (message.type) {
    case 1:
    case 2:
    case 3:
    case 5:
    case 27:
        return message.mmsi.beaconKind() ? TargetKind::Beacon : TargetKind::ClassA;
    case 18:
    case 19:
    case 24:
        return message.mmsi.beaconKind() ? TargetKind::Beacon : TargetKind::ClassB;
    case 4:
        return TargetKind::BaseStation;
    case 9:
        return TargetKind::Aircraft;
    case 21:
        return TargetKind::Aid;
    default:
        return std::nullopt;
    }
}

Duration lostAfter(const ais::Message& message, TargetKind kind)
{
    if (message.type == 27) {
        return kSlowReporter;
    }
    switch (kind) {
    case TargetKind::ClassA:
        return lostAfterClassA(message);
    case TargetKind::ClassB:
        return lostAfterClassB(message);
    case TargetKind::Aid:
    case TargetKind::Beacon:
        return kSlowReporter;
    default:
        return 60s;
    }
}

TargetFix fixFrom(const ais::Message& message, Time time, const std::string& source)
{
    return {.time = time,
            .position = *message.position,
            .speedKn = message.speedKn,
            .courseDeg = message.courseDeg,
            .headingDeg = message.headingDeg,
            .turnDirection = message.turnDirection == 0 ? std::nullopt : message.turnDirection,
            .status = message.status,
            .altitudeM = message.altitudeM,
            .source = source};
}

Particulars merged(Particulars known, const ais::Message& message)
{
    const auto takeText = [](std::string& to, const std::string& from) {
        to = from.empty() ? to : from;
    };
    const auto take = [](auto& to, const auto& from) { to = from ? from : to; };
    takeText(known.name, message.name);
    takeText(known.callSign, message.callSign);
    take(known.imo, message.imo);
    take(known.shipType, message.shipType);
    take(known.aidType, message.aidType);
    take(known.dimensions, message.dimensions);
    if (message.type == 5) {
        known.draughtM = message.draughtM;
        known.destination = message.destination;
        known.eta = message.eta;
    } else if (message.type == 21) {
        known.virtualAid = message.virtualAid;
    }
    return known;
}

} // namespace watchdeck
