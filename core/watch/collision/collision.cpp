#include "core/watch/collision/collision.h"

#include "core/base/language.h"
#include "core/geo/units.h"
#include "core/watch/collision/approach.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "cpa";
constexpr std::string_view kLostType = "lost_target";
/// All targets are judged this often as own ship moves, and each also when it reports.
constexpr Duration kSweep = 5s;
/// An alarm holds while the approach is within the limits times this, and for kHold after: a
/// yawing boat must not raise it again and again.
constexpr double kRelease = 1.5;
constexpr Duration kHold = 60s;
constexpr double kUnderWayKn = 1;
/// Vessels at rest are passed closely on purpose, in every harbour.
constexpr double kShareOfLimitAtRest = 0.1;
constexpr double kTopClosingKn = 120;

double limitForM(const Target& target, double limitM)
{
    if (*target.fix->speedKn >= kUnderWayKn) {
        return limitM;
    }
    // Away from a berth the hull may lie on any side of the antenna.
    const ais::Dimensions size = target.particulars.dimensions.value_or(ais::Dimensions{});
    const int hullM =
        target.fix->status == ais::kStatusMoored ? 0 : std::max(size.toBow, size.toStern);
    return std::min(limitM, limitM * kShareOfLimitAtRest + hullM);
}

} // namespace

LogLine CollisionLimits::describe() const
{
    return {"setting",
            {},
            cpaNm > 0 ? say("Closest-approach alarm set to {} within {}", formatDistance(cpaNm),
                            formatDuration(tcpa))
                      : say("Closest-approach alarm turned off")};
}

Collision::Collision(Hub& hub, Alerts& alerts, const Tracks& tracks)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_tracks(tracks)
{
    hub.add(*this);
    hub.applies<CollisionLimits>([this](const CollisionLimits& chosen) { m_chosen = chosen; });
    hub.obeys<CollisionLimits>([this](const CollisionLimits& chosen) { return setLimits(chosen); });
    hub.listens<TargetMoved>([this](const TargetMoved& move) { moved(move); });
}

CollisionLimits Collision::limits() const
{
    const auto& configured = m_hub.settings().collision;
    return m_chosen.value_or(CollisionLimits{configured.cpaNm, configured.tcpa});
}

Result<void> Collision::setLimits(const CollisionLimits& limits)
{
    if (limits.cpaNm < 0 || limits.cpaNm > CollisionLimits::kMaxCpaNm || limits.tcpa <= 0s ||
        limits.tcpa > CollisionLimits::kMaxTcpa) {
        return fail("the limits must be from 0 to {} NM, and up to {}", CollisionLimits::kMaxCpaNm,
                    formatDuration(CollisionLimits::kMaxTcpa));
    }
    m_hub.record(limits);
    return {};
}

void Collision::moved(const TargetMoved& move)
{
    const Target& own = m_tracks.ownShip();
    if (!own.fix || own.isLost(m_hub.now()) || limits().cpaNm <= 0) {
        return;
    }
    // A station ashore may have a GNSS receiver, but nothing will run it down.
    if (m_hub.settings().role != Role::Bridge && own.fix->speedKn.value_or(0) < kUnderWayKn) {
        return;
    }
    if (move.target.mmsi != kOwnShip) {
        judge(move.target);
    } else if (own.fix->time.time_since_epoch() / kSweep !=
               move.fromTime.time_since_epoch() / kSweep) {
        for (const Target& target : m_tracks.targets()) {
            judge(target);
        }
    }
}

void Collision::judge(const Target& target)
{
    const Time now = m_hub.now();
    const TargetFix& own = *m_tracks.ownShip().fix;
    const CollisionLimits limit = limits();
    const double reachNm = kRelease * (limit.cpaNm + kTopClosingKn * toSeconds(limit.tcpa) / 3600);
    if (!target.isVessel() || !target.fix ||
        std::abs(target.fix->position.lat - own.position.lat) * 60 > reachNm) {
        return;
    }
    Alert alert{.subject = target.mmsi.toString(),
                .source = target.fix->source,
                .position = target.fix->position,
                .positionAt = target.fix->time};
    const bool isRaised = m_alerts.isPresent(kType, alert.subject);
    const bool isLost = target.isLost(now);
    // Once acknowledged, the warning lasts as long as the danger: a weak signal comes and goes.
    const Alert* warning = m_alerts.find(kLostType, alert.subject);
    const bool isKnownWeak = warning != nullptr && !warning->needsAcknowledgement();
    if (!isLost && !isKnownWeak) {
        m_alerts.clear(kLostType, alert.subject);
    }
    const auto approach = closestApproach(own, *target.fix, now);
    if (!approach || !approach->timeTo || (isLost && !isRaised)) {
        return;
    }
    const double slack = isRaised ? kRelease : 1;
    if (approach->distanceM > limitForM(target, limit.cpaNm * kMetresPerNm) * slack ||
        *approach->timeTo < 0s || *approach->timeTo > limit.tcpa * slack) {
        return;
    }
    alert.expiresAt = now + kHold;
    alert.selfClearing = true;
    if (isLost || isKnownWeak) {
        Alert lost = alert;
        lost.type = kLostType;
        lost.priority = Priority::Warning;
        lost.title = isLost ? say("Dangerous target lost: {}", target.label())
                            : say("Dangerous target heard again: {}", target.label());
        lost.text =
            isLost ? say("Its reports have stopped. Its approach is reckoned from the last one.")
                   : say("Its reports have had gaps, and may stop again.");
        lost.advice = say("Find it by eye or radar.");
        m_alerts.raise(std::move(lost));
    }
    alert.type = kType;
    alert.priority = Priority::Alarm;
    alert.title = say("Close approach: {}", target.label());
    alert.text =
        say("CPA {} in {}.", formatRange(approach->distanceM), formatDuration(*approach->timeTo));
    alert.advice =
        say("Take its bearing by eye or radar, and act early under the collision rules.");
    m_alerts.raise(std::move(alert));
}

void Collision::save(Snapshot& snapshot) const
{
    if (m_chosen) {
        snapshot.add(*m_chosen);
    }
}

} // namespace watchdeck
