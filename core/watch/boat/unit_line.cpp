#include "core/watch/boat/unit_line.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kType = "base_unit";

void dropFirst(UnitQueue& queue)
{
    queue.entries.erase(queue.entries.begin());
    ++queue.sequence;
}

} // namespace

UnitLine::UnitLine(const BoatContext& context)
    : m_context(context)
{
    context.hub.add(*this);
    context.hub.applies<UnitQueue>([this](const UnitQueue& queue) { m_queue = queue; });
    context.hub.listens<Start>([this](const Start&) {
        if (m_context.isDisplay()) {
            m_silentAt = m_context.now() + kStartGrace;
        } else {
            m_context.alerts.clear(kType, kOwnShip.toString());
        }
    });
}

void UnitLine::send(const wire::Packet& packet, std::optional<std::size_t> keyBytes)
{
    UnitQueue queue = m_queue;
    const std::string hex = toHex(packet.payload);
    const auto isReplaced = [&](const UnitQueue::Entry& entry) {
        return keyBytes && entry.type == packet.type &&
               entry.payload.starts_with(hex.substr(0, 2 * *keyBytes));
    };
    if (!queue.entries.empty() && isReplaced(queue.entries.front())) {
        dropFirst(queue);
    }
    std::erase_if(queue.entries, isReplaced);
    queue.entries.push_back({packet.type, hex});
    const bool isFirst = queue.entries.size() == 1;
    m_context.hub.record(std::move(queue));
    if (isFirst) {
        transmit();
    }
}

bool UnitLine::isWaiting(std::uint8_t type, std::string_view begins) const
{
    return std::ranges::any_of(m_queue.entries, [&](const UnitQueue::Entry& entry) {
        return entry.type == type && entry.payload.starts_with(toHex(begins));
    });
}

void UnitLine::transmit()
{
    m_repeatAt.reset();
    if (m_link && !m_queue.entries.empty()) {
        const UnitQueue::Entry& first = m_queue.entries.front();
        m_context.write(*m_link, m_peer,
                        {first.type, m_queue.sequence, fromHex(first.payload).value_or("")});
        m_repeatAt = m_context.now() + kRepeatEvery;
    }
}

void UnitLine::hear(const Frame& frame)
{
    m_silentAt = m_context.now() + kSilence;
    m_peer = frame.from;
    if (std::exchange(m_link, frame.link) != frame.link) {
        m_context.alerts.clear(kType, kOwnShip.toString());
        transmit();
    }
}

void UnitLine::takeReceipt(std::uint8_t sequence)
{
    if (!m_queue.entries.empty() && sequence == m_queue.sequence) {
        UnitQueue queue = m_queue;
        dropFirst(queue);
        m_context.hub.record(std::move(queue));
        transmit();
    }
}

std::optional<Time> UnitLine::nextDeadline() const
{
    return earliest(m_silentAt, m_repeatAt);
}

void UnitLine::onDeadline()
{
    if (m_silentAt && *m_silentAt <= m_context.now()) {
        m_silentAt.reset();
        m_link.reset();
        m_context.alerts.raise(
            {.type = std::string(kType),
             .subject = kOwnShip.toString(),
             .priority = Priority::Alarm,
             .title = say("The base unit is not heard"),
             .text = say("This display knows nothing of the crew, and cannot reach the shore."),
             .advice = say("Count the crew by eye. Check the unit's power and its cable."),
             .selfClearing = true});
        for (const auto& [number, member] : m_context.crew.all()) {
            if (member.contact.reach == Reach::Linked || member.contact.reach == Reach::Fading) {
                m_context.crew.setReach(member, Reach::Blind);
            }
        }
    }
    transmit();
}

void UnitLine::shiftTimes(Duration by)
{
    shiftEach(by, m_silentAt, m_repeatAt);
}

void UnitLine::save(Snapshot& snapshot) const
{
    if (m_context.isDisplay()) {
        snapshot.add(m_queue);
    }
}

} // namespace watchdeck
