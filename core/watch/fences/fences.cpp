#include "core/watch/fences/fences.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/units.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "geofence";
constexpr std::string_view kEnter = "enter";
constexpr std::string_view kLeave = "leave";
constexpr std::string_view kSpeed = "speed";
/// A speeding alert holds until the vessel is this much under the limit.
constexpr double kSpeedMarginKn = 0.5;

std::string instanceOf(FenceId id, std::string_view rule)
{
    return fmt::format("{} {}", id, rule);
}

bool watches(const Fence& fence, const Target& target)
{
    if (fence.vessels.empty() && !fence.ownShip) {
        return target.isVessel();
    }
    return (fence.ownShip && target.mmsi == kOwnShip) ||
           std::ranges::binary_search(fence.vessels, target.mmsi);
}

Result<void> validateRules(const Fence& fence)
{
    if (fence.priority == Priority::Distress) {
        return fail("a fence raises an alarm, a warning or a caution, not distress");
    }
    if (fence.name.size() > Fences::kMaxNameBytes || fence.vessels.size() > Fences::kMaxVessels) {
        return fail("a fence has a name of at most {} bytes, and at most {} vessels",
                    Fences::kMaxNameBytes, Fences::kMaxVessels);
    }
    if (fence.marginM < 0 || fence.marginM > 100'000 || fence.dwell < 0s || fence.dwell > 24h ||
        fence.speedLimitKn.value_or(0) < 0) {
        return fail("the margin must be 0 to 100 km, the dwell time 0 to 24 h, and the speed "
                    "limit not negative");
    }
    return validate(fence.shape);
}

} // namespace

Fences::Fences(Hub& hub, Alerts& alerts, const Tracks& tracks)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_tracks(tracks)
{
    hub.add(*this);
    hub.applies<SetFence>([this](const SetFence& fact) {
        const Fence& fence = fact.fence;
        m_lastId = std::max(m_lastId, fence.id);
        m_fences[fence.id] = fence;
        m_areas.insert_or_assign(fence.id, Area(fence.shape, fence.marginM));
    });
    hub.applies<RemoveFence>([this](const RemoveFence& fact) { forget(fact.fence); });
    hub.applies<FenceCount>([this](const FenceCount& count) { m_lastId = count.lastId; });
    hub.applies<Presence>([this](const Presence& presence) { store(presence); });
    hub.applies<TargetsDropped>([this](const TargetsDropped& dropped) {
        for (const Mmsi mmsi : dropped.targets) {
            for (auto next = m_presences.lower_bound({mmsi, 0});
                 next != m_presences.end() && next->first.first == mmsi;) {
                store({(next++)->first.second, mmsi});
            }
        }
    });
    hub.obeys<SetFence>([this](const SetFence& command) { return set(command.fence); });
    hub.obeys<RemoveFence>([this](const RemoveFence& command) { return remove(command.fence); });
    hub.listens<TargetMoved>([this](const TargetMoved& move) { moved(move); });
}

Result<void> Fences::set(Fence fence)
{
    if (auto valid = validateRules(fence); !valid) {
        return valid;
    }
    if (fence.id == 0 && m_fences.size() >= kMaxFences) {
        return fail("there are {} fences already, which is the limit", kMaxFences);
    }
    if (fence.id != 0 && !m_fences.contains(fence.id)) {
        return fail("there is no fence {}", fence.id);
    }
    const FenceId id = fence.id = fence.id != 0 ? fence.id : m_lastId + 1;
    fence.name = trim(fence.name).empty() ? say("Fence {}", id) : trim(fence.name);
    std::ranges::sort(fence.vessels);
    const bool isSameLine = m_fences.contains(id) && m_fences.at(id).shape == fence.shape;
    m_hub.record(SetFence{fence});

    // Drawing a line round a vessel is not a crossing: each is judged as at its first fix. If the
    // line has not moved, a crossing that is waiting out its dwell time still counts.
    const auto place = [&](const Target& target) {
        const bool isKnown = m_presences.contains({target.mmsi, id});
        if (target.fix && watches(fence, target)) {
            judge(fence, m_areas.at(id), target,
                  isSameLine && isKnown ? std::optional(target.fix->position) : std::nullopt);
        } else if (isKnown) {
            m_hub.record(Presence{id, target.mmsi});
        }
    };
    std::ranges::for_each(m_tracks.targets(), place);
    place(m_tracks.ownShip());
    endAlertsThatNoLongerHold(id);
    return {};
}

