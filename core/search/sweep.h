#pragma once

#include "core/search/leeway.h"

#include <optional>
#include <string>

namespace watchdeck::search {

/// The columns of the sweep-width tables.
enum class Craft { Ship, Boat, Vessel, Helicopter };

constexpr auto enumNames(Craft)
{
    return std::to_array<std::string_view>({"ship", "boat", "vessel", "helicopter"});
}

/// What the look-outs have to contend with.
struct Seeing {
    double visibilityNm = 5;
    double windKn = 0;
    double seaM = 0;
    bool isTired = false;
};

struct SweepWidth {
    double uncorrectedNm = 0;
    double weather = 1;
    double speed = 1;
    double fatigue = 1;

    [[nodiscard]] double nm() const { return uncorrectedNm * weather * speed * fatigue; }
    /// `0.50 NM × weather 0.5 = 0.25 NM`.
    [[nodiscard]] std::string words() const;
};

/// For eyes, by day.
[[nodiscard]] SweepWidth sweepWidth(Size size, Craft craft, double speedKn, const Seeing& seeing);

/// In normal conditions, at a coverage of sweep width over track spacing.
[[nodiscard]] double detectionChance(double coverage);

} // namespace watchdeck::search
