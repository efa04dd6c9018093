#include "core/watch/epirb/merging.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::epirb {

namespace {

using Source = Place::Source;

/// A clock elsewhere may be so far ahead of ours.
constexpr Duration kClockSlack = 10min;
/// SIT 185 gives times to the minute.
constexpr Duration kTimeStep = 1min;
/// A better position stands for so long against later, poorer ones that agree with it.
constexpr Duration kStandsFor = 10min;
/// Bursts with no identity that are further apart are not put together.
constexpr Duration kLongestGap = 6h;
constexpr double kUnstatedErrorM = 7500;
constexpr double kAlwaysAllowedM = 5000;
constexpr double kDriftMs = 3;
constexpr double kAircraftMs = 300;
constexpr double kFineM = 200;
/// The accuracy that Cospas-Sarsat asks of a fix.
constexpr double kPoorErrorM = 5000;
constexpr double kPoorQuality = 0.3;

bool isDoppler(const Place& place)
{
    return place.source == Source::DopplerA || place.source == Source::DopplerB;
}

double errorM(const Place& place)
{
    if (place.ellipse) {
        return place.ellipse->majorM;
    }
    return place.source == Source::Encoded ? kFineM : kUnstatedErrorM;
}

double distanceM(const Place& a, const Place& b)
{
    return rangeBearing(a.position, b.position).rangeM;
}

/// 1 is as far apart as their errors, and the way made between their times, can explain.
double strain(const Place& a, const Place& b, const Beacon& beacon)
{
    const double speed = std::max({beacon.identity.type == "ELT(DT)" ? kAircraftMs : kDriftMs,
                                   a.speedMs.value_or(0), b.speedMs.value_or(0)});
    const double way = speed * toSeconds(abs(a.at.time - b.at.time) + kTimeStep);
    return distanceM(a, b) / (kAlwaysAllowedM + 2 * (errorM(a) + errorM(b)) + way);
}

/// False if it tells nothing new of where the beacon is.
bool store(Beacon& beacon, const Place& place, Time now)
{
    const auto known = std::ranges::lower_bound(beacon.places, place.source, {}, &Place::source);
    if (known == beacon.places.end() || known->source != place.source) {
        beacon.places.insert(known, place);
        return true;
    }
    if (isLater(known->at.time, place.at.time, now, kSameBurst)) {
        return false;
    }
    // A beacon repeats its last fix, and a damaged burst gives only the coarse part of it.
    if (place.source == Source::Encoded &&
        (place.position == known->position ||
         (errorM(place) > 2 * errorM(*known) && distanceM(place, *known) < errorM(place)))) {
        known->at = place.at;
        return false;
    }
    *known = place;
    return true;
}

/// The position, found without the beacon's help, with which to compare the encoded one.
const Place* yardstick(const Beacon& beacon, const Place& encoded)
{
    const Place* best = nullptr;
    for (const Place& place : beacon.places) {
        if (place.source == Source::Encoded) {
            continue;
        }
        const bool isTwin = best != nullptr && isDoppler(*best) && isDoppler(place);
        if (best == nullptr || place.at.time > best->at.time + kStandsFor ||
            (isTwin && distanceM(place, encoded) < distanceM(*best, encoded))) {
            best = &place;
        }
    }
    return best;
}

void judgeConflict(Beacon& beacon)
{
    const Place* encoded = beacon.place(Source::Encoded);
    const Place* other = encoded != nullptr ? yardstick(beacon, *encoded) : nullptr;
    if (other == nullptr) {
        return;
    }
    // Once they disagree, it takes more than the passing of time to make them agree.
    Place compared = *other;
    compared.at = beacon.conflictM ? encoded->at : compared.at;
    const bool disagree = strain(*encoded, compared, beacon) > (beacon.conflictM ? 0.7 : 1);
    beacon.conflictM =
        disagree ? std::optional(std::round(distanceM(*encoded, *other))) : std::nullopt;
}

/// True for a position from a MEOSAR station, ours or another.
bool isFix(const Place& place)
{
    return place.source > Source::Confirmed && place.source < Source::Encoded;
}

bool isPoor(const Place& fix)
{
    return (fix.ellipse && fix.ellipse->majorM > kPoorErrorM) ||
           fix.quality.value_or(1) < kPoorQuality;
}

/// True for a poor fix that stands alone against the beacon's own receiver.
bool isDoubted(const Place& place, const Beacon& beacon)
{
    const Place* encoded = beacon.place(Source::Encoded);
    if (encoded == nullptr || !isFix(place) || !isPoor(place) ||
        (!beacon.conflictM && strain(place, *encoded, beacon) <= 1)) {
        return false;
    }
    // Or the mark would jump to and fro as good and poor bursts take turns.
    const auto bearsItOut = [&](const Place& other) {
        return isFix(other) && !isPoor(other) && abs(place.at.time - other.at.time) <= kStandsFor &&
               strain(place, other, beacon) <= 1 && strain(*encoded, other, beacon) > 1;
    };
    return std::ranges::none_of(beacon.history, [&](const Report& report) {
        return std::ranges::any_of(report.places, bearsItOut);
    });
}

/// The best of those that are as good as current at `time`. There is at least one.
Place choose(const Beacon& beacon, Time time)
{
    const auto rank = [&](const Place& place) {
        const bool isOvertaken = std::ranges::any_of(beacon.places, [&](const Place& later) {
            return later.source < Source::Encoded && later.at.time > place.at.time &&
                   strain(place, later, beacon) > 1 && !isDoubted(later, beacon);
        });
        const bool isFine =
            place.source == Source::Encoded && !beacon.conflictM && errorM(place) <= kFineM;
        const bool isInDoubt = isDoubted(place, beacon);
        const Source source = isInDoubt ? Source::Encoded : place.source;
        return std::tuple(abs(time - place.at.time) > kStandsFor, isOvertaken,
                          isFine ? Source::Fused : std::min(source, Source::DopplerA), isInDoubt,
                          -place.probability.value_or(0));
    };
    return *std::ranges::min_element(beacon.places, {}, rank);
}

void mergePlaces(Beacon& beacon, const Report& report, Time now)
{
    // A later pass, or a confirmation, does away with an earlier pair.
    if (std::ranges::any_of(report.places, [](const Place& place) {
            return isDoppler(place) || place.source == Source::Confirmed;
        })) {
        std::erase_if(beacon.places, [&](const Place& place) {
            return isDoppler(place) && !isLater(place.at.time, report.at.time, now);
        });
    }
    bool isNew = false;
    for (const Place& place : report.places) {
        const Place* confirmed = beacon.place(Source::Confirmed);
        if (!isDoppler(place) || confirmed == nullptr ||
            !isLater(confirmed->at.time, place.at.time, now)) {
            isNew = store(beacon, place, now) || isNew;
        }
    }
    judgeConflict(beacon);
    const Duration step = report.origin == Report::Origin::Sit185 ? kTimeStep : kSameBurst;
    if (isNew && (!beacon.shown || !isLater(beacon.shown->at.time, report.at.time, now, step))) {
        beacon.shown = choose(beacon, report.at.time);
    } else if (const Place* same = beacon.shown ? beacon.place(beacon.shown->source) : nullptr;
               same != nullptr && same->position == beacon.shown->position && !same->at.isOurs) {
        beacon.shown = *same;
    }
}

void mergeIdentity(Identity& known, const Identity& news)
{
    if (known.key.empty()) {
        known = news;
    }
    for (const auto member : {&Identity::type, &Identity::country, &Identity::callSign,
                              &Identity::aircraft, &Identity::emergency}) {
        known.*member = (news.*member).empty() ? known.*member : news.*member;
    }
    known.hexId = news.hexId.size() > known.hexId.size() ? news.hexId : known.hexId;
    known.mmsi = news.mmsi ? news.mmsi : known.mmsi;
    known.nature = news.nature == Nature::Security ? news.nature : known.nature;
}

void remember(Beacon& beacon, const Report& report)
{
    const auto same = std::ranges::find_if(beacon.history, [&](const Report& known) {
        return report.origin == Report::Origin::Solver && known.origin == report.origin &&
               abs(known.at.time - report.at.time) <= kSameBurst;
    });
    if (same != beacon.history.end()) {
        *same = same->hex.empty() || !report.hex.empty() ? report : *same;
        return;
    }
    ++beacon.reports;
    beacon.history.push_back(report);
    if (beacon.history.size() > Beacon::kMaxHistory) {
        // A centre's messages are few, and are not crowded out by bursts.
        const auto burst = std::ranges::find(beacon.history, "", &Report::digest);
        beacon.history.erase(burst < beacon.history.end() - 1 ? burst : beacon.history.begin());
    }
}

} // namespace

