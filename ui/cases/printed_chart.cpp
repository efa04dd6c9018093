#include "ui/cases/printed_chart.h"

#include "ui/chart/base/coast.h"
#include "ui/chart/framing.h"
#include "ui/chart/overlay/search.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/widgets.h"

#include <QPainter>

namespace watchdeck {

namespace {

constexpr QSize kSize(840, 520);
constexpr int kSharpness = 2;

/// The first of 1, 2, 5, 10, ... times a hundredth that is at least so much.
double roundStep(double least)
{
    double step = 0.01;
    for (int index = 0; step < least; ++index) {
        step *= index % 3 == 1 ? 2.5 : 2;
    }
    return step;
}

void paintCoast(QPainter& painter, const Viewport& viewport)
{
    Coast coast;
    const int side = Viewport::tilePx(viewport.level());
    const int across = Viewport::tilesAcross(viewport.level());
    const QRectF view = viewport.rect().translated(viewport.origin());
    for (int row = qFloor(view.top() / side); row * 1.0 * side < view.bottom(); ++row) {
        for (int column = qFloor(view.left() / side); column * 1.0 * side < view.right();
             ++column) {
            const Tile tile = coast.render(
                {viewport.level(), (column % across + across) % across, row}, kSharpness,
                {Theme::printColor("chartHalo"), Theme::printColor("chartLand"),
                 Theme::printColor("chartShore")});
            painter.drawImage(
                QRectF(QPointF(column, row) * side - viewport.origin(), QSizeF(side, side)),
                tile.image);
        }
    }
}

void paintGrid(QPainter& painter, const Viewport& viewport)
{
    const Position corner = viewport.positionAt(viewport.rect().bottomLeft());
    const double widthNm = viewport.widthM() / kMetresPerNm;
    const double stepDeg = roundStep(widthNm / 4) / 60;
    for (int index = 0; index < 30; ++index) {
        const Position place{(std::ceil(corner.lat / stepDeg) + index) * stepDeg,
                             wrapLongitude((std::ceil(corner.lon / stepDeg) + index) * stepDeg)};
        const QPointF at = viewport.pointOf({std::min(place.lat, 89.0), place.lon});
        const QStringList names = toQt(formatPosition(place)).split(' ');
        painter.setPen(QPen(Theme::printColor("chartGrid"), 1));
        painter.drawLine(QLineF(0, at.y(), kSize.width(), at.y()));
        painter.drawLine(QLineF(at.x(), 0, at.x(), kSize.height()));
        painter.setPen(Theme::printColor("chartGridText"));
        painter.drawText(QPointF(4, at.y() > 30 ? at.y() - 3 : -20), names.first());
        painter.drawText(QPointF(at.x() + 3, 13), names.last());
    }
    const double barNm = roundStep(widthNm / 10);
    const double barPx = barNm / widthNm * kSize.width();
    const QPointF end(kSize.width() - 16, kSize.height() - 14);
    painter.setPen(QPen(Qt::black, 2));
    painter.drawLine(end - QPointF(barPx, 0), end);
    painter.drawText(end - QPointF(barPx, 6), QString("%1 NM").arg(barNm));
    painter.setPen(QPen(Qt::black, 1));
    painter.drawRect(viewport.rect());
}

} // namespace

QImage printedChart(const SearchScene& scene)
{
    const auto extent = scene.extent();
    if (!extent) {
        return {};
    }
    Viewport viewport;
    viewport.resize(kSize);
    const QRectF line = frameAround(extent->first, 2 * extent->second);
    viewport.fit(line.adjusted(0, -line.width() / 2, 0, line.width() / 2));
    QImage image(kSize * kSharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(kSharpness, kSharpness);
    painter.setFont(Theme::font(Theme::Text::Small));
    paintCoast(painter, viewport);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    if (scene.map) {
        paintProbability(painter, viewport, *scene.map, Theme::printColor("chartProbability"));
    }
    paintGrid(painter, viewport);
    const auto stroke = [&](const std::vector<Position>& places, const char* colour, double width,
                            Qt::PenStyle style) {
        painter.setPen(QPen(Theme::printColor(colour), width, style));
        painter.drawPolyline(viewport.lineOf(places));
    };
    const auto mark = [&](Position place, const QString& name, double belowPx) {
        painter.drawEllipse(viewport.pointOf(place), 4, 4);
        const QPointF at = viewport.pointOf(place) + QPointF(8, belowPx);
        painter.fillRect(
            QRectF(painter.fontMetrics().boundingRect(name)).translated(at).adjusted(-2, 0, 2, 0),
            Theme::printColor("chartHalo"));
        painter.drawText(at, name);
    };
    painter.setFont(Theme::font(Theme::Text::Strong));
    for (const std::vector<Position>& track : scene.searched) {
        stroke(track, "chartCovered", symbols::kThinPx, Qt::SolidLine);
    }
    for (const SearchScene::Plan& plan : scene.plans) {
        stroke(plan.pattern.waypoints(), plan.colour, symbols::kMediumPx, Qt::SolidLine);
    }
    for (const SearchScene::Plan& plan : scene.plans) {
        painter.setPen(QPen(Theme::printColor(plan.colour), symbols::kMediumPx));
        mark(plan.pattern.waypoints().front(), "CSP " + plan.name, 4);
    }
    stroke(scene.drift, "chartDatum", symbols::kMediumPx, Qt::DotLine);
    stroke(scene.start, "chartDatum", symbols::kMediumPx, Qt::SolidLine);
    if (!scene.start.empty()) {
        mark(scene.start.front(), "LKP", 20);
    }
    if (!scene.drift.empty()) {
        mark(scene.drift.back(), scene.datumLabel, -12);
    }
    return image;
}

} // namespace watchdeck
