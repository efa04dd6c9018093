#include "ui/chart/overlay/canvas.h"

#include "ui/chart/device_pixels.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// The part of a leg inside a rectangle (Liang and Barsky).
std::optional<QLineF> clip(const QLineF& leg, const QRectF& rect)
{
    double enter = 0;
    double leave = 1;
    for (const auto& [step, room] :
         {std::pair{-leg.dx(), leg.x1() - rect.left()},
          std::pair{leg.dx(), rect.right() - leg.x1()}, std::pair{-leg.dy(), leg.y1() - rect.top()},
          std::pair{leg.dy(), rect.bottom() - leg.y1()}}) {
        if (step < 0) {
            enter = std::max(enter, room / step);
        } else if (step > 0) {
            leave = std::min(leave, room / step);
        } else if (room < 0) {
            return std::nullopt;
        }
    }
    if (enter > leave) {
        return std::nullopt;
    }
    return QLineF(leg.pointAt(enter), leg.pointAt(leave));
}

/// Calls `draw` with each copy of the line, a world apart, that may be in view.
void forEachCopy(const QPolygonF& line, const Viewport& viewport, const auto& draw)
{
    const QRectF bounds = line.boundingRect().adjusted(-2, -2, 2, 2);
    for (const double shift : {0.0, -viewport.worldPx(), viewport.worldPx()}) {
        if (bounds.translated(shift, 0).intersects(viewport.rect())) {
            draw(line.translated(shift, 0));
        }
    }
}

QString plateText(const QString& text)
{
    return QFontMetrics(Theme::font(Theme::Text::Strong))
        .elidedText(text, Qt::ElideMiddle, Theme::space(80));
}

} // namespace

void Canvas::stroke(const QPolygonF& line, const QPen& pen) const
{
    const QRectF reach = state.viewport.rect().adjusted(-8, -8, 8, 8);
    painter.setPen(pen);
    forEachCopy(line, state.viewport, [&](const QPolygonF& copy) {
        QPolygonF run;
        for (qsizetype index = 1; index < copy.size(); ++index) {
            const auto leg = clip({copy[index - 1], copy[index]}, reach);
            if (!leg) {
                continue;
            }
            if (run.isEmpty() || (run.constLast() - leg->p1()).manhattanLength() > 0.01) {
                painter.drawPolyline(run);
                run = {leg->p1()};
            }
            run.append(leg->p2());
        }
        painter.drawPolyline(run);
    });
}

void Canvas::tint(const QPolygonF& outline, QColor colour) const
{
    // A circle round a pole does not close on this projection.
    if (outline.isEmpty() || (outline.first() - outline.last()).manhattanLength() > 1) {
        return;
    }
    colour.setAlphaF(0.07F);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    forEachCopy(outline, state.viewport, [&](const QPolygonF& copy) { painter.drawPolygon(copy); });
    painter.restore();
}

QSizeF Canvas::sizeOf(const QImage& sprite) const
{
    return QSizeF(sprite.size()) / sprites.pixelRatio();
}

void Canvas::stamp(const QImage& sprite, QPointF topLeft) const
{
    const DevicePixels devicePixels(painter);
    painter.drawImage((topLeft * sprites.pixelRatio()).toPoint(), sprite);
}

bool Canvas::label(QPointF anchor, double gapPx, const QString& text, const QColor& colour)
{
    const QImage words = sprites.words(text, colour);
    const auto place = labels.place(anchor, gapPx, sizeOf(words));
    if (place) {
        stamp(words, place->topLeft());
    }
    return place.has_value();
}

QSizeF Canvas::plateSize(const QString& text)
{
    const QFontMetrics metrics(Theme::font(Theme::Text::Strong));
    return QSizeF(metrics.horizontalAdvance(plateText(text)) + Theme::space(3.5),
                  metrics.height() + Theme::space(1.5));
}

void Canvas::plate(const QRectF& rect, const QString& text, const QColor& colour) const
{
    const QRectF box(rect.topLeft().toPoint(), rect.size());
    painter.setPen(QPen(colour, symbols::kThinPx));
    painter.setBrush(Theme::color("panel"));
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), Theme::space(1), Theme::space(1));
    painter.setBrush(Qt::NoBrush);
    painter.setFont(Theme::font(Theme::Text::Strong));
    painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine, plateText(text));
}

void Canvas::plateBeside(QPointF anchor, const QString& text, const QColor& colour)
{
    const QRectF view = state.viewport.rect();
    if (!view.contains(anchor)) {
        return;
    }
    const QSizeF size = plateSize(text);
    const double gap = symbols::kRingRadiusPx;
    const double left = anchor.x() + gap + size.width() < view.right() ? gap : -gap - size.width();
    const QRectF place = labels.place(anchor, gap, size)
                             .value_or(QRectF(anchor + QPointF(left, -size.height() / 2), size));
    labels.take(place);
    plate(place, text, colour);
}

QPen linePen(const QColor& colour, double widthPx, const QList<qreal>& dashes)
{
    QPen pen(colour, widthPx, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    if (!dashes.isEmpty()) {
        pen.setDashPattern(dashes);
    }
    return pen;
}

QString bearingAndRange(Position from, Position to)
{
    const RangeBearing leg = rangeBearing(from, to);
    return QString::fromStdString(formatBearing(leg.bearingDeg) + "  " + formatRange(leg.rangeM));
}

} // namespace watchdeck
