#pragma once

#include "core/watch/ecall/ecall_facts.h"
#include "core/watch/hub.h"

#include <set>

namespace watchdeck {

/// The eCall sessions, open and lately ended, and the nuisance list. ecall::Centre decides about
/// them.
class Ecalls : public Concern {
public:
    using Session = ecall::Session;
    using SessionId = ecall::SessionId;
    /// A time, and the session that it belongs to.
    using Times = std::set<std::pair<Time, SessionId>>;

    explicit Ecalls(Hub& hub);

    [[nodiscard]] const std::map<SessionId, Session>& all() const { return m_sessions; }
    [[nodiscard]] const std::set<SessionId>& open() const { return m_open; }
    /// Null if there is none.
    [[nodiscard]] const Session* find(SessionId id) const;
    /// As find(), but a merged session gives the one that took it in.
    [[nodiscard]] const Session* follow(SessionId id) const;
    [[nodiscard]] SessionId heirOf(SessionId id) const;
    /// By the alert's instance.
    [[nodiscard]] const Session* ofAlert(std::string_view instance) const;
    [[nodiscard]] const Session* ofCall(const std::string& link, const std::string& name) const;
    /// The one that has the headset. May be null.
    [[nodiscard]] const Session* talking() const;
    /// The open sessions that may be the same crash as this one, whichever of them came first.
    [[nodiscard]] std::vector<ecall::Doubt> doubtsAbout(const Session& session) const;
    /// By caller.
    [[nodiscard]] const std::map<std::string, ecall::Nuisance>& nuisances() const
    {
        return m_nuisances;
    }
    /// It changes whenever any of the above does.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    [[nodiscard]] const ecall::Counts& counts() const { return m_counts; }
    /// Each with the peer that takes its orders.
    [[nodiscard]] const std::map<std::string, std::string>& voiceLinks() const
    {
        return m_voiceLinks;
    }
    [[nodiscard]] const Times& timers() const { return m_timers; }
    /// When each ended session ended and, with no session, when each caller was listed.
    [[nodiscard]] const Times& kept() const { return m_kept; }

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void store(Session session);
    void remove(SessionId id);
    void list(const ecall::Nuisance& entry);
    void indexNuisances();
    void forget(Time through);

    std::map<SessionId, Session> m_sessions;
    std::set<SessionId> m_open;
    std::map<std::pair<std::string, std::string>, SessionId> m_byCall;
    Times m_timers;
    Times m_kept;
    std::map<std::string, ecall::Nuisance> m_nuisances;
    std::map<std::string, std::string> m_voiceLinks;
    ecall::Counts m_counts;
    std::uint64_t m_revision = 0;
};

} // namespace watchdeck
