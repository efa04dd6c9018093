#include "core/search/probability.h"

#include <algorithm>
#include <numeric>

namespace watchdeck::search {

namespace {

constexpr int kCells = 128;
/// The map reaches this many deviations from the mean.
constexpr double kReach = 4;
constexpr int kSmoothings = 5;

/// A quarter of each cell goes to each side.
void smooth(std::vector<float>& cells, std::size_t stride)
{
    const std::vector<float> before = cells;
    for (std::size_t cell = stride; cell + stride < cells.size(); ++cell) {
        cells[cell] = (before[cell - stride] + 2 * before[cell] + before[cell + stride]) / 4;
    }
}

Position placeOf(const ProbabilityMap& map, double column, double row)
{
    return {map.southWest.lat + row * map.rowStepDeg,
            wrapLongitude(map.southWest.lon + column * map.columnStepDeg)};
}

} // namespace

double ProbabilityMap::rankAt(Position position) const
{
    const long column = std::lround(wrapLongitude(position.lon - southWest.lon) / columnStepDeg);
    const long row = std::lround((position.lat - southWest.lat) / rowStepDeg);
    const bool isInside = column >= 0 && column < columns && row >= 0 && row < rows;
    return isInside ? ranks[static_cast<std::size_t>(row * columns + column)] : 1;
}

double ProbabilityMap::areaNm2(double probability) const
{
    const Offset scale = metresPerDegree(likeliest.lat) * (1 / kMetresPerNm);
    const auto cells =
        std::ranges::count_if(ranks, [&](float rank) { return rank <= probability; });
    return static_cast<double>(cells) * scale.east * columnStepDeg * scale.north * rowStepDeg;
}

std::vector<Position> ProbabilityMap::outline(double probability) const
{
    std::vector<Offset> points;
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < rows; ++row) {
            const int cell = row * columns + column;
            if (ranks[static_cast<std::size_t>(cell)] <= probability) {
                points.push_back({static_cast<double>(column), static_cast<double>(row)});
            }
        }
    }
    // Andrew's chain: the upper side from west to east, and then the lower side back.
    std::vector<Position> corners;
    for (int side = 0; side < 2 && points.size() > 2; ++side) {
        std::vector<Offset> chain;
        for (const Offset point : points) {
            while (chain.size() >= 2) {
                const Offset a = chain.back() - chain[chain.size() - 2];
                const Offset b = point - chain.back();
                if (a.east * b.north < a.north * b.east) {
                    break;
                }
                chain.pop_back();
            }
            chain.push_back(point);
        }
        chain.pop_back();
        for (const Offset point : chain) {
            corners.push_back(rounded(placeOf(*this, point.east, point.north)));
        }
        std::ranges::reverse(points);
    }
    return corners;
}

ProbabilityMap mapOf(const Cloud& cloud, std::span<const float> weights, Time time)
{
    const Spread spread = spreadOf(cloud, weights, time);
    const Offset scale = metresPerDegree(spread.mean.lat);
    const Offset major = along(spread.bearingDeg, spread.majorM);
    const Offset minor = along(spread.bearingDeg + 90, spread.minorM);
    const auto stepM = [](double a, double b) {
        return std::max(2 * kReach * std::hypot(a, b) / kCells, 2.0);
    };
    ProbabilityMap map{.rowStepDeg = stepM(major.north, minor.north) / scale.north,
                       .columnStepDeg = stepM(major.east, minor.east) / scale.east,
                       .rows = kCells,
                       .columns = kCells};
    map.southWest = {spread.mean.lat - map.rowStepDeg * kCells / 2,
                     wrapLongitude(spread.mean.lon - map.columnStepDeg * kCells / 2)};
    const Particle corner = cloud.placeOf(map.southWest);
    std::vector<float> cells(std::size_t{kCells} * kCells);
    double total = 0;
    for (std::size_t index = 0; const Particle particle : cloud.at(time)) {
        const double column = std::round((particle.x - corner.x) / map.columnStepDeg);
        const double row = std::round((particle.y - corner.y) / map.rowStepDeg);
        const float weight = weights[index++];
        total += weight;
        if (column >= kSmoothings && column < kCells - kSmoothings && row >= kSmoothings &&
            row < kCells - kSmoothings) {
            cells[static_cast<std::size_t>(row * kCells + column)] += weight;
        }
    }
    for (int round = 0; round < kSmoothings; ++round) {
        smooth(cells, 1);
        smooth(cells, kCells);
    }
    std::vector<int> order(cells.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int cell) { return cells[cell]; });
    map.ranks.assign(cells.size(), 1);
    double held = 0;
    for (const int cell : order) {
        held += cells[cell] / total;
        map.ranks[cell] = cells[cell] > 0 ? static_cast<float>(held) : 1;
    }
    const auto peak = std::div(order.front(), kCells);
    map.likeliest = placeOf(map, peak.rem, peak.quot);
    return map;
}

} // namespace watchdeck::search
