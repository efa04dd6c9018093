#pragma once

#include "core/watch/epirb/epirb_facts.h"

namespace watchdeck::epirb {

/// Two findings that left the beacon within this are one burst.
inline constexpr Duration kSameBurst = 100ms;

/// Adds news to what is known. Older news is kept in the history, and moves nothing back.
void merge(Beacon& beacon, const News& news, Time now);
/// Adds the history of one that had no identity.
void absorb(Beacon& beacon, const Beacon& unknown, Time now);

/// True if `news` was sent after `known`, by more than `margin`. A date that lies ahead of `now` is
/// a mistake, and does not hold back news that has a likely one.
[[nodiscard]] bool isLater(Time news, Time known, Time now, Duration margin = {});
/// True if the report is later than any call or cancellation of the beacon.
[[nodiscard]] bool isFresh(const Report& report, const Beacon& beacon, Time now);
/// True if the history has this burst or message, with all that it says.
[[nodiscard]] bool isKnown(const Report& report, const Beacon& beacon);
/// True if frequency, place and time say that a burst with no identity is this beacon's.
[[nodiscard]] bool couldBeFrom(const Report& burst, const Beacon& beacon);

} // namespace watchdeck::epirb
