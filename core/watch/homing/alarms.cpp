#include "core/watch/homing/alarms.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/boat/context.h"
#include "core/watch/crew/overboard.h"
#include "core/watch/homing/store.h"
#include <algorithm>
#include <utility>

namespace watchdeck::homing {
namespace {

constexpr std::string_view kTest = "test";
constexpr Duration kTestShownFor = 30min;

/// The title and the cause.
std::pair<std::string, std::string> wordsFor(const Heard& heard, const std::string& label)
{
    if (heard.mode == Mode::Cancelled) {
        return {say("Search beacon {} cancelled", label),
                say("It has been switched off by its wearer.")};
    }
    if (heard.wasWoken) {
        return {say("Search beacon {} woken", label),
                say("It was silent until a searcher woke it.")};
    }
    return {say("Search beacon {} calling", label),
            heard.byDeadMan ? say("Its wearer did not answer the dead-man warning.")
                            : say("Its wearer is calling for help.")};
}

/// Only what has been learnt since a fall may move its mark.
bool mayMove(const Alert& overboard, const Quarry& quarry)
{
    const Time since = overboard.since.value_or(overboard.raisedAt);
    const auto& fix = quarry.estimate.fix;
    const auto isSince = [&](const auto& clues) {
        return !clues.empty() && clues.back().time >= since;
    };
    return fix && fix->ellipse.majorM <= Alarms::kTightM &&
           (fix->basis == Fix::Basis::Position ? isSince(quarry.clues.claims)
                                               : quarry.fixAt >= since);
}

bool isWornBy(const Settings::Homing& settings, const std::string& id, const Alert& overboard)
{
    return std::ranges::any_of(settings.known, [&](const Settings::Homing::Known& known) {
        return known.id == id && !known.wearer.empty() &&
               toUpper(known.wearer) == toUpper(overboard.person);
    });
}

} // namespace

Alarms::Alarms(const Context& context)
    : m_context(context)
{
    context.hub.obeys<Join>([this](const Join& command) { return obey(command); });
    context.hub.listens<AlertClosed>([this](const AlertClosed& closed) { close(closed.alert); });
    context.hub.listens<Settled>([this](const Settled&) { joinWearers(); });
}

Alert Alarms::alertFor(const Heard& heard) const
{
    const std::string label = m_context.labelOf(heard.id);
    Alert alert{.type = std::string(kAlertType),
                .subject = heard.id,
                .priority = heard.wasWoken ? Priority::Alarm : Priority::Distress,
                .source = heard.link,
                .person = m_context.wearerOf(heard.id),
                .cancelled = heard.mode == Mode::Cancelled};
    const auto [title, cause] = wordsFor(heard, label);
    alert.title = title;
    alert.text = cause;
    if (heard.hops > 0) {
        alert.text += say(" It is heard through other beacons.");
    }
    const Quarry* quarry = m_context.state.find(heard.id);
    if (const Text* text = quarry != nullptr ? quarry->lastText(Text::Stage::Received) : nullptr) {
        alert.text += say(" Text at {}: \"{}\"", formatHourMinute(text->at), text->words);
    }
    alert.advice =
        alert.cancelled
            ? say("Make sure that they are safe before you close the alert.")
            : say("Open Homing, reply so that they know they are found, and follow the arrow.");
    return alert;
}

void Alarms::hear(const Heard& heard, const std::optional<Claim>& position, bool soundsAgain)
{
    const Quarry* quarry = m_context.state.find(heard.id);
    const Alert* open = m_context.alerts.find(kAlertType, heard.id);
    Alert alert = alertFor(heard);
    if (position && (open == nullptr || !open->position || quarry == nullptr)) {
        alert.position = position->position;
        alert.positionAt = position->time;
    }
    if (heard.isTest) {
        alert.instance = kTest;
        alert.test = true;
        alert.priority = Priority::Caution;
        alert.title = say("TEST of search beacon {}", m_context.labelOf(heard.id));
        alert.text = say("A test transmission, not a call for help.");
        alert.advice.clear();
        alert.expiresAt = m_context.now() + kTestShownFor;
        if (quarry == nullptr || !quarry->handling.isClosed) {
            m_context.alertList.raise(std::move(alert));
        }
        return;
    }
    m_context.alertList.withdraw(kAlertType, heard.id, kTest);
    joinWearers();
    if (quarry != nullptr && quarry->handling.isClosed) {
        return;
    }
    if (const Alert* joined =
            quarry != nullptr && quarry->handling.joined ? m_context.alertOf(*quarry) : nullptr) {
        if (soundsAgain) {
            m_context.alertList.renew(*joined);
        }
        return;
    }
    open = m_context.alerts.find(kAlertType, heard.id);
    if (open != nullptr && (open->cancelled || soundsAgain) && !alert.cancelled) {
        m_context.alertList.renew(std::move(alert));
    } else if (open != nullptr || !alert.cancelled) {
        m_context.alertList.raise(std::move(alert));
    }
}

void Alarms::refresh(const Quarry& quarry)
{
    const Alert* open = m_context.alertOf(quarry);
    if (open == nullptr) {
        return;
    }
    const auto& fix = quarry.estimate.fix;
    const bool isJoined = quarry.handling.joined.has_value();
    const bool isOurs = !isJoined || open->source.starts_with(kSearchBeaconSource);
    // An AIS beacon that is still sending keeps the position.
    const Duration aisWait = open->source.starts_with(kBeaconSource) ? 3min : 0s;
    const bool isDue =
        quarry.fixAt >= open->positionAt.value_or(Time()) + (isOurs ? kMoveEvery : aisWait);
    const bool moves = fix && (!open->position || (isDue && (!isJoined || mayMove(*open, quarry))));
    Alert alert = isJoined || quarry.heard.isTest ? *open : alertFor(quarry.heard);
    if (moves) {
        alert.position = fix->position;
        alert.positionAt = quarry.fixAt;
        if (isJoined) {
            alert.source = std::string(kSearchBeaconSource) + quarry.id();
            alert.text = translated(kBySearchBeacon);
        }
    }
    if (moves || alert.text != open->text) {
        m_context.alertList.raise(std::move(alert));
    }
}

Result<void> Alarms::obey(const Join& command)
{
    return m_context.find(command.subject).and_then([&](const Quarry* quarry) -> Result<void> {
        if (command.alert) {
            const Alert* alert = m_context.alerts.find(*command.alert);
            if (alert == nullptr || !isOwnOverboard(*alert)) {
                return fail("alert {} is not an open man overboard alarm of this vessel",
                            *command.alert);
            }
            if (quarry->heard.isTest) {
                return fail("a beacon that is being tested cannot join an alarm");
            }
            if (isTaken(*quarry, alert->id)) {
                return fail(
                    "another beacon has joined that alarm: part it first, or mark a second person");
            }
            part(*quarry);
            join(*quarry, Alert(*alert));
            return {};
        }
        const Alert* joined = quarry->handling.joined ? m_context.alertOf(*quarry) : nullptr;
        if (joined == nullptr) {
            return fail("{} has joined no alarm", quarry->id());
        }
        if (isWornBy(m_context.settings, quarry->id(), *joined)) {
            return fail("the configuration says that {} wears {}", joined->person, quarry->id());
        }
        part(*quarry);
        if (quarry->heard.isBeacon()) {
            hear(quarry->heard, std::nullopt);
            refresh(*quarry);
        }
        return {};
    });
}

void Alarms::join(const Quarry& quarry, const Alert& overboard)
{
    Handling handling = quarry.handling;
    handling.joined = overboard.id;
    handling.fall = {overboard.position, overboard.positionAt, overboard.source, overboard.text};
    handling.isClosed = false;
    m_context.hub.record(std::move(handling));
    m_context.hub.record(
        Noted{quarry.id(), say("Joined alert {}: {}.", overboard.id, overboard.title)});
    m_context.alertList.withdraw(kAlertType, quarry.id());
    refresh(quarry);
}

void Alarms::part(const Quarry& quarry)
{
    const Alert* joined = quarry.handling.joined ? m_context.alertOf(quarry) : nullptr;
    if (joined == nullptr) {
        return;
    }
    Handling handling = quarry.handling;
    const Fall fall = std::exchange(handling.fall, {}).value_or(Fall{});
    handling.joined.reset();
    m_context.hub.record(std::move(handling));
    m_context.hub.record(Noted{quarry.id(), say("Parted from the man overboard alarm.")});
    if (joined->source == std::string(kSearchBeaconSource) + quarry.id()) {
        Alert alert = *joined;
        alert.position = fall.position;
        alert.positionAt = fall.positionAt;
        alert.source = fall.source;
        alert.text = fall.position ? fall.text
                                   : say("The position is of a search beacon that is not theirs.");
        m_context.alertList.raise(std::move(alert));
    }
}

bool Alarms::isTaken(const Quarry& quarry, AlertId overboard) const
{
    return std::ranges::any_of(m_context.state.quarries, [&](const auto& each) {
        return each.second.handling.joined == overboard && each.first != quarry.id();
    });
}

void Alarms::joinWearers()
{
    for (const Settings::Homing::Known& known : m_context.settings.known) {
        const Quarry* quarry = m_context.state.find(known.id);
        if (quarry == nullptr || quarry->handling.joined || quarry->handling.isClosed ||
            quarry->heard.isTest || quarry->heard.mode == Mode::Cancelled ||
            m_context.now() - quarry->heard.at > State::kClueLife) {
            continue;
        }
        for (const Alert& alert : m_context.joinable()) {
            if (isWornBy(m_context.settings, known.id, alert) && !isTaken(*quarry, alert.id)) {
                join(*quarry, alert);
            }
        }
    }
}

void Alarms::close(const Alert& alert)
{
    for (const auto& [id, quarry] : m_context.state.quarries) {
        const bool isItsOwn =
            alert.type == kAlertType && alert.subject == id && alert.test == quarry.heard.isTest;
        if (isItsOwn || quarry.handling.joined == alert.id) {
            m_context.hub.record(
                Handling{.id = id, .isClosed = true, .sendAt = quarry.handling.sendAt});
        }
    }
}

} // namespace watchdeck::homing
