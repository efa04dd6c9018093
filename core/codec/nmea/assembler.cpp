#include "core/codec/nmea/assembler.h"

#include "core/codec/ais/bits.h"

#include <algorithm>
#include <span>

namespace watchdeck::nmea {

Result<std::optional<std::string_view>> Assembler::add(const Part& part, Time now,
                                                       Annotations& annotations)
{
    expire(now);
    m_key.assign(1, static_cast<char>(part.total)).append(part.address);
    m_key.append(part.sequence.substr(0, 4)).append(1, ',').append(part.channel.substr(0, 2));
    if (part.number == 1) {
        start(part, now, annotations);
        return std::nullopt;
    }

    std::size_t best = 0;
    std::pair<int, std::size_t> bestRank; // Of equal candidates, the latest.
    for (std::size_t index = 0; index < m_used; ++index) {
        const std::pair rank(likeness(m_slots[index], part, annotations), m_slots[index].line);
        if (rank > bestRank) {
            bestRank = rank;
            best = index;
        }
    }
    if (bestRank.first == 0 || m_slots[best].parts + 1 != part.number) {
        if (bestRank.first != 0) {
            abandon(best);
        }
        return fail("AIS part {} of {} does not follow its part {}", part.number, part.total,
                    part.number - 1);
    }

    // One character too many is kept, so that the length is refused when the payload is decoded.
    std::string& payload = m_slots[best].payload;
    payload += part.payload.substr(0, ais::Bits::kMaxCharacters + 1 - payload.size());
    if (++m_slots[best].parts < part.total) {
        return std::nullopt;
    }
    const Pending& whole = release(best);
    annotations.time = annotations.time ? annotations.time : whole.loggedAt;
    annotations.station = annotations.station.empty() ? whole.station : annotations.station;
    return whole.payload;
}

/// 0 if the part cannot belong to the message. A group or station that one side lacks is no
/// objection: later parts often omit them, and a damaged tag block loses them.
int Assembler::likeness(const Pending& pending, const Part& part,
                        const Annotations& annotations) const
{
    const auto differ = [](std::string_view a, std::string_view b) {
        return !a.empty() && !b.empty() && a != b;
    };
    if (pending.key[0] != m_key[0] || pending.feed != part.feed ||
        differ(pending.group, annotations.group) || differ(pending.station, annotations.station)) {
        return 0;
    }
    const bool sameKey = pending.key == m_key;
    const bool sameGroup = !pending.group.empty() && pending.group == annotations.group;
    if (!sameKey && !sameGroup) {
        return 0;
    }
    return (sameGroup ? 8 : 0) + (sameKey ? 4 : 0) +
           (pending.station == annotations.station ? 2 : 0) +
           (pending.parts + 1 == part.number ? 1 : 0);
}

void Assembler::start(const Part& part, Time now, const Annotations& annotations)
{
    const std::span waiting(m_slots.data(), m_used);
    auto replaced = std::ranges::find_if(waiting, [&](const Pending& pending) {
        return pending.key == m_key && pending.feed == part.feed &&
               pending.group == annotations.group && pending.station == annotations.station;
    });
    if (replaced == waiting.end() && m_used == kMaxPending) {
        replaced = std::ranges::min_element(waiting, {}, &Pending::line);
    }
    if (replaced != waiting.end()) {
        abandon(static_cast<std::size_t>(replaced - waiting.begin()));
    }
    if (m_used == m_slots.size()) {
        m_slots.emplace_back();
    }
    Pending& pending = m_slots[m_used++];
    pending.feed = part.feed;
    pending.key = m_key;
    pending.station = annotations.station;
    pending.group = annotations.group;
    pending.payload = part.payload.substr(0, ais::Bits::kMaxCharacters + 1);
    pending.loggedAt = annotations.time;
    pending.startedAt = now;
    pending.parts = 1;
    pending.line = part.line;
}

void Assembler::expire(Time now)
{
    for (std::size_t index = m_used; index-- > 0;) {
        if (std::chrono::abs(now - m_slots[index].startedAt) > kPatience) {
            abandon(index);
        }
    }
}

Assembler::Pending& Assembler::release(std::size_t index)
{
    if (index != --m_used) {
        std::swap(m_slots[index], m_slots[m_used]);
    }
    return m_slots[m_used];
}

void Assembler::abandon(std::size_t index)
{
    const std::size_t line = release(index).line;
    if (m_abandoned.size() < kMaxPending) {
        m_abandoned.push_back(line);
    }
}

void Assembler::abandonAll()
{
    while (m_used > 0) {
        abandon(m_used - 1);
    }
}

std::vector<std::size_t> Assembler::takeAbandoned()
{
    std::ranges::sort(m_abandoned);
    return std::exchange(m_abandoned, {});
}

} // namespace watchdeck::nmea
