#include "core/watch/boat/boat.h"

#include "core/base/language.h"
#include "core/codec/ais/mmsi.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kNoAnswer = "shore_silent";

struct BoatChanged {
    static constexpr std::string_view kKind = "boat";
    BoatState state;

    static void fields(auto& self, auto& field) { BoatState::fields(self.state, field); }
};

struct BoatEvent {
    static constexpr std::string_view kKind = "boat_event";
    std::string event;
    std::string text;

    [[nodiscard]] LogLine describe() const { return {"boat", kOwnShip.toString(), text}; }
    static void fields(auto& self, auto& field)
    {
        field("event", self.event);
        field("text", self.text);
    }
};

std::string headingOf(const BoatText& text)
{
    if (text.to.empty()) {
        return text.fromShore ? say("Text from the shore") : say("Text to the shore");
    }
    return text.fromShore ? say("Text from the shore for {}", text.to)
                          : say("Text for {}", text.to);
}

} // namespace

Boat::Boat(Hub& hub, Alerts& alerts)
    : m_hub(hub)
    , m_alerts(alerts)
{
    hub.add(*this);
    hub.applies<BoatChanged>([this](const BoatChanged& fact) { m_state = fact.state; });
    hub.knows<BoatEvent>();
}

const Call* Boat::callFor(AlertId alert) const
{
    const auto found = std::ranges::find(m_state.calls, alert, &Call::alert);
    return found == m_state.calls.end() ? nullptr : &*found;
}

const Call* Boat::callFor(base_unit::Heading heading) const
{
    const auto found = std::ranges::find(m_state.calls, heading, &Call::heading);
    return found == m_state.calls.end() ? nullptr : &*found;
}

void Boat::log(std::string_view event, std::string text)
{
    m_hub.record(BoatEvent{std::string(event), std::move(text)});
}

void Boat::set(BoatState state)
{
    if (state == m_state) {
        return;
    }
    const BoatState before = m_state;
    m_hub.record(BoatChanged{std::move(state)});
    if (m_state.persons != before.persons && m_state.persons) {
        log("persons_on_board", say("Persons on board: {}", *m_state.persons));
    }
    if (m_state.atSea != before.atSea) {
        log(m_state.atSea ? "at_sea" : "in_port", m_state.atSea ? say("At sea") : say("In port"));
        m_hub.publish(PassageChanged{m_state.atSea});
    }
    if (m_state.shore != before.shore) {
        tellOfShore();
    }
}

void Boat::tellOfShore()
{

    if (m_state.shore == ShoreWord::Acknowledged) {
        log("shore_acknowledged", m_state.atSea ? say("The shore knows that we are at sea")
                                                : say("The shore knows that we are in port"));
    }
    if (m_state.shore != ShoreWord::NoAnswer) {
        m_alerts.withdraw(kNoAnswer, kOwnShip.toString());
        return;
    }
    m_alerts.raise(
        {.type = std::string(kNoAnswer),
         .subject = kOwnShip.toString(),
         .priority = Priority::Alarm,
         .title = m_state.atSea ? say("The shore has not heard that we are at sea")
                                : say("The shore has not heard that we are in port"),
         .text = m_state.atSea ? say("Nobody may be watching this voyage.")
                               : say("It may start a search when our reports stop."),
         .advice = say("Check the modem and its aerial, and try again. Or call the station.")});
}

void Boat::setCall(const Call& call)
{
    BoatState state = m_state;
    auto place = std::ranges::find(state.calls, call.heading, &Call::heading);
    if (place == state.calls.end()) {
        place = state.calls.emplace(place);
    }
    const Call before = std::exchange(*place, call);
    const Alert* alert = m_alerts.find(call.alert);
    const std::string title = alert != nullptr ? alert->title : "";
    set(std::move(state));
    if (call.received && !before.received) {
        log("call_received", say("The shore station has received: {}", title));
    }
    if (call.attended && !before.attended) {
        log("call_attended", say("An officer ashore has acknowledged: {}", title));
    }
}

void Boat::dropCall(base_unit::Heading heading)
{
    BoatState state = m_state;
    std::erase_if(state.calls, [&](const Call& call) { return call.heading == heading; });
    set(std::move(state));
}

void Boat::addText(BoatText text)
{
    text.time = m_hub.now();
    const std::string heading = headingOf(text);
    if (text.fromShore) {
        m_alerts.renew({.type = "text",
                        .subject = kOwnShip.toString(),
                        .instance = text.to + text.text,
                        .priority = Priority::Warning,
                        .title = heading,
                        .text = '"' + text.text + '"',
                        .patient = true,
                        .expiresAt = text.time + 30min});
    }

    log("text", fmt::format("{}: \"{}\"", heading, text.text));
    BoatState state = m_state;
    if (state.texts.size() == BoatState::kMaxTexts) {
        state.texts.erase(state.texts.begin());
    }
    state.texts.push_back(std::move(text));
    set(std::move(state));
}

void Boat::shiftTimes(Duration by)
{
    for (BoatText& text : m_state.texts) {
        text.time += by;
    }
    for (Call& call : m_state.calls) {
        call.beganAt += by;
    }
}

void Boat::save(Snapshot& snapshot) const
{
    if (m_state != BoatState{}) {
        snapshot.add(BoatChanged{m_state});
    }
}

} // namespace watchdeck
