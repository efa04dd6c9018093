#pragma once

#include "ui/beacons/beacon_words.h"

#include <deque>

namespace watchdeck {

/// What the solver makes of an incident's recordings on this computer, to be shown beside what was
/// recorded. It is no part of the picture.
class SecondFixes {
    Q_DECLARE_TR_FUNCTIONS(SecondFixes)

public:
    static constexpr std::size_t kMaxBursts = 1000;

    void add(meosar::Burst burst);
    /// Each is empty unless that beacon has been solved again.
    [[nodiscard]] BeaconWords::Rows rows(const BeaconEntry& entry) const;
    [[nodiscard]] std::optional<BeaconPlace> place(const BeaconEntry& entry) const;
    /// The latest fix of each beacon that is none of these.
    [[nodiscard]] std::vector<BeaconPlace> unmatched(const std::vector<BeaconEntry>& entries) const;

private:
    struct Pair {
        const meosar::Burst* burst = nullptr;
        const epirb::Place* recorded = nullptr; ///< May be null.

        [[nodiscard]] std::optional<double> apartM() const;
    };

    /// The same burst, if that was recorded; else the latest, and where the alert is.
    [[nodiscard]] std::optional<Pair> pairOf(const BeaconEntry& entry) const;

    std::deque<meosar::Burst> m_bursts;
};

} // namespace watchdeck
