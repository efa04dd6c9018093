#pragma once

#include "core/watch/alerts/alerts.h"

#include <deque>

namespace watchdeck {

class Watch;

/// What a station has decided and the journal has not confirmed, for when another takes over.
class Unsaved {
public:
    using Ticket = std::uint64_t;

    /// Lines of the log. Every alert is carried, however many there are.
    static constexpr std::size_t kMaxLines = 1000;

    void add(Ticket ticket, const std::vector<Fact>& facts);
    void markSaved(Ticket ticket);
    /// The commands that tell the next leader: first the alerts that are still open, most urgent
    /// first, and then the log as notes. `doubtsAll` takes saved alerts too.
    [[nodiscard]] std::vector<Command> carry(const Watch& watch, bool doubtsAll) const;

private:
    std::map<AlertId, Ticket> m_alerts;
    std::deque<std::pair<Ticket, Fact>> m_lines;
    std::size_t m_leftOut = 0;
    Ticket m_lastTicket = 0;
};

} // namespace watchdeck
