#pragma once

#include "app/station/update.h"

#include <deque>

namespace watchdeck {

/// Holds facts back until they are on disk, but never an alarm for long. Order is kept.
class Outbox {
public:
    using Clock = std::chrono::steady_clock;
    using Ticket = std::uint64_t;

    /// A logged fact waits this long for the disk, and is then shown as not saved.
    static constexpr Duration kPatience = 100ms;
    /// Routine facts are gathered for this long, to spare the screen.
    static constexpr Duration kGathering = 50ms;

    explicit Outbox(std::int64_t savedThrough)
        : m_lastSeq(savedThrough)
        , m_savedThrough(savedThrough)
    {
    }

    /// With a ticket, the facts wait for that write.
    void add(std::vector<Fact> facts, std::optional<Ticket> ticket, Clock::time_point now);
    void markSaved(Ticket ticket, std::int64_t lastSeq);

    /// When there will next be something to take, if no write ends before.
    [[nodiscard]] std::optional<Clock::time_point> dueAt() const;
    /// The facts that may be shown, perhaps none.
    [[nodiscard]] Update take(Clock::time_point now);
    /// Since when a fact that has been shown has waited for the disk.
    [[nodiscard]] std::optional<Clock::time_point> unsavedSince() const { return m_unsavedSince; }

private:
    struct Batch {
        std::vector<Fact> facts;
        std::optional<Ticket> ticket;
        Clock::time_point addedAt;
    };

    [[nodiscard]] bool waitsForDisk(const Batch& batch) const;

    std::deque<Batch> m_batches;
    Ticket m_savedTicket = 0;
    Ticket m_shownTicket = 0;
    std::int64_t m_lastSeq;
    std::int64_t m_savedThrough;
    std::optional<Clock::time_point> m_unsavedSince;
};

} // namespace watchdeck