Result<void> Fences::remove(FenceId id)
{
    const auto found = m_fences.find(id);
    if (found == m_fences.end()) {
        return fail("there is no fence {}", id);
    }
    m_hub.record(RemoveFence{id, found->second.name});
    endAlertsThatNoLongerHold(id);
    return {};
}

void Fences::endAlertsThatNoLongerHold(FenceId id)
{
    const auto isOurs = [prefix = instanceOf(id, {})](const Alert& alert) {
        return alert.type == kType && alert.instance.starts_with(prefix);
    };
    const auto fence = m_fences.find(id);
    for (const Alert& alert : m_alerts.select(isOurs)) {
        const Target* target = m_tracks.find(Mmsi::parse(alert.subject).value_or(Mmsi{}));
        bool holds = false;
        if (fence != m_fences.end() && target != nullptr && watches(fence->second, *target)) {
            const Presence presence = presenceOf({target->mmsi, id});
            holds =
                (alert.instance.ends_with(kEnter) && fence->second.onEnter && presence.inside) ||
                (alert.instance.ends_with(kLeave) && fence->second.onLeave && !presence.inside) ||
                (alert.instance.ends_with(kSpeed) && presence.speeding);
        }
        if (!holds) {
            m_alerts.clear(kType, alert.subject, alert.instance);
        }
    }
}

void Fences::moved(const TargetMoved& move)
{
    const Target& target = move.target;
    const Position to = target.fix->position;
    const auto first = m_presences.lower_bound({target.mmsi, 0});
    const bool isNearAny = first != m_presences.end() && first->first.first == target.mmsi;
    for (const auto& [id, area] : m_areas) {
        if (area.mayTouch(move.from.value_or(to), to) ||
            (isNearAny && m_presences.contains({target.mmsi, id}))) {
            if (const Fence& fence = m_fences.at(id); watches(fence, target)) {
                judge(fence, area, target, move.from);
            }
        }
    }
}

void Fences::judge(const Fence& fence, const Area& area, const Target& target,
                   std::optional<Position> from)
{
    const Presence before = presenceOf({target.mmsi, fence.id});
    const Position to = target.fix->position;
    if (!from && before == Presence{fence.id, target.mmsi} && !area.mayTouch(to, to)) {
        return;
    }
    Presence presence = before;
    const double distanceM = area.signedDistanceM(to);
    if (from) {
        judgeCrossing(fence, area, target, *from, distanceM, presence);
    } else if (!presence.unsettled || std::abs(distanceM) > fence.marginM) {
        presence.inside = distanceM < 0;
        presence.unsettled = presence.settlesInside = false;
        presence.settlesAt.reset();
    }
    judgeSpeed(fence, target, distanceM < 0, presence);
    if (presence != before) {
        m_hub.record(presence);
    }
}

void Fences::judgeCrossing(const Fence& fence, const Area& area, const Target& target,
                           Position from, double distanceM, Presence& presence)
{
    const Position to = target.fix->position;
    const bool inside = distanceM < 0;
    const bool isClear = std::abs(distanceM) > fence.marginM;
    // Both fixes are outside, but the leg between them is not.
    auto passage = inside ? std::nullopt : area.crossing(from, to);
    const double fromDistanceM = passage ? area.signedDistanceM(from) : 0;
    if (fromDistanceM <= 0) {
        passage.reset();
    }

    if (!presence.unsettled && inside != presence.inside) {
        cross(fence, target, to, presence);
    } else if (passage && !presence.inside &&
               (!presence.unsettled || (isClear && fromDistanceM > fence.marginM))) {
        cross(fence, target, *passage, presence);
    }
    if (!presence.unsettled || !isClear) {
        presence.settlesAt.reset();
        presence.settlesInside = false;
    } else if (!presence.settlesAt || presence.settlesInside != inside || passage) {
        presence.settlesAt = m_hub.now() + fence.dwell;
        presence.settlesInside = inside;
    }
}

void Fences::cross(const Fence& fence, const Target& target, Position where, Presence& presence)
{
    presence.inside = !presence.inside;
    presence.unsettled = true;
    const bool entered = presence.inside;
    m_alerts.clear(kType, target.mmsi.toString(), instanceOf(fence.id, entered ? kLeave : kEnter));
    if (entered ? fence.onEnter : fence.onLeave) {
        raise(fence, target, entered ? kEnter : kLeave, rounded(where),
              entered ? say("{} entered {}", target.label(), fence.name)
                      : say("{} left {}", target.label(), fence.name),
              where == target.fix->position ? say("It crossed the fence.")
                                            : say("It passed through between two reports."));
    }
}

