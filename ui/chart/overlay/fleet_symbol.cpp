#include "ui/chart/overlay/fleet_symbol.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/theme/theme.h"

#include <QPainterPath>

namespace watchdeck::symbols {

namespace {

using State = Standing::State;

QPainterPath hull(std::optional<double> courseDeg, double scale)
{
    QPainterPath path;
    if (courseDeg) {
        path.moveTo(0, -9);
        path.quadTo(6, -3, 4, 7);
        path.lineTo(-4, 7);
        path.quadTo(-6, -3, 0, -9);
    } else {
        path.addEllipse(QPointF(), 5.5, 5.5);
    }
    return QTransform().rotate(courseDeg.value_or(0)).scale(scale, scale).map(path);
}

} // namespace

QColor colourOf(State state)
{
    constexpr std::array names{"chartLost", "chartFleet", "caution",
                               "warning",   "alarm",      "distress"};
    return Theme::color(names.at(static_cast<std::size_t>(state)));
}

void drawFleetVessel(QPainter& painter, QPointF at, State state, std::optional<double> courseDeg)
{
    constexpr double reach = kReachPx - 2;
    const QColor colour = colourOf(state);
    const QColor halo = Theme::color("chartHalo");
    QPainterPath body = hull(courseDeg, state >= State::Polling ? 0.72 : 1);
    if (state == State::InPort) {
        body.clear();
        body.addRoundedRect(QRectF(-3.5, -3.5, 7, 7), 1.5, 1.5);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(at);
    painter.setBrush(state == State::Distress ? colour : halo);
    if (state >= State::Polling) {
        painter.setPen(linePen(colour, kMediumPx,
                               state == State::Polling ? QList<qreal>{2, 1.5} : QList<qreal>()));
        painter.drawEllipse(QPointF(), reach, reach);
    } else {
        painter.strokePath(body, linePen(halo, kMediumPx + kBoldPx));
    }
    painter.setPen(linePen(state == State::Distress ? halo : colour, kMediumPx));
    painter.setBrush(state <= State::AtSea || state == State::Overdue ? colour : halo);
    painter.drawPath(body);
    painter.restore();
}

} // namespace watchdeck::symbols
