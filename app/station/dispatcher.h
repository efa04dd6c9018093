#pragma once

#include "app/station/links/link_status.h"
#include "core/watch/outgoing/outgoing.h"

#include <watchdeck/gateway.h>

#include <QTimer>

#include <functional>
#include <map>
#include <set>

namespace watchdeck {

/// Finds each outgoing message a gateway. It keeps nothing that the watch does not: one job for
/// each queued message, given again at start-up.
class Dispatcher {
public:
    /// A message that no bearer took waits this long at first, then twice as long each time.
    static constexpr Duration kShortestWait = 1s;
    static constexpr Duration kLongestWait = 30s;
    /// A link that is down is offered one message this often at most.
    static constexpr Duration kTrialEvery = 1s;

    struct Hooks {
        std::function<bool(MessageId)> isQueued;
        /// Answered later, and once, with finish().
        std::function<void(const QString& link, const plugin::Parcel&)> submit;
        std::function<void(const ReportDelivery&)> report;
    };

    explicit Dispatcher(Hooks hooks);

    void setLinks(const QList<LinkConfig>& links);
    void setState(const QString& link, LinkState state, const QString& detail);
    /// A repeat of a message that still waits takes its place.
    void send(const Outgoing& message);
    void finish(const QString& link, MessageId id, plugin::Outcome outcome, const QString& detail);

private:
    using Clock = std::chrono::steady_clock;

    struct Lane {
        std::string name;
        plugin::Bearer bearer;
        LinkState state = LinkState::Starting;
        std::string detail;
        /// Acknowledgements, as `false`, go first; then the oldest.
        std::set<std::pair<bool, MessageId>> waiting;
        /// By address: one at a time to each keeps a unit's orders in order.
        std::map<std::string, MessageId> sending;
        Clock::time_point nextTrial;
    };

    struct Job {
        Outgoing message;
        std::set<std::string> tried; ///< Since it last rested.
        std::set<std::string> refused;
        ReportDelivery last;  ///< The latest failure.
        std::string reported; ///< The reason for waiting that the watch has.
        Duration wait = kShortestWait;
    };

    [[nodiscard]] Lane* laneNamed(const std::string& name);
    [[nodiscard]] std::vector<Lane*> bearersOf(const Outgoing& message);
    void route(MessageId id);
    void rest(Job& job, const std::vector<Lane*>& bearers);
    void reroute(const std::set<std::pair<bool, MessageId>>& waiting);
    void wake(Clock::time_point until);
    void pump();

    Hooks m_hooks;
    std::vector<Lane> m_lanes; ///< Cheapest first.
    /// Each is in one place: waiting in a lane, being sent, or resting.
    std::map<MessageId, Job> m_jobs;
    std::set<std::pair<Clock::time_point, MessageId>> m_resting;
    QTimer m_timer;
};

} // namespace watchdeck
