#pragma once

#include "app/station/feeds/feed.h"
#include "core/watch/outgoing/outgoing.h"

#include <deque>

namespace watchdeck {

/// What tells a sender that its message is safe, held back until it is: the receipts for gateways,
/// and the acknowledgements for units.
class Promises {
public:
    using Ticket = std::uint64_t;

    /// Past this many writes with no word from the disk, the oldest is given up. Its senders
    /// repeat.
    static constexpr std::size_t kMaxWrites = 100'000;

    void addReceipt(std::uint64_t receipt) { m_open.receipts.push_back(receipt); }
    void addAcknowledgement(const Outgoing& message) { m_open.acknowledgements.push_back(message); }
    /// All that was added since the last call is in this write.
    void seal(Ticket ticket, Feed& feed);
    void keep(Ticket savedThrough, Feed& feed);
    /// Routine entries up to here were given up. An acknowledgement waits on, as its fact is not
    /// routine and is tried again.
    void breakReceipts(Ticket lostThrough, Feed& feed);

private:
    struct Write {
        Ticket ticket = 0;
        std::vector<std::uint64_t> receipts;
        std::vector<Outgoing> acknowledgements;
    };

    Write m_open;
    std::deque<Write> m_writes;
};

} // namespace watchdeck
