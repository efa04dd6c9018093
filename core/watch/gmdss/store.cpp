#include "core/watch/gmdss/store.h"

namespace watchdeck::gmdss {

namespace {

template <class T>
void append(std::deque<T>& list, const T& item, std::size_t most)
{
    list.push_back(item);
    if (list.size() > most) {
        list.pop_front();
    }
}

/// A forecast's areas are no place to keep out of.
bool warnsOff(const Notice& notice)
{
    const char subject = notice.message.subject();
    return notice.isInForce() && (subject == 'A' || subject == 'L' || subject == 0) &&
           !notice.alarms();
}

} // namespace

template <class T, class Change>
void Store::applies(Hub& hub, Change change)
{
    hub.applies<T>([this, change](const T& fact) {
        change(fact);
        ++m_state.revision;
        m_deadlines.reset();
    });
}

Store::Store(Hub& hub)
{
    hub.add(*this);
    applies<HeardCall>(
        hub, [this](const HeardCall& heard) { append(m_state.calls, heard, State::kMaxCalls); });
    applies<Casualty>(
        hub, [this](const Casualty& casualty) { m_state.casualties[casualty.key] = casualty; });
    applies<CasualtyDropped>(
        hub, [this](const CasualtyDropped& dropped) { m_state.casualties.erase(dropped.key); });
    applies<Notice>(hub, [this](const Notice& fact) {
        Notice& notice = m_state.notices[fact.status.number] = fact;
        notice.places = msi::findPlaces(notice.message.text);
        notice.references = msi::findReferences(notice.message.text, notice.firstAt);
        m_state.lastNotice = std::max(m_state.lastNotice, fact.status.number);
        m_warned.reset();
    });
    applies<NoticeStatus>(hub, [this](const NoticeStatus& status) {
        if (const auto found = m_state.notices.find(status.number);
            found != m_state.notices.end()) {
            found->second.status = status;
            m_warned.reset();
        }
    });
    applies<NoticeDropped>(hub, [this](const NoticeDropped& dropped) {
        m_state.notices.erase(dropped.number);
        m_state.lastNotice = std::max(m_state.lastNotice, dropped.number);
        m_warned.reset();
    });
    applies<SafetyFilter>(hub, [this](const SafetyFilter& filter) { m_state.filter = filter; });
    applies<SetCoastStations>(hub, [this](const SetCoastStations& list) { m_state.coast = list; });
    applies<Equipment>(
        hub, [this](const Equipment& carried) { m_state.equipment[carried.vessel] = carried; });
    applies<RadioEntry>(
        hub, [this](const RadioEntry& entry) { append(m_state.log, entry, State::kMaxEntries); });
    applies<Duty>(hub, [this](const Duty& duty) { m_state.duties[duty.id] = duty; });
    applies<RemoveDuty>(hub, [this](const RemoveDuty& duty) { m_state.duties.erase(duty.id); });
}

const std::vector<Store::Warned>& Store::warned() const
{
    if (!m_warned) {
        m_warned.emplace();
        for (const auto& [number, notice] : m_state.notices) {
            for (const Shape& shape : notice.places.areas) {
                if (warnsOff(notice) && validate(shape)) {
                    m_warned->push_back({number, Area(shape, 0)});
                }
            }
        }
    }
    return *m_warned;
}

const Store::Deadlines& Store::deadlines() const
{
    if (!m_deadlines) {
        Deadlines& next = m_deadlines.emplace();
        for (const auto& [key, casualty] : m_state.casualties) {
            next.casualties =
                earliest(next.casualties,
                         casualty.closedAt ? *casualty.closedAt + kKeptClosed : casualty.timerEnds);
        }
        for (const auto& [number, notice] : m_state.notices) {
            next.notices = earliest(next.notices, notice.status.endsAt);
        }
        for (const auto& [id, duty] : m_state.duties) {
            next.duties = earliest(next.duties, duty.nextStageAt());
        }
    }
    return *m_deadlines;
}

void Store::shiftTimes(Duration by)
{
    // The log, the duties and a message's own end are dates, which a clock does not move.
    for (auto& [key, it] : m_state.casualties) {
        shiftEach(by, it.firstAt, it.lastAt, it.lastAlertAt, it.cancelledAt, it.timerEnds,
                  it.closedAt);
        for (Mark& step : it.steps) {
            step.at += by;
        }
        if (it.acknowledged) {
            it.acknowledged->at += by;
        }
    }
    for (HeardCall& heard : m_state.calls) {
        heard.at += by;
    }
    for (auto& [number, notice] : m_state.notices) {
        notice.status.heardAt += by;
        if (!notice.isInForce() || notice.status.endsAt != notice.references.endsAt) {
            notice.status.endsAt += by;
        }
    }
    ++m_state.revision;
    m_deadlines.reset();
}

void Store::save(Snapshot& snapshot) const
{
    const auto addAll = [&](const auto& facts) {
        for (const auto& fact : facts) {
            snapshot.add(fact);
        }
    };
    const auto addEach = [&](const auto& map) {
        for (const auto& [key, fact] : map) {
            snapshot.add(fact);
        }
    };
    if (m_state.lastNotice > 0 && !m_state.notices.contains(m_state.lastNotice)) {
        snapshot.add(NoticeDropped{m_state.lastNotice});
    }
    if (!m_state.filter.stations.empty() || !m_state.filter.subjects.empty()) {
        snapshot.add(m_state.filter);
    }
    if (!m_state.coast.stations.empty() || !m_state.coast.digest.empty()) {
        snapshot.add(m_state.coast);
    }
    addAll(m_state.calls);
    addAll(m_state.log);
    addEach(m_state.casualties);
    addEach(m_state.notices);
    addEach(m_state.equipment);
    addEach(m_state.duties);
}

} // namespace watchdeck::gmdss
