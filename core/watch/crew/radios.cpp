#include "core/watch/crew/radios.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "crew_radio";
/// A busy scan is noted no more often than this.
constexpr Duration kStep = 500ms;

/// Its deaf time by now. The limit is also how long it must listen for the alarm to end.
Duration lostBy(const Radio& radio, Time now)
{
    const Duration span = now - radio.goodAt;
    return std::clamp(radio.deaf ? radio.lost + span : radio.lost - span, 0ms, Radios::kGrace);
}

} // namespace

Radios::Radios(const BoatContext& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.applies<Radio>([this](const Radio& radio) { m_radios[radio.link] = radio; });
    hub.listens<Start>([this](const Start&) {
        for (auto [link, radio] : std::map(m_radios)) {
            radio.deaf = true;
            radio.goodAt = m_context.now();
            radio.alarmAt = m_context.now() + kStartGrace;
            m_context.hub.record(std::move(radio));
        }
    });
    hub.listens<Settled>([this](const Settled&) { followLinks(); });
}

void Radios::hear(const std::string& link, bool scans)
{
    const auto known = m_radios.find(link);
    const Time now = m_context.now();
    if (known != m_radios.end() && !known->second.deaf &&
        (!scans || now - known->second.goodAt < kStep)) {
        return;
    }
    const Radio before = known != m_radios.end() ? known->second : Radio{};
    m_context.hub.record(Radio{link, scans, false, now, {}, lostBy(before, now)});
    if (before.deaf) {
        m_context.hub.publish(RadioChanged{before, false});
    }
}

bool Radios::isDeaf(const std::string& link) const
{
    const auto found = m_radios.find(link);
    return found != m_radios.end() && found->second.deaf;
}

bool Radios::isNeeded(const Radio& radio) const
{
    return std::ranges::any_of(m_context.crew.all(), [&](const auto& entry) {
        return entry.second.isWatched() && entry.second.contact.signal.link == radio.link;
    });
}

void Radios::followLinks()
{
    const auto& links = m_context.links.all();
    for (const auto& [name, radio] : m_radios) {
        const auto link = links.find(name);
        const LinkState state = link == links.end() ? LinkState::Off : link->second.report.state;
        // A recording may hold no word of its links at all.
        const bool isDown = state == LinkState::Down || state == LinkState::Starting ||
                            (state == LinkState::Off && !links.empty());
        if (!radio.scans && isDown && !radio.deaf) {
            fail({name, false, false, m_context.now(), {}, lostBy(radio, m_context.now())});
        } else if (!radio.scans && radio.deaf && !isDown && state != LinkState::Off) {
            hear(name, false);
        } else if (radio.deaf && !radio.alarmAt && isNeeded(radio)) {
            raise(name);
        } else if (radio.deaf ? !radio.alarmAt
                              : lostBy(radio, radio.scans ? radio.goodAt : m_context.now()) == 0s) {
            clear(name);
        }
    }
}

void Radios::fail(Radio radio)
{
    radio.deaf = true;
    radio.alarmAt = radio.goodAt + kGrace - radio.lost;
    m_context.hub.record(radio);
    m_context.hub.publish(RadioChanged{radio, true});
}

void Radios::raise(const std::string& link) const
{
    if (!m_context.alerts.isPresent(kType, link)) {
        m_context.alerts.raise(
            {.type = std::string(kType),
             .subject = link,
             .priority = Priority::Alarm,
             .title = say("Crew not watched: the radio has failed"),
             .text = say("Link {} cannot listen for personal devices.", link),
             .advice =
                 say("Count the crew by eye, and keep a lookout. Check the adapter or base unit."),
             .source = link,
             .selfClearing = true});
    }
}

void Radios::clear(const std::string& link) const
{
    m_context.alerts.clear(kType, link);
}

std::optional<Time> Radios::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [name, radio] : m_radios) {
        next =
            earliest(next, radio.scans && !radio.deaf ? radio.goodAt + kScanLife : radio.alarmAt);
    }
    return next;
}

void Radios::onDeadline()
{
    const Time now = m_context.now();
    for (auto [name, radio] : std::map(m_radios)) {
        if (radio.scans && !radio.deaf && radio.goodAt + kScanLife <= now) {
            fail(std::move(radio));
        } else if (radio.alarmAt && *radio.alarmAt <= now) {
            radio.alarmAt.reset();
            m_context.hub.record(std::move(radio));
        }
    }
}

void Radios::shiftTimes(Duration by)
{
    for (auto& [name, radio] : m_radios) {
        shiftEach(by, radio.goodAt, radio.alarmAt);
    }
}

void Radios::save(Snapshot& snapshot) const
{
    for (const auto& [name, radio] : m_radios) {
        snapshot.add(radio);
    }
}

} // namespace watchdeck