const Place* Beacon::place(Place::Source source) const
{
    const auto found = std::ranges::find(places, source, &Place::source);
    return found == places.end() ? nullptr : &*found;
}

bool isLater(Time news, Time known, Time now, Duration margin)
{
    const bool isNewsAhead = news > now + kClockSlack;
    const bool isKnownAhead = known > now + kClockSlack;
    return isNewsAhead == isKnownAhead ? news > known + margin : isKnownAhead;
}

bool isFresh(const Report& report, const Beacon& beacon, Time now)
{
    return std::ranges::all_of(std::array{beacon.calledAt, beacon.cancelledAt}, [&](auto known) {
        return !known || isLater(report.at.time, known->time, now, kSameBurst);
    });
}

void merge(Beacon& beacon, const News& news, Time now)
{
    const Report& report = news.report;
    mergeIdentity(beacon.identity, news.identity);
    const bool isLatest = isFresh(report, beacon, now);
    beacon.heardAt = now;
    if (!report.hex.empty() && (isLatest || beacon.hex.empty())) {
        beacon.hex = report.hex;
    }
    if (report.frequencyHz && !beacon.burst) {
        beacon.frequencyHz = report.frequencyHz;
    }
    if (news.burst &&
        (!beacon.burst || !isLater(beacon.burst->time, report.at.time, now, kSameBurst))) {
        beacon.burst = news.burst;
        beacon.frequencyHz = report.frequencyHz;
    }
    // A burst that was not read may itself be a cancellation.
    const bool isUnsure = news.burst && report.hex.empty() && beacon.isCancelled();
    std::optional<Moment>& latest = report.cancellation ? beacon.cancelledAt : beacon.calledAt;
    if (!isUnsure && (!latest || isLater(report.at.time, latest->time, now))) {
        latest = report.at;
    }
    if (beacon.cancelledAt && isLatest && !report.cancellation && !isUnsure) {
        beacon.cancelledAt.reset();
    }
    mergePlaces(beacon, report, now);
    remember(beacon, report);
}

