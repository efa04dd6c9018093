#include "core/watch/crew/overboard.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/mob/missing.h"

#include <algorithm>
#include <utility>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "mob";
/// A beacon's position that is older than this is from some earlier test.
constexpr Duration kFreshBeacon = 2min;

} // namespace

Overboard::Overboard(const BoatContext& context)
    : m_context(context)
{
    context.hub.listens<BeaconCalls>([this](const BeaconCalls& call) { join(call); });
    context.hub.listens<AlertClosed>([this](const AlertClosed& closed) { close(closed.alert); });
    context.hub.listens<Settled>([this](const Settled&) { recount(); });
}

void Overboard::word(Alert& alert, const Member& member)
{
    const bool isBack = member.contact.reach == Reach::Back;
    alert.person = member.name;
    alert.skipper = member.skipper;
    alert.priority = Priority::Distress;
    alert.title = say("Man overboard: {}{}{}", member.name, gravityOf(alert),
                      isBack ? say(". Device in reach") : "");
    if (alert.source.starts_with(kBeaconSource)) {
        alert.text = say("The position is from their AIS beacon.");
    } else if (isPlacedByBeacon(alert)) {
        alert.text = translated(kBySearchBeacon);
    } else if (!alert.position) {
        alert.text = say("Own position was not known.");
    } else if (alert.since && alert.positionAt && *alert.since - *alert.positionAt > 1s) {
        alert.text = say("The position is own ship's last known one, {} old at the time.",
                         formatDuration(*alert.since - *alert.positionAt));
    } else {
        alert.text = say("The position is where their device was last heard.");
    }
    alert.text += remainingWords(alert);
    alert.advice =
        isBack ? say("They may be alongside. Close the alarm only when you see them on board.")
               : say("Turn back, keep a lookout, and send MAYDAY on channel 16.");
}

std::optional<int> Overboard::remainingWith(const Alert* another) const
{
    Missing missing;
    for (const auto& [id, alert] : m_context.alerts.open()) {
        if (isOwnOverboard(alert)) {
            const bool isChanging = another != nullptr && another->id == id;
            missing.count(alert.subject == kCrew, beginningOf(isChanging ? *another : alert));
        }
    }
    if (another != nullptr && another->id == 0) {
        missing.count(true, beginningOf(*another));
    }
    for (const auto& [number, member] : m_context.crew.all()) {
        if (member.isInReach()) {
            missing.hearDevice();
        }
    }
    return missing.remainingOf(m_context.boat.state().counted());
}

void Overboard::raise(const Member& member, const Fall& fall)
{
    const Alert* open = m_context.alertOn(member, kType);
    const bool wasBack = member.contact.reach == Reach::Back;
    const Duration inReach = fall.time - member.contact.since;
    m_context.crew.setReach(member, Reach::Overboard);
    // With nobody else on board, it was they who acknowledged, however short their return.
    const bool isNewFall =
        open == nullptr || fall.isAnother ||
        (wasBack &&
         (inReach >= kRecovered || (!open->needsAcknowledgement() && remainingWith(nullptr) == 0)));
    Alert alert = open != nullptr ? *open : BoatContext::about(member, kType);
    if (isNewFall) {
        alert.since = fall.time;
    }
    // A beacon that is still sending takes the position over again with its next message.
    if (isNewFall || (wasBack && alert.positionAt < fall.time - kFreshBeacon)) {
        alert.source = member.contact.signal.link;
    }
    if (!isPlacedByBeacon(alert) && fall.position) {
        alert.position = fall.position;
        alert.positionAt = fall.positionAt;
    } else if (!alert.position || isNewFall) {
        m_context.placeAtOwnShip(alert);
    }
    alert.remaining = remainingWith(&alert);
    word(alert, member);
    if (isNewFall) {
        m_context.alerts.renew(std::move(alert));
    } else {
        m_context.alerts.raise(std::move(alert));
    }
}

