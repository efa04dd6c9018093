#include "ui/chart/overlay/fences.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/theme/theme.h"

#include <QObject>

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr int kCircleLegs = 180;
constexpr double kLeastNamedPx = 24;

void forEachFence(const ChartState& state, const auto& visit)
{
    if (!state.scene.fences) {
        return;
    }
    for (const auto& [id, fence] : *state.scene.fences) {
        if (mayShow(fence.shape, state.viewport)) {
            visit(fence, state.viewport.lineOf(outlineOf(fence.shape)));
        }
    }
}

QColor colourOf(const Fence& fence)
{
    constexpr std::array names{"chartFence", "chartHarbour", "chartSafeZone"};
    return Theme::color(names.at(static_cast<std::size_t>(fence.zone)));
}

/// Dashed for a plain fence, unbroken for a harbour, and dash-dotted for a safe zone.
QList<qreal> dashesOf(const Fence& fence)
{
    const std::array<QList<qreal>, 3> dashes{{{6, 3}, {}, {6, 2, 1, 2}}};
    return dashes.at(static_cast<std::size_t>(fence.zone));
}

QString captionOf(const Fence& fence)
{
    const std::array kinds{QString(), QObject::tr(" · harbour"), QObject::tr(" · safe zone")};
    return QString::fromStdString(fence.name) + kinds.at(static_cast<std::size_t>(fence.zone));
}

double distanceToLeg(QPointF point, QPointF from, QPointF to)
{
    const QPointF leg = to - from;
    const double squared = QPointF::dotProduct(leg, leg);
    const double fraction =
        squared > 0 ? std::clamp(QPointF::dotProduct(point - from, leg) / squared, 0.0, 1.0) : 0;
    return QLineF(point, from + leg * fraction).length();
}

} // namespace

bool mayShow(const Shape& shape, const Viewport& viewport)
{
    if (!shape.isCircle()) {
        return true;
    }
    const double radiusM = shape.radiusM.value_or(0);
    const double furthestLat = std::abs(shape.centre->lat) + radiusM / (59 * kMetresPerNm);
    const double reach = radiusM / viewport.metresPerPixel(furthestLat) + symbols::kPickPx;
    return viewport.rect()
        .adjusted(-reach, -reach, reach, reach)
        .contains(viewport.pointOf(*shape.centre));
}

std::vector<Position> outlineOf(const Shape& shape)
{
    std::vector<Position> outline = shape.corners;
    if (shape.isCircle()) {
        for (int leg = 0; leg < kCircleLegs; ++leg) {
            outline.push_back(
                travel(*shape.centre, leg * 360.0 / kCircleLegs, shape.radiusM.value_or(0)));
        }
    }
    if (!outline.empty()) {
        outline.push_back(outline.front());
    }
    return outline;
}

void paintFences(Canvas& canvas, std::optional<FenceId> hidden)
{
    forEachFence(canvas.state, [&](const Fence& fence, const QPolygonF& outline) {
        if (fence.id == hidden) {
            return;
        }
        const QColor colour = colourOf(fence);
        canvas.tint(outline, colour);
        canvas.stroke(outline, fence.id == canvas.state.selection.fence
                                   ? linePen(colour, symbols::kBoldPx)
                                   : linePen(colour, symbols::kMediumPx, dashesOf(fence)));
    });
}

void paintFenceNames(Canvas& canvas)
{
    const QRectF view = canvas.state.viewport.rect();
    forEachFence(canvas.state, [&](const Fence& fence, QPolygonF outline) {
        const QRectF bounds = outline.boundingRect();
        if (fence.name.empty() || std::max(bounds.width(), bounds.height()) < kLeastNamedPx) {
            return;
        }
        // Over the highest point in view that has room, or else in the middle.
        const QImage words = canvas.sprites.words(captionOf(fence), colourOf(fence));
        const QSizeF size = canvas.sizeOf(words);
        outline.removeIf([&](QPointF point) { return !view.contains(point); });
        std::ranges::stable_sort(outline, {}, &QPointF::y);
        outline.append((bounds & view).center());
        for (const QPointF point : std::as_const(outline)) {
            const QRectF place(point - QPointF(size.width() / 2, size.height() + 2), size);
            if (canvas.labels.tryTake(place)) {
                canvas.stamp(words, place.topLeft());
                return;
            }
        }
    });
}

double distanceToLine(QPointF point, const QPolygonF& line, const Viewport& viewport)
{
    double least = std::numeric_limits<double>::max();
    const double worldPx = viewport.worldPx();
    for (qsizetype index = 1; index < line.size(); ++index) {
        const double middle = (line[index - 1].x() + line[index].x()) / 2;
        const QPointF shift(std::round((middle - point.x()) / worldPx) * worldPx, 0);
        least = std::min(least, distanceToLeg(point + shift, line[index - 1], line[index]));
    }
    return least;
}

const Fence* fenceAt(const ChartState& state, QPointF point)
{
    const Fence* nearest = nullptr;
    double least = symbols::kPickPx / 2;
    forEachFence(state, [&](const Fence& fence, const QPolygonF& outline) {
        if (const double distance = distanceToLine(point, outline, state.viewport);
            distance < least) {
            least = distance;
            nearest = &fence;
        }
    });
    return nearest;
}

} // namespace watchdeck