void absorb(Beacon& beacon, const Beacon& unknown, Time now)
{
    for (const Report& report : unknown.history) {
        if (!isKnown(report, beacon)) {
            mergePlaces(beacon, report, now);
            remember(beacon, report);
        }
    }
    if (!beacon.burst && unknown.burst) {
        beacon.burst = unknown.burst;
        beacon.frequencyHz = unknown.frequencyHz;
    }
}

bool isKnown(const Report& report, const Beacon& beacon)
{
    return std::ranges::any_of(beacon.history, [&](const Report& known) {
        if (report.origin != Report::Origin::Solver) {
            return !report.digest.empty() && report.digest == known.digest;
        }
        return known.origin == report.origin && abs(known.at.time - report.at.time) <= kSameBurst &&
               (report.hex.empty() || !known.hex.empty()) &&
               report.places.size() <= known.places.size();
    });
}

bool couldBeFrom(const Report& burst, const Beacon& beacon)
{
    // A centre may give only the channel. Our own solver measures to a fraction of a hertz.
    const double toleranceHz = beacon.burst ? 50 : 2000;
    const bool hasFrequency = burst.frequencyHz && beacon.frequencyHz;
    if (!beacon.calledAt || abs(burst.at.time - beacon.calledAt->time) > kLongestGap ||
        (hasFrequency && std::abs(*burst.frequencyHz - *beacon.frequencyHz) > toleranceHz)) {
        return false;
    }
    if (burst.places.empty() || beacon.places.empty()) {
        return hasFrequency ? beacon.burst.has_value()
                            : !burst.frequencyHz && beacon.identity.nature == Nature::Unread &&
                                  !beacon.frequencyHz;
    }
    return std::ranges::any_of(beacon.places, [&](const Place& place) {
        return strain(burst.places.front(), place, beacon) <= 2;
    });
}

} // namespace watchdeck::epirb