void Fences::judgeSpeed(const Fence& fence, const Target& target, bool inside, Presence& presence)
{
    const auto speedKn = target.fix->speedKn;
    const auto isOver = [&](double marginKn) {
        return inside && fence.speedLimitKn && speedKn > *fence.speedLimitKn - marginKn;
    };
    if (!presence.speeding) {
        // A late report is news when it arrives, but not when a fence is drawn afterwards.
        if (isOver(0) && (target.heardAt == m_hub.now() || !target.isLost(m_hub.now()))) {
            presence.speeding = true;
            raise(fence, target, kSpeed, target.fix->position,
                  say("{} too fast in {}", target.label(), fence.name),
                  say("{} where the limit is {}.", formatSpeed(*speedKn),
                      formatSpeed(*fence.speedLimitKn, kAnyDecimals)));
        }
    } else if (isOver(std::min(kSpeedMarginKn, fence.speedLimitKn.value_or(0) / 2))) {
        presence.slowSince.reset();
    } else {
        presence.slowSince = presence.slowSince.value_or(m_hub.now());
        if (m_hub.now() - *presence.slowSince >= fence.dwell || !fence.speedLimitKn) {
            presence.speeding = false;
            presence.slowSince.reset();
            m_alerts.clear(kType, target.mmsi.toString(), instanceOf(fence.id, kSpeed));
        }
    }
}

void Fences::raise(const Fence& fence, const Target& target, std::string_view rule, Position where,
                   std::string title, std::string text)
{
    m_alerts.raise({.type = std::string(kType),
                    .subject = target.mmsi.toString(),
                    .instance = instanceOf(fence.id, rule),
                    .priority = fence.priority,
                    .title = std::move(title),
                    .text = std::move(text),
                    .source = target.fix->source,
                    .position = where,
                    .positionAt = target.fix->time});
}

const Fence* Fences::zoneAt(Position position) const
{
    const Fence* found = nullptr;
    for (const auto& [id, fence] : m_fences) {
        const bool isBetter =
            fence.zone == Zone::Harbour || (fence.zone == Zone::Safe && found == nullptr);
        if (const Area& area = m_areas.at(id);
            isBetter && area.mayTouch(position, position) && area.signedDistanceM(position) < 0) {
            found = &fence;
        }
    }
    return found;
}

std::optional<Time> Fences::nextDeadline() const
{
    return m_deadlines.empty() ? std::nullopt : std::optional(m_deadlines.begin()->first);
}

void Fences::onDeadline()
{
    while (!m_deadlines.empty() && m_deadlines.begin()->first <= m_hub.now()) {
        Presence presence = m_presences.at(m_deadlines.begin()->second);
        const Target* target = m_tracks.find(presence.mmsi);
        if (presence.settlesInside != presence.inside && target != nullptr && target->fix) {
            cross(m_fences.at(presence.fence), *target, target->fix->position, presence);
        }
        presence.unsettled = presence.settlesInside = false;
        presence.settlesAt.reset();
        m_hub.record(presence);
    }
}

void Fences::shiftTimes(Duration by)
{
    for (auto [key, presence] : std::map(m_presences)) {
        shiftEach(by, presence.settlesAt, presence.slowSince);
        store(presence);
    }
}

void Fences::save(Snapshot& snapshot) const
{
    snapshot.add(FenceCount{m_lastId});
    for (const auto& [id, fence] : m_fences) {
        snapshot.add(SetFence{fence});
    }
    for (const auto& [key, presence] : m_presences) {
        snapshot.add(presence);
    }
}

Presence Fences::presenceOf(Key key) const
{
    const auto found = m_presences.find(key);
    return found == m_presences.end() ? Presence{key.second, key.first} : found->second;
}

void Fences::store(const Presence& presence)
{
    const Key key{presence.mmsi, presence.fence};
    if (const auto settlesAt = presenceOf(key).settlesAt) {
        m_deadlines.erase({*settlesAt, key});
    }
    if (presence == Presence{presence.fence, presence.mmsi} || !m_fences.contains(presence.fence)) {
        m_presences.erase(key);
        return;
    }
    m_presences[key] = presence;
    if (presence.settlesAt) {
        m_deadlines.emplace(*presence.settlesAt, key);
    }
}

void Fences::forget(FenceId id)
{
    m_fences.erase(id);
    m_areas.erase(id);
    std::erase_if(m_presences, [id](const auto& entry) { return entry.first.second == id; });
    std::erase_if(m_deadlines, [id](const auto& entry) { return entry.second.second == id; });
}

} // namespace watchdeck
