#include "core/watch/crew/silence_watch.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"

#include <utility>

namespace watchdeck {

namespace {

constexpr std::string_view kUnaccounted = "crew_unaccounted";

} // namespace

SilenceWatch::SilenceWatch(const BoatContext& context, const Radios& radios, Overboard& overboard)
    : m_context(context)
    , m_radios(radios)
    , m_overboard(overboard)
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.listens<RadioChanged>([this](const RadioChanged& change) { followRadio(change); });
    hub.listens<PassageChanged>([this](const auto& change) { followPassage(change.atSea); });
    hub.listens<Start>([this](const Start&) { restart(); });
}

Contact SilenceWatch::contactAfter(const Member& member, Signal signal) const
{
    Contact contact = member.contact;
    if (!signal.batteryPercent) {
        signal.batteryPercent = contact.signal.batteryPercent;
        signal.batteryMv = contact.signal.batteryMv;
    }
    contact.signal = std::move(signal);
    contact.heardAt = contact.countFrom = m_context.now();
    Alert here;
    m_context.placeAtOwnShip(here);
    contact.place = here.position;
    contact.placeAt = here.positionAt;
    return contact;
}

void SilenceWatch::hear(const Member& member, Signal signal)
{
    Contact contact = contactAfter(member, std::move(signal));
    if (m_context.alertOn(member, "mob") != nullptr) {
        contact.reach = Reach::Back;
    } else if (std::exchange(contact.dueAshore, false)) {
        contact.reach = Reach::InPort;
    } else if (!member.isTag() || (contact.reach != Reach::Off && contact.reach != Reach::InPort)) {
        contact.reach = Reach::Linked;
        contact.stoodDown = false;
    }
    m_context.alerts.withdraw(kUnaccounted, kCrew, std::to_string(member.number));
    m_context.crew.setContact(member, std::move(contact));
}

std::optional<Time> SilenceWatch::deadlineOf(const Member& member) const
{
    const Contact& contact = member.contact;
    switch (contact.reach) {
    case Reach::Linked:
        return contact.countFrom + m_context.rules().warnAfter;
    case Reach::Back:
        if (m_radios.isDeaf(contact.signal.link)) {
            return std::nullopt;
        }
        [[fallthrough]];
    case Reach::Fading:
        return contact.countFrom + m_context.rules().alarmAfter;
    default:
        return std::nullopt;
    }
}

std::optional<Time> SilenceWatch::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [number, member] : m_context.crew.all()) {
        next = earliest(next, deadlineOf(member));
    }
    return m_context.isDisplay() ? std::nullopt : next;
}

void SilenceWatch::onDeadline()
{
    const Time now = m_context.now();
    for (const auto& [number, member] : m_context.crew.all()) {
        const Contact& contact = member.contact;
        if (deadlineOf(member).value_or(Time::max()) > now) {
            continue;
        }
        if (contact.reach == Reach::Linked) {
            m_context.crew.setReach(member, Reach::Fading);
        } else {
            m_overboard.raise(member,
                              {contact.heardAt.value_or(now), contact.place, contact.placeAt});
        }
    }
}

void SilenceWatch::followRadio(const RadioChanged& change)
{
    const Time goodAt = change.radio.goodAt;
    for (const auto& [number, member] : m_context.crew.all()) {
        Contact contact = member.contact;
        if (contact.signal.link != change.radio.link) {
            continue;
        }
        // One that a sound radio had already missed for long enough to warn is missing still.
        const bool wasMissed = goodAt - contact.countFrom >= m_context.rules().warnAfter;
        if (change.deaf &&
            (contact.reach == Reach::Linked || (contact.reach == Reach::Fading && !wasMissed))) {
            m_context.crew.setReach(member, Reach::Blind);
        } else if (!change.deaf &&
                   (contact.reach == Reach::Blind || contact.reach == Reach::Back)) {
            contact.countFrom = m_context.now() - std::max(goodAt - contact.countFrom, 0ms);
            contact.reach = contact.reach == Reach::Blind ? Reach::Linked : Reach::Back;
            m_context.crew.setContact(member, std::move(contact));
        }
    }
}

void SilenceWatch::followPassage(bool atSea)
{
    for (const auto& [number, member] : m_context.crew.all()) {
        Contact contact = member.contact;
        const Reach reach = contact.reach;
        contact.dueAshore = false;
        if (atSea && !member.isWatched()) {
            contact.since = m_context.now(); // It has D to be heard before that is a warning.
            contact.reach = reach == Reach::InPort ? Reach::Waiting : reach;
        } else if (!atSea && member.isTag()) {
            if (reach == Reach::Waiting || reach == Reach::Linked || reach == Reach::Blind) {
                contact.reach = Reach::InPort;
            } else {
                contact.dueAshore = member.isWatched(); // They may have fallen while berthing.
            }
        }
        m_context.crew.setContact(member, std::move(contact));
    }
}

void SilenceWatch::restart()
{
    const Time now = m_context.now();
    for (const auto& [number, member] : m_context.crew.all()) {
        Contact contact = member.contact;
        if (!member.isWatched() || contact.reach == Reach::Overboard) {
            continue;
        }
        contact.countFrom = now;
        const Duration unheard = now - contact.heardAt.value_or(now);
        if (contact.reach != Reach::Back) {
            contact.reach = unheard > kLongStop ? Reach::Waiting : Reach::Blind;
        }
        if (contact.reach == Reach::Waiting) {
            Alert alert = BoatContext::about(member, kUnaccounted);
            alert.priority = Priority::Warning;
            alert.title = say("{} has not been heard since the restart", member.name);
            alert.text = say("The device was last heard {} before it.", formatDuration(unheard));
            alert.advice = say("Make sure that they are on board or ashore. If not, press MOB.");
            alert.position = contact.place;
            alert.positionAt = contact.placeAt;
            m_context.alerts.raise(std::move(alert));
        }
        m_context.crew.setContact(member, std::move(contact));
    }
}

} // namespace watchdeck
