#include "core/watch/tracks/own_ship.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/tracks/ais_rules.h"

#include <cmath>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "position_lost";
/// A source that has been quiet for this long gives way to another.
constexpr Duration kFresh = 5s;
/// An acknowledged warning stays until fixes have come for this long, so that a receiver that comes
/// and goes does not sound at every gap.
constexpr Duration kSteady = 3min;

/// Keeps the wait for the first fix after a start going across a snapshot.
struct FixAwaited {
    static constexpr std::string_view kKind = "fix_awaited";
    Time since;

    static void fields(auto& self, auto& field) { field("since_t", self.since); }
};

/// Less is better: RMC has the motion too, and a transponder's report can be minutes apart.
int rankOf(std::string_view source)
{
    if (source.ends_with("RMC")) {
        return 0;
    }
    return source.ends_with("VDO") ? 2 : 1;
}

} // namespace

OwnShip::OwnShip(Hub& hub, Alerts& alerts, Tracks& tracks)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_tracks(tracks)
{
    hub.add(*this);
    hub.applies<Start>([this](const Start&) { m_startedAt = m_hub.now(); });
    hub.applies<FixAwaited>([this](const FixAwaited& wait) { m_startedAt = wait.since; });
    // Own instruments are never late, so a logged time that says so is a wrong clock. Reckoning
    // from it would displace the MOB mark and every closest approach.
    hub.listens<Received<nmea::Fix>>([this](const Received<nmea::Fix>& received) {
        if (const nmea::Fix& fix = received.message; fix.position) {
            offer({m_hub.now(), rounded(*fix.position), fix.speedKn, fix.courseDeg}, received.link,
                  received.address);
        }
    });
    hub.listens<Received<ais::Message>>([this](const Received<ais::Message>& received) {
        const ais::Message& message = received.message;
        if (message.own && message.position && message.mmsi == m_tracks.ownMmsi()) {
            offer(fixFrom(message, m_hub.now(), {}), received.link, received.address);
        }
    });
    hub.listens<Received<nmea::Motion>>([this](const auto& received) {
        m_motion = received.message;
        m_motionAt = m_hub.now();
    });
    hub.listens<Received<nmea::Heading>>([this](const auto& received) {
        m_headingDeg = received.message.trueDeg;
        m_headingAt = m_hub.now();
    });
}

void OwnShip::offer(TargetFix fix, const std::string& link, const std::string& address)
{
    const Time now = m_hub.now();
    fix.source = link.empty() ? address : link + ' ' + address;
    const auto& last = m_tracks.ownShip().fix;
    if (last && last->source != fix.source && now - last->time <= kFresh &&
        rankOf(fix.source) >= rankOf(last->source)) {
        return;
    }
    if (!fix.speedKn && now - m_motionAt <= kFresh) {
        fix.speedKn = m_motion.speedKn;
        fix.courseDeg = m_motion.courseDeg;
    }
    if (now - m_headingAt <= kFresh) {
        fix.headingDeg = static_cast<int>(std::lround(m_headingDeg) % 360);
    }
    fix.lostAt = now + (rankOf(fix.source) == 2 ? 4min : kLostAfter);
    m_tracks.reportPosition(kOwnShip, TargetKind::OwnShip, std::move(fix));
    const Alert* raised = m_alerts.find(kType, kOwnShip.toString());
    if (raised == nullptr || m_tracks.ownShip().isLost(now)) {
        return;
    }
    if (raised->needsAcknowledgement()) {
        m_alerts.clear(kType, kOwnShip.toString());
    } else if (!raised->expiresAt) {
        Alert recovering = *raised;
        recovering.title = say("Own position is back");
        recovering.text = say("This ends after {} of steady fixes.", formatDuration(kSteady));
        recovering.advice.clear();
        recovering.expiresAt = now + kSteady;
        m_alerts.raise(std::move(recovering));
    }
}

std::optional<Time> OwnShip::nextDeadline() const
{
    const auto& fix = m_tracks.ownShip().fix;
    if (m_hub.settings().role != Role::Bridge || !fix) {
        return std::nullopt;
    }
    if (const Alert* raised = m_alerts.find(kType, kOwnShip.toString());
        raised != nullptr && raised->state != AlertState::Rectified && !raised->expiresAt) {
        return std::nullopt;
    }
    return std::max(fix->lostAt, m_startedAt + kLostAfter);
}

void OwnShip::onDeadline()
{
    m_alerts.raise({.type = std::string(kType),
                    .subject = kOwnShip.toString(),
                    .priority = Priority::Warning,
                    .title = say("Own position lost"),
                    .text = say("No valid fix is coming in."),
                    .advice = say("Closest-approach alarms are off, and the MOB key marks the last "
                                  "known position. Check the GNSS receiver and its aerial."),
                    .source = m_tracks.ownShip().fix->source,
                    .selfClearing = true});
}

void OwnShip::shiftTimes(Duration by)
{
    shiftEach(by, m_startedAt, m_motionAt, m_headingAt);
}

void OwnShip::save(Snapshot& snapshot) const
{
    if (m_hub.now() < m_startedAt + kLostAfter) {
        snapshot.add(FixAwaited{m_startedAt});
    }
}

} // namespace watchdeck
