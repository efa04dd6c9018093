#include "ui/chart/overlay/warnings.h"

#include "core/watch/gmdss/state.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/theme.h"
#include <QPainter>

namespace watchdeck {

namespace {

using gmdss::Notice;

constexpr double kMarkPx = 6;

struct Drawing {
    std::vector<QPolygonF> areas;
    std::vector<QPolygonF> lines;
    std::vector<QPointF> marks; ///< The positions in view that are no corner.
};

bool isCorner(const msi::Places& places, Position position)
{
    const auto has = [&](const std::vector<Position>& all) {
        return std::ranges::count(all, position) > 0;
    };
    return std::ranges::any_of(places.areas, has, &Shape::corners) ||
           std::ranges::any_of(places.lines, has);
}

void forEachWarning(const ChartState& state, const auto& visit)
{
    if (state.scene.gmdss == nullptr) {
        return;
    }
    const Viewport& viewport = state.viewport;
    for (const auto& [number, notice] : state.scene.gmdss->notices) {
        const bool isSelected = state.selection.safety == number;
        if (!isSelected && !(state.shows(Layer::Warnings) && state.scene.gmdss->shows(notice))) {
            continue;
        }
        Drawing drawing;
        for (const Shape& shape : notice.places.areas) {
            if (mayShow(shape, viewport)) {
                drawing.areas.push_back(viewport.lineOf(outlineOf(shape)));
            }
        }
        for (const auto& line : notice.places.lines) {
            drawing.lines.push_back(viewport.lineOf(line));
        }
        // Whom it was sent to is no hazard, and would cover the chart.
        if (isSelected && notice.message.address) {
            drawing.lines.push_back(viewport.lineOf(outlineOf(*notice.message.address)));
        }
        for (const Position position : notice.places.positions) {
            if (const QPointF point = viewport.pointOf(position);
                viewport.rect().contains(point) && !isCorner(notice.places, position)) {
                drawing.marks.push_back(point);
            }
        }
        visit(notice, drawing);
    }
}

void paintName(Canvas& canvas, const Notice& notice, const Drawing& drawing, const QColor& colour)
{
    std::vector<QPointF> anchors = drawing.marks;
    for (const auto* shapes : {&drawing.areas, &drawing.lines}) {
        for (const QPolygonF& shape : *shapes) {
            anchors.insert(anchors.end(), shape.begin(), shape.end());
        }
    }
    std::erase_if(anchors,
                  [&](QPointF point) { return !canvas.state.viewport.rect().contains(point); });
    if (!anchors.empty()) {
        canvas.label(
            std::ranges::max(anchors, {}, [](QPointF point) { return point.x() - point.y(); }),
            kMarkPx + 2, QString::fromStdString(notice.label()), colour);
    }
}

} // namespace

void paintWarnings(Canvas& canvas)
{
    const QColor colour = Theme::color("chartWarning");
    forEachWarning(canvas.state, [&](const Notice& notice, const Drawing& drawing) {
        const bool isSelected = canvas.state.selection.safety == notice.status.number;
        const QPen solid = linePen(colour, isSelected ? symbols::kBoldPx : symbols::kMediumPx);
        const QPen edge = isSelected ? solid : linePen(colour, symbols::kMediumPx, {4, 2});
        for (const QPolygonF& area : drawing.areas) {
            canvas.tint(area, colour);
            canvas.stroke(area, edge);
        }
        for (const QPolygonF& line : drawing.lines) {
            canvas.stroke(line, edge);
        }
        for (const QPointF at : drawing.marks) {
            // A box with a mark of exclamation.
            canvas.stroke(QRectF(at.x() - kMarkPx, at.y() - kMarkPx, 2 * kMarkPx, 2 * kMarkPx),
                          solid);
            canvas.stroke(QList{at - QPointF(0, 3.5), at + QPointF(0, 0.5)}, solid);
            canvas.stroke(QList{at + QPointF(0, 3), at + QPointF(0, 3.5)}, solid);
        }
        paintName(canvas, notice, drawing, colour);
    });
}

const Notice* warningAt(const ChartState& state, QPointF point)
{
    const Notice* nearest = nullptr;
    double least = symbols::kPickPx / 2;
    forEachWarning(state, [&](const Notice& notice, const Drawing& drawing) {
        const auto consider = [&](double distance) {
            if (distance < least) {
                least = distance;
                nearest = &notice;
            }
        };
        for (const auto* shapes : {&drawing.areas, &drawing.lines}) {
            for (const QPolygonF& shape : *shapes) {
                consider(distanceToLine(point, shape, state.viewport));
            }
        }
        for (const QPointF mark : drawing.marks) {
            consider(QLineF(point, mark).length() - kMarkPx);
        }
    });
    return nearest;
}

std::optional<Shape> extentOf(const Notice& notice)
{
    std::vector<Position> all = notice.places.positions;
    for (const Shape& shape : notice.places.areas) {
        const auto outline = outlineOf(shape);
        all.insert(all.end(), outline.begin(), outline.end());
    }
    if (all.empty() && notice.message.address) {
        all = outlineOf(*notice.message.address);
    }
    if (all.empty()) {
        return std::nullopt;
    }
    const auto east = [&](Position position) {
        return wrapLongitude(position.lon - all.front().lon);
    };
    const auto [south, north] = std::ranges::minmax(all, {}, &Position::lat);
    const auto [westmost, eastmost] = std::ranges::minmax(all, {}, east);
    const Position centre{(south.lat + north.lat) / 2,
                          wrapLongitude(all.front().lon + (east(westmost) + east(eastmost)) / 2)};
    double radiusM = 2 * kMetresPerNm;
    for (const Position position : all) {
        radiusM = std::max(radiusM, rangeBearing(centre, position).rangeM);
    }
    return Shape{centre, radiusM};
}

} // namespace watchdeck
