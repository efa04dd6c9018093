#include "core/search/sweep.h"
#include "core/base/language.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace watchdeck::search {

namespace {

using Row = std::array<double, 6>;
constexpr Row kVisibilities{1, 3, 5, 10, 15, 20};

// By Size, then by Craft. Ships are IAMSAR's table, whose first column is at 3 NM and is scaled
// down here for 1 NM; the rest is the US Coast Guard addendum. A size that a table lacks takes the
// next smaller.
// clang-format off
constexpr std::array<std::array<Row, 4>, 10> kWidths{{
    {{{0.13, 0.4, 0.5, 0.6, 0.7, 0.7},   {0.2, 0.2, 0.3, 0.3, 0.3, 0.3},
      {0.3, 0.4, 0.5, 0.5, 0.5, 0.5},    {0.0, 0.1, 0.1, 0.1, 0.1, 0.1}}},
    {{{0.77, 2.3, 3.2, 4.2, 4.9, 5.5},   {0.7, 1.7, 2.2, 3.1, 3.5, 3.9},
      {1.0, 2.2, 3.0, 4.0, 4.6, 5.0},    {0.5, 1.2, 1.6, 2.2, 2.6, 2.8}}},
    {{{0.83, 2.5, 3.6, 5.0, 6.2, 6.9},   {0.8, 1.9, 2.6, 3.6, 4.3, 4.7},
      {1.1, 2.5, 3.4, 4.7, 5.5, 6.0},    {0.5, 1.4, 1.9, 2.7, 3.2, 3.5}}},
    {{{0.87, 2.6, 4.0, 5.1, 6.4, 7.3},   {0.9, 2.2, 3.0, 4.3, 5.1, 5.7},
      {1.1, 2.8, 3.8, 5.5, 6.5, 7.2},    {0.6, 1.7, 2.3, 3.3, 4.0, 4.4}}},
    {{{0.9, 2.7, 4.2, 5.2, 6.5, 7.5},    {0.9, 2.2, 3.0, 4.3, 5.1, 5.7},
      {1.1, 2.8, 3.8, 5.5, 6.5, 7.2},    {0.6, 1.7, 2.3, 3.3, 4.0, 4.4}}},
    // The addendum has no boat this small: its 20 ft row, halved as IAMSAR's is from 7 m to 5 m.
    {{{0.37, 1.1, 1.4, 1.9, 2.1, 2.3},   {0.4, 0.75, 1.1, 1.65, 2.0, 2.25},
      {0.5, 1.0, 1.45, 2.15, 2.6, 2.9},  {0.35, 1.0, 1.45, 2.15, 2.6, 2.9}}},
    {{{0.67, 2.0, 2.9, 4.3, 5.2, 5.8},   {0.8, 1.5, 2.2, 3.3, 4.0, 4.5},
      {1.0, 2.0, 2.9, 4.3, 5.2, 5.8},    {0.7, 2.0, 2.9, 4.3, 5.2, 5.8}}},
    {{{0.67, 2.0, 2.9, 4.3, 5.2, 5.8},   {0.9, 2.1, 3.2, 5.3, 6.6, 7.7},
      {1.1, 2.7, 4.1, 6.8, 8.6, 10.0},   {0.8, 2.7, 4.2, 6.9, 8.7, 10.2}}},
    {{{0.93, 2.8, 4.5, 7.6, 9.4, 11.6},  {0.9, 2.4, 3.9, 7.0, 9.3, 11.1},
      {1.2, 3.1, 5.1, 9.1, 12.1, 14.4},  {0.8, 3.1, 5.1, 9.2, 12.3, 14.7}}},
    {{{1.07, 3.2, 5.6, 10.7, 14.7, 18.1}, {1.4, 2.5, 4.6, 9.3, 13.2, 16.6},
      {1.8, 3.3, 6.0, 12.0, 17.1, 21.5}, {0.8, 3.4, 6.0, 12.2, 17.4, 21.9}}}}};
// clang-format on

/// Straight between the entries, and level beyond them.
double lookUp(std::span<const double> xs, std::span<const double> ys, double x)
{
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(xs, x) - xs.begin());
    if (after == 0 || after == xs.size()) {
        return after == 0 ? ys.front() : ys.back();
    }
    return std::lerp(ys[after - 1], ys[after], (x - xs[after - 1]) / (xs[after] - xs[after - 1]));
}

double weatherFactor(Size size, const Seeing& seeing)
{
    constexpr double metresPerFoot = 0.3048;
    const bool isSmall = size < Size::Yacht;
    if (seeing.windKn > 25 || seeing.seaM > 5 * metresPerFoot) {
        return isSmall ? 0.25 : 0.9;
    }
    if (seeing.windKn > 15 || seeing.seaM > 3 * metresPerFoot) {
        return isSmall ? 0.5 : 0.9;
    }
    return 1;
}

} // namespace

std::string SweepWidth::words() const
{
    std::string factors;
    for (const auto& [name, factor] :
         {std::pair{say("weather"), weather}, {say("speed"), speed}, {say("fatigue"), fatigue}}) {
        factors += factor == 1 ? "" : fmt::format(" × {} {:.2g}", name, factor);
    }
    return fmt::format("{:.2f} NM", uncorrectedNm) +
           (factors.empty() ? "" : fmt::format("{} = {:.2f} NM", factors, nm()));
}

SweepWidth sweepWidth(Size size, Craft craft, double speedKn, const Seeing& seeing)
{
    const Row& row = kWidths.at(static_cast<std::size_t>(size)).at(static_cast<std::size_t>(craft));
    SweepWidth width{lookUp(kVisibilities, row, seeing.visibilityNm) *
                         std::min(seeing.visibilityNm, 1.0),
                     weatherFactor(size, seeing), 1, seeing.isTired ? 0.9 : 1};
    if (craft == Craft::Helicopter) {
        constexpr std::array speeds{60.0, 90.0, 120.0, 140.0};
        width.speed = lookUp(speeds,
                             size == Size::Person ? std::array{1.5, 1.0, 0.8, 0.7}
                                                  : std::array{1.2, 1.0, 0.9, 0.8},
                             speedKn);
    }
    return width;
}

double detectionChance(double coverage)
{
    return -std::expm1(-coverage);
}

} // namespace watchdeck::search
