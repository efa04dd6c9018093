#include "app/station/links/inbox.h"

#include <algorithm>

namespace watchdeck {

Inbox::Outcome Inbox::push(std::vector<Item> items)
{
    Outcome outcome;
    const std::scoped_lock lock(m_mutex);
    for (auto& [frame, urgency] : items) {
        Load& own = m_loadByLink[frame.link];
        const Load& limit = urgency == Urgency::Routine ? m_limits.routine : m_limits.normal;
        const bool isDistress = urgency == Urgency::Distress;
        if (!isDistress && frame.receipt == 0 && m_others.load().reaches(limit) &&
            own.reaches(m_limits.reserve)) {
            ++outcome.dropped;
            continue;
        }
        Lane& lane = isDistress ? m_distress : m_others;
        outcome.needsNotice = outcome.needsNotice || isDistress || lane.frames.empty();
        ++own.frames;
        own.bytes += frame.bytes.size();
        lane.bytes += frame.bytes.size();
        lane.frames.push_back(std::move(frame));
    }
    return outcome;
}

void Inbox::waitForDistressRoom()
{
    std::unique_lock lock(m_mutex);
    m_taken.wait(lock,
                 [this] { return m_isClosed || !m_distress.load().reaches(m_limits.distress); });
}

void Inbox::close()
{
    const std::scoped_lock lock(m_mutex);
    m_isClosed = true;
    m_taken.notify_all();
}

std::vector<Frame> Inbox::take(std::size_t most)
{
    std::vector<Frame> taken;
    const std::scoped_lock lock(m_mutex);
    taken.reserve(std::min(most, m_distress.frames.size() + m_others.frames.size()));
    for (Lane* lane : {&m_distress, &m_others}) {
        while (taken.size() < most && !lane->frames.empty()) {
            const Frame& frame = taken.emplace_back(std::move(lane->frames.front()));
            lane->frames.pop_front();
            lane->bytes -= frame.bytes.size();
            const auto own = m_loadByLink.find(frame.link);
            own->second.bytes -= frame.bytes.size();
            if (--own->second.frames == 0) {
                m_loadByLink.erase(own);
            }
        }
    }
    m_taken.notify_all();
    return taken;
}

bool Inbox::hasRoom(const std::string& link) const
{
    const std::scoped_lock lock(m_mutex);
    const auto own = m_loadByLink.find(link);
    return own == m_loadByLink.end() || !own->second.reaches(m_limits.comfortable);
}

} // namespace watchdeck
