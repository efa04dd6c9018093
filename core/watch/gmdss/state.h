#pragma once

#include "core/watch/gmdss/casualty.h"
#include "core/watch/gmdss/commands.h"
#include "core/watch/gmdss/duty.h"
#include "core/watch/gmdss/equipment.h"
#include "core/watch/gmdss/notice.h"
#include "core/watch/gmdss/radio_entry.h"

#include <deque>
#include <map>

namespace watchdeck::gmdss {

/// All that the radio desk knows.
struct State {
    static constexpr std::size_t kMaxCalls = 200;
    static constexpr std::size_t kMaxNotices = 1000;
    /// Earlier ones are in the journal alone.
    static constexpr std::size_t kMaxEntries = 2000;

    std::map<std::string, Casualty> casualties;
    std::deque<HeardCall> calls; ///< Oldest first.
    std::map<int, Notice> notices;
    int lastNotice = 0;
    SafetyFilter filter;
    SetCoastStations coast;
    std::map<int, Equipment> equipment;
    std::deque<RadioEntry> log; ///< Oldest first.
    std::map<int, Duty> duties;
    /// Rises with every change, so that a view can tell when it has nothing to do.
    std::uint64_t revision = 0;

    /// The open one that has that alert. Null if there is none.
    [[nodiscard]] const Casualty* casualtyOf(const Alert& alert) const
    {
        for (const auto& [key, casualty] : casualties) {
            if (casualty.alert == alert.id && !casualty.closedAt) {
                return &casualty;
            }
        }
        return nullptr;
    }

    [[nodiscard]] bool shows(const Notice& notice) const
    {
        return notice.isInForce() && !filter.hides(notice.message);
    }
};

} // namespace watchdeck::gmdss
