#pragma once

#include "core/watch/ecall/keeper.h"

namespace watchdeck::ecall {

/// The protocol `ecall`: puts each call and MSD into its session.
class Intake {
public:
    /// Past this many open sessions, one distress alert shows the latest call that got none.
    static constexpr std::size_t kMaxOpen = 10'000;

    Intake(Hub& hub, Alerts& alerts, Keeper& keeper);

    /// Numbers it, and finds or opens its session.
    void admit(Call call);

private:
    [[nodiscard]] Result<void> receive(const Frame& frame);
    void join(Session session, Call call, const Keeper::Candidates& candidates);
    void overflow(const Session& session);
    void follow(Session session, CallId id, const CallEvent& event);
    void learn(Session session, CallId id, const CallEvent& event);
    void reconsider(Session session, const std::string& text);
    /// Ends the calls of one link or, with no name, of all.
    void dropCalls(const std::string& link, const std::string& why);

    Hub& m_hub;
    Alerts& m_alerts;
    Keeper& m_keeper;
};

} // namespace watchdeck::ecall
