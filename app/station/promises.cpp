#include "app/station/promises.h"

namespace watchdeck {

void Promises::seal(Ticket ticket, Feed& feed)
{
    if (m_open.receipts.empty() && m_open.acknowledgements.empty()) {
        return;
    }
    m_open.ticket = ticket;
    m_writes.push_back(std::exchange(m_open, {}));
    if (m_writes.size() > kMaxWrites) {
        feed.settle(m_writes.front().receipts, false);
        m_writes.pop_front();
    }
}

void Promises::keep(Ticket savedThrough, Feed& feed)
{
    for (; !m_writes.empty() && m_writes.front().ticket <= savedThrough; m_writes.pop_front()) {
        feed.settle(m_writes.front().receipts, true);
        for (const Outgoing& message : m_writes.front().acknowledgements) {
            feed.send(message);
        }
    }
}

void Promises::breakReceipts(Ticket lostThrough, Feed& feed)
{
    for (Write& write : m_writes) {
        if (write.ticket <= lostThrough) {
            feed.settle(std::exchange(write.receipts, {}), false);
        }
    }
    std::erase_if(m_writes, [](const Write& write) {
        return write.receipts.empty() && write.acknowledgements.empty();
    });
}

} // namespace watchdeck
