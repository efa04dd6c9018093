#include "app/station/outbox.h"

namespace watchdeck {

void Outbox::add(std::vector<Fact> facts, std::optional<Ticket> ticket, Clock::time_point now)
{
    if (!facts.empty()) {
        m_batches.push_back({std::move(facts), ticket, now});
    }
}

void Outbox::markSaved(Ticket ticket, std::int64_t lastSeq)
{
    m_savedTicket = ticket;
    m_lastSeq = lastSeq;
}

bool Outbox::waitsForDisk(const Batch& batch) const
{
    return batch.ticket > m_savedTicket;
}

std::optional<Outbox::Clock::time_point> Outbox::dueAt() const
{
    if (m_batches.empty()) {
        return std::nullopt;
    }
    if (waitsForDisk(m_batches.front())) {
        return m_batches.front().addedAt + kPatience;
    }
    for (const Batch& batch : m_batches) {
        if (waitsForDisk(batch)) {
            break;
        }
        if (batch.ticket) {
            return batch.addedAt;
        }
    }
    return m_batches.front().addedAt + kGathering;
}

Update Outbox::take(Clock::time_point now)
{
    Update update;
    for (; !m_batches.empty(); m_batches.pop_front()) {
        Batch& batch = m_batches.front();
        if (waitsForDisk(batch)) {
            if (now < batch.addedAt + kPatience) {
                break;
            }
            m_unsavedSince = m_unsavedSince.value_or(batch.addedAt);
        }
        m_shownTicket = batch.ticket.value_or(m_shownTicket);
        update.facts.insert(update.facts.end(), std::make_move_iterator(batch.facts.begin()),
                            std::make_move_iterator(batch.facts.end()));
    }
    update.saved = m_shownTicket <= m_savedTicket;
    if (update.saved) {
        m_savedThrough = m_lastSeq;
        m_unsavedSince.reset();
    }
    update.savedThrough = m_savedThrough;
    return update;
}

} // namespace watchdeck
