#include "ui/homing/dials.h"

#include "ui/sound/homing_tone.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>
#include <QPainter>

namespace watchdeck {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(HomingDials)
};

} // namespace

void paintHomingArrow(QPainter& painter, const QRectF& rect, const homing::Guidance& guidance)
{
    // The dial has a radius of 100.
    const double scale = std::min(rect.width(), rect.height()) / 204;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.center());
    painter.scale(scale, scale);
    painter.setPen(QPen(Theme::color("border"), 1.5));
    painter.setBrush(Theme::color("field"));
    painter.drawEllipse(QPointF(), 100, 100);
    for (int degrees = 0; degrees < 360; degrees += 10) {
        const bool isMain = degrees % 90 == 0;
        painter.setPen(QPen(Theme::color(degrees == 0 ? "text" : "faint"), isMain ? 3 : 1));
        painter.drawLine(QPointF(0, -98), QPointF(0, isMain ? -86 : -92));
        painter.rotate(10);
    }
    QFont font = Theme::font(Theme::Text::Strong);
    font.setPixelSize(guidance.arrowDeg ? 14 : 19);
    painter.setFont(font);
    painter.setPen(Theme::color("faint"));
    if (!guidance.arrowDeg) {
        painter.drawText(QRectF(-80, -80, 160, 160), Qt::AlignCenter, Words::tr("No direction"));
    } else {
        painter.drawText(QRectF(-40, -86, 80, 18), Qt::AlignCenter,
                         guidance.isNorthUp ? Words::tr("NORTH") : Words::tr("BOW"));
        painter.rotate(*guidance.arrowDeg);
        painter.setPen(Qt::NoPen);
        painter.setBrush(Theme::color(guidance.isStale ? "disabled" : "chartHoming"));
        painter.drawPolygon(
            QPolygonF({{0, -68}, {44, -4}, {16, -10}, {16, 64}, {-16, 64}, {-16, -10}, {-44, -4}}));
    }
    painter.restore();
}

void paintSignalPlot(QPainter& painter, const QRectF& rect,
                     std::span<const homing::Strength> strengths, Time now)
{
    constexpr Duration kShown = 2min;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Theme::color("border"));
    painter.setBrush(Theme::color("field"));
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    const QRectF plot = rect.adjusted(4, 4, -4, -1);
    const auto heightOf = [&](double rssiDbm) {
        return plot.bottom() - std::max(plot.height() * shareOfSignal(rssiDbm), 2.0);
    };
    const double width = std::max(plot.width() / toSeconds(kShown) - 1, 1.5);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setFont(Theme::font(Theme::Text::Small));
    for (const int dbm : {-90, -75, -60}) {
        if (const double y = heightOf(dbm); plot.height() > 6 * painter.fontMetrics().height()) {
            painter.setPen(Theme::color("border"));
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
            painter.setPen(Theme::color("faint"));
            painter.drawText(QPointF(plot.left() + 2, y - 3), Words::tr("%1 dBm").arg(dbm));
        }
    }
    for (const homing::Strength& each : strengths) {
        if (const double age = toSeconds(now - each.time) / toSeconds(kShown);
            age >= 0 && age < 1) {
            const double x = plot.right() - width - age * (plot.width() - width);
            painter.fillRect(
                QRectF(QPointF(x, heightOf(each.rssiDbm)), QPointF(x + width, plot.bottom())),
                Theme::color("accent"));
        }
    }
    painter.setPen(Theme::color("faint"));
    painter.drawText(plot.adjusted(2, 0, 0, 0), Qt::AlignLeft | Qt::AlignTop,
                     Words::tr("Signal, last 2 min"));
    painter.restore();
}

const char* toneOfTrend(const homing::Guidance& guidance)
{
    const homing::Trend trend = guidance.warmth ? guidance.warmth->trend : homing::Trend::Unknown;
    return std::array{"text", "text", "good", "warning"}.at(static_cast<std::size_t>(trend));
}

} // namespace watchdeck
