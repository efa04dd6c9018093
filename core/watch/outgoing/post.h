#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/outgoing/outgoing.h"

#include <span>

namespace watchdeck {

/// The messages to base units and beacons: what waits, what is repeated, and what became of each.
class Post : public Concern {
public:
    using Order = base_unit::Order;

    /// For each address, this many that are done with are kept, and as many again may be open.
    static constexpr std::size_t kKept = 12;
    /// Open messages to the shore. Past it the oldest goes, and distress last.
    static constexpr std::size_t kMostForShore = 48;
    /// A message that no gateway has taken is given up after this long.
    static constexpr Duration kLongestWait = 24h;
    /// For what is repeated until it is answered. An Iridium mailbox holds 50.
    static constexpr int kMostAttempts = 40;

    struct Options {
        int mostAttempts = 1;
        int turn = 0;
        std::string replyLink;
    };

    Post(Hub& hub, Alerts& alerts, const Fleet& fleet);

    /// Replaces an open message that it makes pointless.
    void send(const std::string& to, const Order& order, Options options);
    /// A bridge's own payload. It is done with once a modem has sent it.
    void sendAshore(std::string_view payload);
    /// Marks the open ones of that kind as answered, and returns the last one's order.
    std::optional<Order> answer(const std::string& to, Order::Kind kind);
    /// A `command_done` names no order, so those that wait for one are answered together, once
    /// there is one for each. Returns the order for an interval if it was among them.
    std::optional<Order> countDone(const std::string& to);
    void withdraw(const std::string& to, Order::Kind kind, const std::string& reason);
    void markDelivered(const std::string& to, int shortNumber);

    /// Oldest first.
    [[nodiscard]] std::span<const Outgoing> messagesTo(const std::string& to) const;
    /// The newest of that kind that is not done with. May be null.
    [[nodiscard]] const Outgoing* open(const std::string& to, Order::Kind kind) const;
    /// Null once it is done with.
    [[nodiscard]] const Outgoing* find(MessageId id) const;
    /// All that wait for a gateway, oldest first.
    [[nodiscard]] std::vector<Outgoing> queued() const;
    /// How many a gateway has taken for that address, repeats included.
    [[nodiscard]] std::int64_t takenFor(const std::string& to) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    struct Box {
        std::vector<Outgoing> messages;
        std::int64_t taken = 0;
    };

    /// Numbers a message, or repeats an equal one, and makes room for it.
    void admit(Outgoing& message);
    void report(const ReportDelivery& command);
    void finish(Outgoing message, Stage stage, std::string detail = {});
    void store(const Outgoing& message);

    Hub& m_hub;
    Alerts& m_alerts;
    const Fleet& m_fleet;
    MessageId m_lastId = 0;
    std::map<std::string, Box> m_boxes;
    std::map<MessageId, std::string> m_open;
    std::set<std::pair<Time, MessageId>> m_deadlines;
};

} // namespace watchdeck
