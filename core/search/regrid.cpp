#include "core/search/regrid.h"

#include <algorithm>
#include <limits>

namespace watchdeck::search {

namespace {

constexpr double kMetresPerDegree = 111'200;
/// A model's coast is coarser than ours, so its water is carried this many cells into its land.
constexpr int kFillCells = 3;
constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

/// What one cell of the field is made of.
struct Share {
    std::size_t cell = 0;
    std::size_t point = 0;
    double weight = 0;
    double turnDeg = 0; ///< The bearing of the grid's y axis.
};

/// Values along one axis, measured from the window's centre, with their places in the file.
using Axis = std::vector<std::pair<double, std::size_t>>;

/// Those within reach, and one more to each side unless a gap lies between.
Axis nearby(const std::vector<double>& values, double centre, double reach)
{
    Axis axis;
    for (const double value : values) {
        axis.emplace_back(wrapLongitude(value - centre), axis.size());
    }
    std::ranges::sort(axis);
    const auto same = [](const auto& a, const auto& b) { return b.first - a.first < 1e-6; };
    axis.erase(std::ranges::unique(axis, same).begin(), axis.end());
    const auto key = &Axis::value_type::first;
    auto first = std::ranges::upper_bound(axis, -reach, {}, key);
    auto last = std::ranges::lower_bound(axis, reach, {}, key);
    first -= first == axis.begin() ? 0 : 1;
    last += last == axis.end() ? 0 : 1;
    Axis near(first, last);
    const double widest =
        values.size() < 2 ? 0 : 8 * std::abs(wrapLongitude(values[1] - values[0]));
    const bool spans = near.size() >= 2 && near.front().first <= 0 && near.back().first >= 0;
    const auto isGap = [&](const auto& a, const auto& b) {
        return b.first - a.first > std::max(widest, 10.0);
    };
    return spans && std::ranges::adjacent_find(near, isGap) == near.end() ? near : Axis();
}

/// The two values round a place on an axis, with their weights.
std::array<std::pair<std::size_t, double>, 2> around(const Axis& axis, double place)
{
    const auto after = std::ranges::upper_bound(axis, place, {}, &Axis::value_type::first);
    const auto next = std::clamp(after, axis.begin() + 1, axis.end() - 1);
    const auto before = next - 1;
    const double part = std::clamp((place - before->first) / (next->first - before->first), 0., 1.);
    return {{{before->second, 1 - part}, {next->second, part}}};
}

/// Lays the field's grid over a box round the centre, with fewer points if so many do not fit.
void layOut(Field& field, Position centre, Offset least, Offset most, double rows, double columns)
{
    const std::size_t room = Field::kMaxVectors / field.times.size();
    const double thinning = std::min(1.0, std::sqrt(static_cast<double>(room) / (rows * columns)));
    field.rows = std::max(2, static_cast<int>(rows * thinning));
    field.columns = std::max(2, static_cast<int>(columns * thinning));
    field.southWest = {centre.lat + least.north, wrapLongitude(centre.lon + least.east)};
    field.rowStepDeg = (most.north - least.north) / (field.rows - 1);
    field.columnStepDeg = (most.east - least.east) / (field.columns - 1);
}

std::vector<Share> shareAxes(const Mesh& mesh, Position centre, Offset reach, Field& field)
{
    const Axis rows = nearby(mesh.lats, centre.lat, reach.north);
    const Axis columns = nearby(mesh.lons, centre.lon, reach.east);
    if (rows.empty() || columns.empty()) {
        return {};
    }
    const Offset least{columns.front().first, rows.front().first};
    layOut(field, centre, least, {columns.back().first, rows.back().first},
           static_cast<double>(rows.size()), static_cast<double>(columns.size()));
    std::vector<Share> shares;
    std::size_t cell = 0;
    for (int row = 0; row < field.rows; ++row) {
        for (int column = 0; column < field.columns; ++column, ++cell) {
            for (const auto& [y, up] : around(rows, least.north + row * field.rowStepDeg)) {
                for (const auto& [x, right] :
                     around(columns, least.east + column * field.columnStepDeg)) {
                    if (up * right > 1e-3) {
                        shares.push_back({cell, y * mesh.lons.size() + x, up * right});
                    }
                }
            }
        }
    }
    return shares;
}

double turnAt(const Mesh& mesh, std::size_t point)
{
    if (mesh.xStride == 0) {
        return 0;
    }
    const std::size_t first = point % mesh.rowLength + 1 < mesh.rowLength ? point : point - 1;
    const Offset step = localOffset({mesh.lats[first], wrapLongitude(mesh.lons[first])},
                                    {mesh.lats[first + 1], wrapLongitude(mesh.lons[first + 1])});
    return bearingOf(step * static_cast<double>(mesh.xStride)) - 90;
}

/// Each point goes to the four cells round it, which are about as far apart as the points.
std::vector<Share> sharePoints(const Mesh& mesh, Position centre, Offset reach, Field& field)
{
    std::vector<std::pair<std::size_t, Offset>> inside;
    Offset least = reach;
    Offset most = reach * -1;
    for (std::size_t point = 0; point < mesh.lats.size(); ++point) {
        const Offset at{wrapLongitude(mesh.lons[point] - centre.lon),
                        mesh.lats[point] - centre.lat};
        if (std::abs(at.east) <= reach.east && std::abs(at.north) <= reach.north) {
            inside.emplace_back(point, at);
            least = {std::min(least.east, at.east), std::min(least.north, at.north)};
            most = {std::max(most.east, at.east), std::max(most.north, at.north)};
        }
    }
    if (inside.size() < 4 || std::max(least.east, least.north) >= 0 ||
        std::min(most.east, most.north) <= 0) {
        return {};
    }
    const double shape =
        (most.north - least.north) / reach.north / ((most.east - least.east) / reach.east);
    const auto count = static_cast<double>(inside.size());
    layOut(field, centre, least, most, std::sqrt(count * shape), std::sqrt(count / shape));
    std::vector<Share> shares;
    for (const auto& [point, at] : inside) {
        const double x = (at.east - least.east) / field.columnStepDeg;
        const double y = (at.north - least.north) / field.rowStepDeg;
        const double turnDeg = turnAt(mesh, point);
        for (const int corner : {0, 1, 2, 3}) {
            const int column = std::min(static_cast<int>(x), field.columns - 2) + corner % 2;
            const int row = std::min(static_cast<int>(y), field.rows - 2) + corner / 2;
            const int cell = row * field.columns + column;
            const double weight = (1 - std::abs(x - column)) * (1 - std::abs(y - row));
            shares.push_back({static_cast<std::size_t>(cell), point, weight + 1e-6, turnDeg});
        }
    }
    return shares;
}

/// Each gap that has values beside it takes their mean.
std::vector<Offset> spread(const std::vector<Offset>& flows, int columns)
{
    std::vector<Offset> filled = flows;
    const int cells = static_cast<int>(flows.size());
    for (int cell = 0; cell < cells; ++cell) {
        if (!std::isnan(flows[cell].east)) {
            continue;
        }
        Offset sum;
        int count = 0;
        for (int near = 0; near < 9; ++near) {
            const int column = cell % columns + near % 3 - 1;
            const int other = cell + (near / 3 - 1) * columns + near % 3 - 1;
            if (column >= 0 && column < columns && other >= 0 && other < cells &&
                !std::isnan(flows[other].east)) {
                sum = sum + flows[other];
                ++count;
            }
        }
        filled[cell] = count > 0 ? sum * (1.0 / count) : flows[cell];
    }
    return filled;
}

std::vector<Offset> gathered(const Field& field, const std::vector<Share>& shares,
                             const std::vector<Offset>& read)
{
    std::vector<Offset> flows(field.cells());
    std::vector<double> weights(field.cells());
    for (std::size_t index = 0; index < shares.size(); ++index) {
        const Share& share = shares[index];
        if (Offset flow = read[index]; !std::isnan(flow.east + flow.north)) {
            if (share.turnDeg != 0) {
                flow = along(bearingOf(flow) + share.turnDeg, lengthOf(flow));
            }
            flows[share.cell] = flows[share.cell] + flow * share.weight;
            weights[share.cell] += share.weight;
        }
    }
    for (std::size_t cell = 0; cell < flows.size(); ++cell) {
        flows[cell] = flows[cell] * (weights[cell] > 0 ? 1 / weights[cell] : kNone);
    }
    for (int round = 0; round < kFillCells; ++round) {
        flows = spread(flows, field.columns);
    }
    return flows;
}

Result<void> append(std::vector<std::int16_t>& values, const std::vector<Offset>& flows,
                    const Field& field)
{
    const double mostMs = field.medium == Medium::Wind ? 120 : 15;
    for (const Offset& flow : flows) {
        if (lengthOf(flow) > mostMs) {
            return fail("it gives a {} of {:.4g} m/s, so its units or its land mask are wrong",
                        mediumWords(field.medium), lengthOf(flow));
        }
        for (const double part : {flow.east, flow.north}) {
            values.push_back(std::isnan(part)
                                 ? Samples::kMissing
                                 : static_cast<std::int16_t>(std::lround(part / field.unitMs())));
        }
    }
    return {};
}

tl::unexpected<Error> elsewhere(const Mesh& mesh, Position centre)
{
    const auto [south, north] = std::ranges::minmax(mesh.lats);
    const auto [west, east] = std::ranges::minmax(mesh.lons);
    return fail("it does not cover {}: it lies between latitudes {:.2f} and {:.2f}, and "
                "longitudes {:.2f} and {:.2f}",
                formatPosition(centre), south, north, west, east);
}

} // namespace

Result<Field> cut(const Forecast& forecast, const Window& window)
{
    const std::vector<Time>& times = forecast.times;
    if (times.size() < 2 || forecast.mesh.lats.empty() || forecast.mesh.lons.empty()) {
        return times.size() == 1
                   ? fail("it holds 1 time, and a drift needs at least two")
                   : fail("it holds {} times, and a drift needs at least two", times.size());
    }
    if (window.from < times.front() || window.from >= times.back()) {
        return fail("it does not cover {}, when the drift starts: it runs from {} to {}",
                    formatIsoTime(std::chrono::floor<std::chrono::minutes>(window.from)),
                    formatIsoTime(times.front()), formatIsoTime(times.back()));
    }
    const auto first = std::ranges::upper_bound(times, window.from) - 1;
    const auto last =
        std::clamp(std::ranges::lower_bound(times, window.to), first + 1, times.end() - 1);
    Field field{.medium = forecast.medium, .source = forecast.source, .times = {first, last + 1}};
    const double reachDeg = window.reachM / kMetresPerDegree;
    const Offset reach{std::min(45.0, reachDeg / std::cos(window.centre.lat * kRadiansPerDegree)),
                       reachDeg};
    const std::vector<Share> shares = (forecast.mesh.isAxes ? shareAxes : sharePoints)(
        forecast.mesh, window.centre, reach, field);
    if (shares.empty()) {
        return elsewhere(forecast.mesh, window.centre);
    }
    std::vector<std::size_t> points(shares.size());
    std::ranges::transform(shares, points.begin(), &Share::point);
    auto values = std::make_shared<std::vector<std::int16_t>>();
    for (auto time = first; time <= last; ++time) {
        const auto added = forecast.read(static_cast<std::size_t>(time - times.begin()), points)
                               .and_then([&](const std::vector<Offset>& read) {
                                   return append(*values, gathered(field, shares, read), field);
                               });
        if (!added) {
            return fail(added.error());
        }
    }
    field.samples.values = std::move(values);
    return validate(field).and_then([&]() -> Result<Field> {
        if (!field.at(window.centre, window.from)) {
            return fail("it has no values at {}: its model takes that for land, or ends before it",
                        formatPosition(window.centre));
        }
        return field;
    });
}

} // namespace watchdeck::search
