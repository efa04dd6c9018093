#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// What waits to go to a hardware base unit.
struct UnitQueue {
    static constexpr std::string_view kKind = "unit_queue";

    struct Entry {
        std::uint8_t type = 0;
        std::string payload; ///< In hexadecimal.

        bool operator==(const Entry&) const = default;
        static void fields(auto& self, auto& field)
        {
            field("type", self.type);
            field("hex", self.payload);
        }
    };

    std::vector<Entry> entries;
    std::uint8_t sequence = 1; ///< Of the first.

    static void fields(auto& self, auto& field)
    {
        field("entries", self.entries);
        field("sequence", self.sequence);
    }
};

/// The display's end of the line to a hardware base unit: its commands, one at a time and in order,
/// each repeated until its receipt comes; and the alarm when the unit falls silent.
class UnitLine : public Concern {
public:
    static constexpr Duration kRepeatEvery = 1s;
    static constexpr Duration kSilence = 5s;
    static constexpr Duration kStartGrace = 15s;
    /// Past this a text is refused. The rest is bounded by the devices and alarms.
    static constexpr std::size_t kMostWaiting = 64;

    explicit UnitLine(const BoatContext& context);

    /// Replaces a waiting one of its type whose first `keyBytes` are the same.
    void send(const wire::Packet& packet, std::optional<std::size_t> keyBytes);
    /// True if one of that type waits whose payload begins so.
    [[nodiscard]] bool isWaiting(std::uint8_t type, std::string_view begins = {}) const;
    [[nodiscard]] bool isFull() const { return m_queue.entries.size() >= kMostWaiting; }

    /// A sound frame has come.
    void hear(const Frame& frame);
    void takeReceipt(std::uint8_t sequence);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void transmit();

    BoatContext m_context;
    UnitQueue m_queue;
    /// These start afresh with each run. The link is the one on which the unit is being heard.
    std::optional<std::string> m_link;
    std::string m_peer;
    std::optional<Time> m_silentAt;
    std::optional<Time> m_repeatAt;
};

} // namespace watchdeck
