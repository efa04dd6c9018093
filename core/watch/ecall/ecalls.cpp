#include "core/watch/ecall/ecalls.h"

#include "core/base/text.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck {

using namespace ecall;

Ecalls::Ecalls(Hub& hub)
{
    hub.add(*this);
    hub.applies<SessionChanged>([this](const SessionChanged& fact) { store(fact.session); });
    hub.applies<TimerSet>([this](const TimerSet& fact) {
        if (const Session* found = find(fact.session)) {
            Session session = *found;
            session.dueAt = fact.dueAt;
            store(std::move(session));
        }
    });
    hub.applies<Nuisance>([this](const Nuisance& entry) { list(entry); });
    hub.applies<Forgotten>([this](const Forgotten& fact) { forget(fact.through); });
    hub.applies<Counts>([this](const Counts& counts) { m_counts = counts; });
    hub.applies<VoiceLink>([this](const VoiceLink& fact) { m_voiceLinks[fact.link] = fact.peer; });
    hub.applies<Start>([this](const Start&) { m_voiceLinks.clear(); });
    hub.knows<Dispatched>();
    hub.knows<Ordered>();
}

const Session* Ecalls::find(SessionId id) const
{
    const auto found = m_sessions.find(id);
    return found == m_sessions.end() ? nullptr : &found->second;
}

const Session* Ecalls::follow(SessionId id) const
{
    const Session* session = find(id);
    while (session != nullptr && session->mergedInto && *session->mergedInto < session->id) {
        session = find(*session->mergedInto);
    }
    return session;
}

SessionId Ecalls::heirOf(SessionId id) const
{
    const Session* session = follow(id);
    return session != nullptr ? session->id : id;
}

const Session* Ecalls::ofAlert(std::string_view instance) const
{
    return find(static_cast<SessionId>(parseInteger(instance).value_or(0)));
}

const Session* Ecalls::ofCall(const std::string& link, const std::string& name) const
{
    const auto found = m_byCall.find({link, name});
    return found == m_byCall.end() ? nullptr : find(found->second);
}

const Session* Ecalls::talking() const
{
    const auto found = std::ranges::find_if(m_open, [this](SessionId id) {
        return std::ranges::count(m_sessions.at(id).calls, Status::Talking, &Call::status) > 0;
    });
    return found == m_open.end() ? nullptr : find(*found);
}

std::vector<Doubt> Ecalls::doubtsAbout(const Session& session) const
{
    std::vector<Doubt> doubts;
    const auto add = [&](SessionId other, const std::string& reason) {
        if (session.isOpen() && other != session.id && m_open.contains(other) &&
            std::ranges::count(doubts, other, &Doubt::session) == 0) {
            doubts.push_back({other, reason});
        }
    };
    for (const Doubt& doubt : session.doubts) {
        add(heirOf(doubt.session), doubt.reason);
    }
    for (const SessionId other : m_open) {
        for (const Doubt& doubt : m_sessions.at(other).doubts) {
            if (heirOf(doubt.session) == session.id) {
                add(other, doubt.reason);
            }
        }
    }
    return doubts;
}

void Ecalls::store(Session session)
{
    const SessionId id = session.id;
    remove(id);
    session.known = evidenceOf(session.calls);
    m_counts.session = std::max(m_counts.session, id);
    for (const Call& call : session.calls) {
        m_counts.call = std::max(m_counts.call, call.id);
        if (!call.name.empty()) {
            m_byCall[{call.link, call.name}] = id;
        }
    }
    if (session.endedAt) {
        m_kept.emplace(*session.endedAt, id);
    } else {
        m_open.insert(id);
    }
    if (session.dueAt) {
        m_timers.emplace(*session.dueAt, id);
    }
    m_sessions.emplace(id, std::move(session));
}

void Ecalls::remove(SessionId id)
{
    ++m_revision;
    const auto node = m_sessions.extract(id);
    if (!node) {
        return;
    }
    const Session& session = node.mapped();
    for (const Call& call : session.calls) {
        // After a merge or a split, another session may have claimed the call already.
        if (const auto found = m_byCall.find({call.link, call.name});
            found != m_byCall.end() && found->second == id) {
            m_byCall.erase(found);
        }
    }
    m_open.erase(id);
    m_kept.erase({session.endedAt.value_or(Time()), id});
    m_timers.erase({session.dueAt.value_or(Time()), id});
}

void Ecalls::list(const Nuisance& entry)
{
    if (entry.reason.empty()) {
        m_nuisances.erase(entry.caller);
    } else {
        m_nuisances[entry.caller] = entry;
    }
    indexNuisances();
}

void Ecalls::indexNuisances()
{
    ++m_revision;
    std::erase_if(m_kept, [](const auto& each) { return each.second == 0; });
    for (const auto& [caller, entry] : m_nuisances) {
        m_kept.emplace(entry.listedAt, 0);
    }
}

void Ecalls::forget(Time through)
{
    while (!m_kept.empty() && m_kept.begin()->first <= through) {
        remove(m_kept.extract(m_kept.begin()).value().second);
    }
    std::erase_if(m_nuisances, [&](const auto& each) { return each.second.listedAt <= through; });
}

void Ecalls::shiftTimes(Duration by)
{
    for (auto [id, session] : std::map(m_sessions)) {
        shiftEach(by, session.openedAt, session.dueAt, session.endedAt);
        for (Call& call : session.calls) {
            shiftEach(by, call.startedAt, call.statusSince);
            for (Message& message : call.messages) {
                message.at += by;
            }
        }
        for (Dispatch& dispatch : session.dispatches) {
            dispatch.at += by;
        }
        store(std::move(session));
    }
    for (auto& [caller, entry] : m_nuisances) {
        entry.listedAt += by;
    }
    indexNuisances();
}

void Ecalls::save(Snapshot& snapshot) const
{
    if (m_counts.session > 0) {
        snapshot.add(m_counts);
    }
    for (const auto& [id, session] : m_sessions) {
        snapshot.add(SessionChanged{session});
    }
    for (const auto& [caller, entry] : m_nuisances) {
        snapshot.add(entry);
    }
    for (const auto& [link, peer] : m_voiceLinks) {
        snapshot.add(VoiceLink{link, peer});
    }
}

} // namespace watchdeck
