#include "core/watch/tracks/tracks.h"

#include "core/base/language.h"
#include "core/watch/tracks/ais_rules.h"

#include <algorithm>
#include <unordered_set>

namespace watchdeck {

namespace {

/// Two copies of one message, heard by two receivers, come closer together than this.
constexpr Duration kEcho = 2s;
/// When nothing has confirmed the old position for so many reports, it is the one that is wrong.
constexpr int kMostJumps = 3;

bool isReachable(TargetKind kind, Position from, Duration elapsed, Position to)
{
    constexpr double slackM = 0.5 * kMetresPerNm;
    const double topSpeedKn = kind == TargetKind::Aircraft ? 700 : 80;
    return localDistanceM(from, to) <=
           slackM + topSpeedKn * kMetresPerNm * toSeconds(abs(elapsed)) / 3600;
}

bool hasParticulars(const ais::Message& message)
{
    return message.type == 5 || message.type == 19 || message.type == 21 || message.type == 24;
}

} // namespace

Tracks::Tracks(Hub& hub, Alerts& alerts)
    : m_hub(hub)
    , m_alerts(alerts)
{
    hub.add(*this);
    hub.listens<Received<ais::Message>>([this](const auto& received) { receive(received); });
    hub.applies<PositionReported>([this](const PositionReported& report) {
        Target& target = obtain(report.mmsi, report.kind);
        const TargetFix& fix = report.fix;
        target.kind = report.kind;
        target.fix = fix;
        target.track.add({fix.time, fix.position, fix.speedKn, fix.courseDeg});
    });
    hub.applies<ParticularsReported>([this](const ParticularsReported& report) {
        obtain(report.mmsi, report.kind).particulars = report.particulars;
    });
    hub.applies<Doubt>([this](const Doubt& doubt) {
        if (doubt.position || !doubt.name.empty() || !doubt.callSign.empty()) {
            m_doubts[doubt.mmsi] = doubt;
        } else {
            m_doubts.erase(doubt.mmsi);
        }
    });
    hub.applies<TargetsDropped>([this](const TargetsDropped& dropped) {
        for (const Mmsi mmsi : dropped.targets) {
            drop(mmsi);
        }
    });
    hub.applies<TargetRestored>([this](const TargetRestored& restored) {
        obtain(restored.target.mmsi, restored.target.kind) = restored.target;
    });
    hub.applies<AlertChanged>([this](const AlertChanged&) { m_allHeld = m_targets.empty(); });
    hub.applies<OwnIdentity>([this](const OwnIdentity& own) {
        m_ownMmsi = own.mmsi;
        drop(own.mmsi);
    });
}

const Target* Tracks::find(Mmsi mmsi) const
{
    if (mmsi == kOwnShip) {
        return &m_ownShip;
    }
    const auto found = m_indices.find(mmsi.value);
    return found == m_indices.end() ? nullptr : &m_targets[found->second];
}

void Tracks::receive(const Received<ais::Message>& received)
{
    const ais::Message& message = received.message;
    const auto kind = kindOfSender(message);
    if (!kind) {
        return;
    }
    if (message.own) {
        if (kind == TargetKind::ClassA || kind == TargetKind::ClassB) {
            if (m_ownMmsi != message.mmsi) {
                m_hub.record(OwnIdentity{message.mmsi});
            }
            reportParticulars(kOwnShip, TargetKind::OwnShip, message);
        }
        return;
    }
    if (message.mmsi == m_ownMmsi || !hasRoomFor(message.mmsi)) {
        return;
    }
    reportParticulars(message.mmsi, *kind, message);
    const Target* known = find(message.mmsi);
    // A long-range report is rounded to 185 m, and is no news beside a fresh exact one.
    const bool isCoarser = message.type == 27 && known != nullptr && known->fix &&
                           received.sentAt - known->fix->time < 60s;
    if (message.position && !isCoarser) {
        TargetFix fix = fixFrom(message, received.sentAt, received.link);
        fix.lostAt = fix.time +
                     std::max(lostAfter(message, *kind), m_hub.settings().traffic.lostAfterAtLeast);
        reportPosition(message.mmsi, *kind, std::move(fix));
    }
}

bool Tracks::hasRoomFor(Mmsi mmsi)
{
    const std::size_t limit = m_hub.settings().traffic.maxTargets;
    if (m_targets.size() < limit || mmsi.beaconKind() || find(mmsi) != nullptr) {
        return true;
    }
    const Alert* raised = m_alerts.find("target_limit", "traffic");
    if (raised == nullptr || m_hub.now() - raised->heardAt >= 1min) {
        m_alerts.raise(
            {.type = "target_limit",
             .subject = "traffic",
             .priority = Priority::Warning,
             .title = say("The target table is full"),
             .text = say("{} targets are held, and new vessels are not shown. "
                         "Distress beacons always are.",
                         limit),
             .advice = say("Raise max_targets in the configuration, or narrow the feed."),
             .selfClearing = true,
             .expiresAt = m_hub.now() + 10min});
    }
    return false;
}

Doubt Tracks::doubtAbout(Mmsi mmsi) const
{
    const auto found = m_doubts.find(mmsi);
    return found == m_doubts.end() ? Doubt{mmsi} : found->second;
}

void Tracks::reportPosition(Mmsi mmsi, TargetKind kind, TargetFix fix)
{
    std::optional<Position> from;
    Time fromTime;
    if (const Target* target = find(mmsi); target != nullptr && target->fix) {
        const TargetFix& last = *target->fix;
        // A weak call may be heard only once, and what went before may be another beacon's test.
        const bool isFirstCall = kind == TargetKind::Beacon &&
                                 fix.status == ais::kStatusBeaconActive &&
                                 last.status != fix.status;
        if (!isFirstCall && (fix.time < last.time || !believes(*target, fix))) {
            return;
        }
        // After a confirmed jump the vessel has not sailed the line between the two places.
        const bool sailed = isReachable(kind, last.position, fix.time - last.time, fix.position);
        from = sailed ? last.position : fix.position;
        fromTime = last.time;
    }
    m_hub.record(PositionReported{mmsi, kind, std::move(fix)});
    m_hub.publish(TargetMoved{*find(mmsi), from, fromTime});
}

bool Tracks::believes(const Target& target, const TargetFix& fix)
{
    const TargetFix& last = *target.fix;
    const bool isNear = isReachable(target.kind, last.position, fix.time - last.time, fix.position);
    if (isNear && !m_doubts.contains(target.mmsi)) {
        return true;
    }
    Doubt doubt = doubtAbout(target.mmsi);
    const Duration sinceDoubt = fix.time - doubt.positionAt;
    if (!isNear && doubt.position == fix.position && sinceDoubt < kEcho) {
        return false;
    }
    const bool believed =
        isNear || doubt.jumps >= kMostJumps ||
        (doubt.position && isReachable(target.kind, *doubt.position, sinceDoubt, fix.position));
    if (!believed || doubt.position) {
        doubt.position = believed ? std::nullopt : std::optional(fix.position);
        doubt.positionAt = fix.time;
        doubt.jumps = believed ? 0 : doubt.jumps + 1;
        m_hub.record(std::move(doubt));
    }
    return believed;
}

void Tracks::reportParticulars(Mmsi mmsi, TargetKind kind, const ais::Message& message)
{
    if (!hasParticulars(message)) {
        return;
    }
    const Target* target = find(mmsi);
    const Particulars known = target != nullptr ? target->particulars : Particulars{};
    const Doubt before = doubtAbout(mmsi);
    Doubt doubt = before;

    // Another name or call sign is believed when a later message says it again.
    const bool isLater = m_hub.now() - before.namedAt >= kEcho;
    const auto accepts = [&](const std::string& held, const std::string& heard,
                             std::string& doubted) {
        if (heard.empty()) {
            return true;
        }
        const bool believed = held.empty() || heard == held || (heard == doubted && isLater);
        if (!believed && heard != doubted) {
            doubt.namedAt = m_hub.now();
        }
        doubted = believed ? std::string() : heard;
        return believed;
    };
    const bool nameHolds = accepts(known.name, message.name, doubt.name);
    const bool callSignHolds = accepts(known.callSign, message.callSign, doubt.callSign);
    if (doubt != before) {
        m_hub.record(std::move(doubt));
    }
    if (Particulars next = merged(known, message); nameHolds && callSignHolds && next != known) {
        m_hub.record(ParticularsReported{mmsi, kind, std::move(next)});
    }
}

std::optional<Time> Tracks::nextDeadline() const
{
    if (m_allHeld) {
        return std::nullopt;
    }
    return std::chrono::floor<std::chrono::minutes>(m_hub.now()) + 1min;
}

void Tracks::onDeadline()
{
    std::unordered_set<std::string_view> alerted;
    for (const auto& [id, alert] : m_alerts.open()) {
        alerted.insert(alert.subject);
    }
    TargetsDropped dropped;
    m_allHeld = true;
    for (const Target& target : m_targets) {
        const Time lostAt =
            target.fix ? std::max(target.fix->lostAt, target.heardAt) : target.heardAt;
        if (m_hub.now() - lostAt < m_hub.settings().traffic.keepLost) {
            m_allHeld = false;
        } else if (!alerted.contains(target.mmsi.toString())) {
            dropped.targets.push_back(target.mmsi);
        }
    }
    if (!dropped.targets.empty()) {
        m_hub.record(std::move(dropped));
    }
}

void Tracks::shiftTimes(Duration by)
{
    const auto shift = [by](Target& target) {
        target.heardAt += by;
        target.track.shift(by);
        if (target.fix) {
            shiftEach(by, target.fix->time, target.fix->lostAt);
        }
    };
    std::ranges::for_each(m_targets, shift);
    shift(m_ownShip);
    for (auto& [mmsi, doubt] : m_doubts) {
        shiftEach(by, doubt.positionAt, doubt.namedAt);
    }
}

void Tracks::save(Snapshot& snapshot) const
{
    if (m_ownMmsi) {
        snapshot.add(OwnIdentity{*m_ownMmsi});
    }
    snapshot.add(TargetRestored{m_ownShip});
    for (const Target& target : m_targets) {
        snapshot.add(TargetRestored{target});
    }
    for (const auto& [mmsi, doubt] : m_doubts) {
        snapshot.add(doubt);
    }
}

Target& Tracks::obtain(Mmsi mmsi, TargetKind kind)
{
    m_allHeld = false;
    Target* target = &m_ownShip;
    if (mmsi != kOwnShip) {
        const auto [entry, isNew] = m_indices.try_emplace(mmsi.value, m_targets.size());
        if (isNew) {
            m_targets.push_back({mmsi, kind});
        }
        target = &m_targets[entry->second];
    }
    target->heardAt = m_hub.now();
    return *target;
}

void Tracks::drop(Mmsi mmsi)
{
    m_doubts.erase(mmsi);
    const auto found = m_indices.find(mmsi.value);
    if (found == m_indices.end()) {
        return;
    }
    const std::size_t index = found->second;
    m_indices[m_targets.back().mmsi.value] = index;
    m_indices.erase(mmsi.value);
    std::swap(m_targets[index], m_targets.back());
    m_targets.pop_back();
}

} // namespace watchdeck
