#pragma once

#include "app/station/journal/journal_store.h"

namespace watchdeck {

/// What a journal no longer has of one stretch, and of the state before it.
class Gaps {
public:
    Gaps(Time from, Time to)
        : m_from(from)
        , m_to(to)
    {
    }

    /// Of a record that has expired or been erased.
    void noteBlank(const Record& record);
    void noteDamage(const std::string& words);
    void noteUnreadable() { ++m_unreadable; }
    /// A sentence for each kind of gap.
    [[nodiscard]] std::vector<std::string> describe() const;

private:
    Time m_from;
    Time m_to;
    std::optional<Time> m_expiredThrough;
    std::int64_t m_erased = 0;
    std::int64_t m_unreadable = 0;
    std::string m_damage;
};

} // namespace watchdeck
