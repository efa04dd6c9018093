#include "ui/chart/overlay/beacons.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/theme/heat.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr int kBands = 12;
/// With fewer cells than this across the view it is gone, and with twice as many it is whole.
constexpr double kLeastCells = 12;

/// A place between two rows or two columns. `index` is negative outside the grid.
struct Between {
    int index = -1;
    float part = 0;
};

Between between(double place, int count)
{
    if (!(place >= 0) || place >= count - 1) {
        return {};
    }
    return {static_cast<int>(place), static_cast<float>(place - std::floor(place))};
}

float valueAt(const meosar::Grid& grid, Between row, Between column)
{
    const auto along = [&](std::size_t rowIndex) {
        const std::size_t at = rowIndex * static_cast<std::size_t>(grid.columns) +
                               static_cast<std::size_t>(column.index);
        return grid.values[at] + (grid.values[at + 1] - grid.values[at]) * column.part;
    };
    const float first = along(static_cast<std::size_t>(row.index));
    return first + (along(static_cast<std::size_t>(row.index) + 1) - first) * row.part;
}

/// In bands, like contours, which lie closer at the foot of the peak. The chart shows through.
std::array<QRgb, 256> tints(double strength)
{
    const auto scale = heatScale();
    std::array<QRgb, 256> colours{};
    for (std::size_t step = 0; step < scale.size(); ++step) {
        const double height = std::sqrt(static_cast<double>(step) / scale.size());
        const double band = std::floor(height * kBands) / (kBands - 1);
        QColor colour = scale.at(static_cast<std::size_t>(std::lerp(48, 255, band)));
        colour.setAlphaF(static_cast<float>(strength * std::lerp(0.15, 0.8, band)));
        colours.at(step) = qPremultiply(colour.rgba());
    }
    return colours;
}

} // namespace

double surfaceStrength(const ChartState& state)
{
    const BeaconScene* scene = state.scene.beacons;
    if (scene == nullptr || !scene->pictures) {
        return 0;
    }
    const meosar::Grid& grid = scene->pictures->surface;
    if (grid.rows < 2 || grid.columns < 2) {
        return 0;
    }
    const Viewport& viewport = state.viewport;
    const double cells = viewport.rect().width() / viewport.worldPx() * 360 / grid.columnStep;
    return std::clamp(cells / kLeastCells - 1, 0.0, 1.0);
}

void paintSearchSurface(Canvas& canvas)
{
    const double strength = surfaceStrength(canvas.state);
    if (strength == 0) {
        return;
    }
    const meosar::Grid& grid = canvas.state.scene.beacons->pictures->surface;
    const Viewport& viewport = canvas.state.viewport;
    QImage image(viewport.rect().size().toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    std::vector<Between> columns;
    for (int x = 0; x < image.width(); ++x) {
        const double east = viewport.positionAt({x + 0.5, 0}).lon - grid.firstColumn;
        columns.push_back(
            between((east - 360 * std::floor(east / 360)) / grid.columnStep, grid.columns));
    }
    const auto colours = tints(strength);
    for (int y = 0; y < image.height(); ++y) {
        const double lat = viewport.positionAt({0, y + 0.5}).lat;
        const Between row = between((lat - grid.firstRow) / grid.rowStep, grid.rows);
        const std::span line(reinterpret_cast<QRgb*>(image.scanLine(y)), columns.size());
        for (std::size_t x = 0; row.index >= 0 && x < columns.size(); ++x) {
            const float value = columns[x].index >= 0 ? valueAt(grid, row, columns[x]) : NAN;
            if (!std::isnan(value)) {
                line[x] = colours.at(static_cast<std::size_t>(std::clamp(value, 0.F, 1.F) * 255));
            }
        }
    }
    canvas.painter.drawImage(QPointF(), image);
}

} // namespace watchdeck
