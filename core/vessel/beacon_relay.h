#pragma once

#include "core/codec/homing/advert.h"

#include <deque>
#include <vector>

namespace watchdeck::homing {

/// Decides what a search beacon passes on for others. Nothing loops: each pass uses up a hop, and
/// no advert is passed twice.
class BeaconRelay {
public:
    /// Between two adverts of one slot, unless the later one brings news.
    static constexpr Duration kLeastGap = 4s;
    static constexpr Duration kMemory = 1min;
    /// Remembered. While so many are, only calls of beacons not yet passed get through.
    static constexpr std::size_t kMaxPassed = 256;
    /// A searcher's advert waits this long for its beacon to listen.
    static constexpr Duration kHold = 35s;

    /// What to send at once.
    [[nodiscard]] std::vector<Advert> hear(Time now, const Advert& advert);

private:
    struct Passed {
        Time time;
        Advert advert;
        bool isHeld = false;
    };

    [[nodiscard]] bool isDue(Time now, const Advert& advert) const;

    std::deque<Passed> m_passed;
};

} // namespace watchdeck::homing
