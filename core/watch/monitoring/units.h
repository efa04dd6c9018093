#pragma once

#include "core/watch/hub.h"
#include "core/watch/monitoring/unit.h"

#include <deque>

namespace watchdeck {

/// All that is known of each unit. It only applies facts; the concerns beside it decide them.
class Units : public Concern {
public:
    /// Past this many, a stranger is heard only if it is in distress.
    static constexpr std::size_t kMaxUnits = 200'000;

    explicit Units(Hub& hub);

    /// In the order of their numbers. None is ever removed, and none moves in memory.
    [[nodiscard]] const std::deque<Unit>& all() const { return m_units; }
    [[nodiscard]] const Unit* find(const std::string& id) const;

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    Unit& obtain(const std::string& id);

    std::deque<Unit> m_units;
    std::unordered_map<std::string, Unit*> m_byId;
};

} // namespace watchdeck
