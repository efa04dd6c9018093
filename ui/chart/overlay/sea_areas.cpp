#include "ui/chart/overlay/sea_areas.h"

#include "core/watch/gmdss/state.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/theme.h"
#include <QObject>
#include <QPainter>

namespace watchdeck {

namespace {

using gmdss::SeaArea;

constexpr int kLegs = 360;

void paintLimit(Canvas& canvas, const QPolygonF& line, const QString& name,
                const QList<qreal>& dashes)
{
    const QColor colour = Theme::color("chartSeaArea");
    canvas.stroke(line, linePen(colour, symbols::kMediumPx, dashes));
    QPolygonF inView = line;
    inView.removeIf([&](QPointF point) { return !canvas.state.viewport.rect().contains(point); });
    constexpr double leastNamedPx = 60;
    if (const QSizeF size = inView.boundingRect().size();
        size.width() + size.height() > leastNamedPx) {
        canvas.label(inView[inView.size() / 2], 4, name, colour);
    }
}

} // namespace

std::vector<std::vector<Position>> SeaAreaOverlay::arcsOf(const Edge& edge) const
{
    const gmdss::CoastStation& own = m_stations[edge.station];
    std::vector<std::pair<Position, double>> others;
    for (const gmdss::CoastStation& other : m_stations) {
        const double reachM =
            (edge.inside == SeaArea::A1 ? other.vhfNm : std::max(other.vhfNm, other.mfNm)) *
            kMetresPerNm;
        if (&other != &own &&
            rangeBearing(own.position, other.position).rangeM < reachM + edge.radiusM) {
            others.emplace_back(other.position, reachM - 1);
        }
    }
    std::vector<std::vector<Position>> arcs;
    bool wasCovered = true;
    for (int leg = 0; leg <= kLegs; ++leg) {
        const Position point = travel(own.position, leg * 360.0 / kLegs, edge.radiusM);
        const bool isCovered = std::ranges::any_of(others, [&](const auto& other) {
            return rangeBearing(other.first, point).rangeM < other.second;
        });
        if (wasCovered && !isCovered) {
            arcs.emplace_back();
        }
        if (!wasCovered || !isCovered) {
            arcs.back().push_back(point);
        }
        wasCovered = isCovered;
    }
    return arcs;
}

void SeaAreaOverlay::setStations(const std::vector<gmdss::CoastStation>& stations)
{
    m_stations = stations;
    m_edges.clear();
    for (std::size_t index = 0; index < m_stations.size(); ++index) {
        const gmdss::CoastStation& station = m_stations[index];
        if (station.vhfNm > 0) {
            m_edges.push_back({SeaArea::A1, index, station.vhfNm * kMetresPerNm});
        }
        if (station.mfNm > station.vhfNm) {
            m_edges.push_back({SeaArea::A2, index, station.mfNm * kMetresPerNm});
        }
    }
}

void SeaAreaOverlay::paint(Canvas& canvas)
{
    const ChartState& state = canvas.state;
    if (state.scene.gmdss == nullptr || state.scene.gmdss->coast.stations.empty() ||
        !state.shows(Layer::SeaAreas)) {
        return;
    }
    if (m_stations != state.scene.gmdss->coast.stations) {
        setStations(state.scene.gmdss->coast.stations);
    }
    const Viewport& viewport = state.viewport;
    const auto limitOf = [](SeaArea area) {
        return QObject::tr("%1 limit").arg(QString::fromStdString(gmdss::nameOf(area)));
    };
    for (Edge& edge : m_edges) {
        if (mayShow({m_stations[edge.station].position, edge.radiusM}, viewport)) {
            if (!edge.arcs) {
                edge.arcs = arcsOf(edge);
            }
            for (const auto& arc : *edge.arcs) {
                paintLimit(canvas, viewport.lineOf(arc), limitOf(edge.inside),
                           edge.inside == SeaArea::A1 ? QList<qreal>{8, 3}
                                                      : QList<qreal>{8, 3, 1, 3});
            }
        }
    }
    const QRectF view = viewport.rect();
    for (const double sign : {1.0, -1.0}) {
        const double y =
            viewport.pointOf({sign * state.scene.a3LatitudeDeg, viewport.centre().lon}).y();
        paintLimit(canvas, QList<QPointF>{{1, y}, {view.center().x(), y}, {view.right() - 1, y}},
                   QObject::tr("A3 limit; A4 beyond"), {1, 3});
    }
    const QColor colour = Theme::color("chartSeaArea");
    for (const gmdss::CoastStation& station : m_stations) {
        if (const QPointF at = viewport.pointOf(station.position); view.contains(at)) {
            canvas.stroke(QList{at + QPointF(-4, 5), at + QPointF(0, -6), at + QPointF(4, 5),
                                at + QPointF(-4, 5)},
                          linePen(colour, symbols::kMediumPx));
            if (state.shows(Layer::Labels)) {
                canvas.label(at, 7, QString::fromStdString(station.name), colour);
            }
        }
    }
}

} // namespace watchdeck