void Overboard::move(const Member& member, Position position)
{
    const Alert* open = m_context.alertOn(member, kType);
    if (open != nullptr && open->position != position && !isPlacedByBeacon(*open)) {
        Alert alert = *open;
        alert.position = position;
        alert.positionAt = alert.since;
        word(alert, member);
        m_context.alerts.raise(std::move(alert));
    }
}

bool Overboard::isLeftOn(const Member& member, const Alert& beacon) const
{
    Alert here;
    m_context.placeAtOwnShip(here);
    const auto& closedAt = member.contact.closedAt;
    if (!closedAt || m_context.now() - *closedAt > kBeaconGrace || !beacon.position ||
        !here.position || localDistanceM(*here.position, *beacon.position) > kOnBoardM) {
        return false;
    }
    Alert alert = BoatContext::about(member, "beacon_status");
    alert.title = say("The AIS beacon of {} is still on", member.name);
    alert.advice = say("Switch it off, and cancel the call on channel 16.");
    alert.expiresAt = m_context.now() + kFreshBeacon;
    m_context.alerts.raise(std::move(alert));
    return true;
}

void Overboard::join(const BeaconCalls& call)
{
    const auto& crew = m_context.crew.all();
    const auto owner = std::ranges::find_if(
        crew, [&](const auto& entry) { return entry.second.beacon == call.mmsi; });
    if (owner == crew.end()) {
        return;
    }
    const Member& member = owner->second;
    const Alert* open = m_context.alertOn(member, kType);
    call.isTaken = open != nullptr || call.isActive;
    if (!call.isTaken || (open == nullptr && isLeftOn(member, call.alert))) {
        return;
    }
    const Time now = m_context.now();
    Alert alert = open != nullptr ? *open : BoatContext::about(member, kType);
    if (open == nullptr) {
        const Contact contact = member.contact;
        const bool wasMissed = contact.reach == Reach::Fading;
        alert.since = wasMissed ? contact.heardAt : now;
        m_context.placeAtOwnShip(alert);
        if (wasMissed && contact.place) {
            alert.position = contact.place;
            alert.positionAt = contact.placeAt;
        }
        m_context.crew.setReach(member,
                                contact.reach == Reach::Linked ? Reach::Back : Reach::Overboard);
    }
    if (call.alert.position && call.alert.positionAt >= now - kFreshBeacon) {
        alert.position = call.alert.position;
        alert.positionAt = call.alert.positionAt;
        alert.source = std::string(kBeaconSource) + call.mmsi.toString();
    }
    alert.remaining = remainingWith(&alert);
    word(alert, member);
    m_context.alerts.raise(std::move(alert));
}

void Overboard::close(const Alert& alert)
{
    const Member* member =
        alert.type == kType && alert.subject == kCrew
            ? m_context.crew.find(static_cast<int>(parseInteger(alert.instance).value_or(-1)))
            : nullptr;
    if (member != nullptr) {
        Contact contact = member->contact;
        contact.closedAt = m_context.now();
        const bool isHeard = contact.reach == Reach::Back &&
                             m_context.now() - contact.countFrom < m_context.rules().warnAfter;
        contact.reach = isHeard ? Reach::Linked : Reach::Waiting;
        if (std::exchange(contact.dueAshore, false)) {
            contact.reach = Reach::InPort;
        }
        m_context.crew.setContact(*member, std::move(contact));
    }
}

void Overboard::recount()
{
    for (const Alert& before : m_context.alerts.select(isOwnOverboard)) {
        Alert alert = before;
        alert.remaining = remainingWith(nullptr);
        for (const auto& [number, member] : m_context.crew.all()) {
            if (alert.subject == kCrew && alert.instance == std::to_string(number)) {
                word(alert, member);
            }
        }
        if (alert.title != before.title || alert.text != before.text ||
            alert.remaining != before.remaining) {
            m_context.alerts.raise(std::move(alert));
        }
    }
}

} // namespace watchdeck
