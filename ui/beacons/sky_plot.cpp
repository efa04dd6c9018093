#include "ui/beacons/sky_plot.h"

#include "ui/beacons/beacon_words.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/widgets.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace watchdeck {

namespace {

constexpr int kSpreadingRounds = 8;

QRectF boxAround(QPointF centre)
{
    const QPointF reach(Theme::space(2), Theme::space(2));
    return {centre - reach, centre + reach};
}

} // namespace

SkyPlot::SkyPlot()
{
    setAccessibleName(tr("Sky plot"));
}

void SkyPlot::setChannels(const std::vector<meosar::ChannelUse>& channels)
{
    m_channels = channels;
    update();
}

void SkyPlot::resizeEvent(QResizeEvent* /*event*/)
{
    setFixedWidth(std::clamp(height(), Theme::space(30), Theme::space(100)));
}

double SkyPlot::radius() const
{
    return std::min(width(), height()) / 2.0 - Theme::space(4.5);
}

QPointF SkyPlot::pointOf(double azimuthDeg, double elevationDeg) const
{
    return QRectF(rect()).center() +
           symbols::along(azimuthDeg) * radius() * (1 - std::clamp(elevationDeg, 0.0, 90.0) / 90);
}

std::vector<QPointF> SkyPlot::places() const
{
    std::vector<QPointF> points;
    points.reserve(m_channels.size());
    for (const meosar::ChannelUse& channel : m_channels) {
        points.push_back(pointOf(channel.azimuthDeg, channel.elevationDeg));
    }
    const double least = boxAround({}).width();
    for (int round = 0; round < kSpreadingRounds; ++round) {
        for (std::size_t one = 0; one < points.size(); ++one) {
            for (std::size_t other = 0; other < one; ++other) {
                const double apart = QLineF(points[one], points[other]).length();
                if (apart < least) {
                    const QPointF way =
                        apart > 0 ? (points[one] - points[other]) / apart : QPointF(1, 0);
                    points[one] += way * (least - apart) / 2;
                    points[other] -= way * (least - apart) / 2;
                }
            }
        }
    }
    return points;
}

void SkyPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(Theme::font(Theme::Text::Small));
    const QPointF centre = QRectF(rect()).center();
    painter.setPen(Theme::color("border"));
    painter.setBrush(Theme::color("raised"));
    for (const double part : {1.0, 2.0 / 3, 1.0 / 3}) {
        painter.drawEllipse(centre, radius() * part, radius() * part);
    }
    for (int azimuth = 0; const QString& name : {tr("N"), tr("E"), tr("S"), tr("W")}) {
        painter.setPen(Theme::color("border"));
        painter.drawLine(centre, pointOf(azimuth, 0));
        painter.setPen(Theme::color("faint"));
        painter.drawText(
            boxAround(centre + symbols::along(azimuth) * (radius() + Theme::space(2.75))),
            Qt::AlignCenter, name);
        azimuth += 90;
    }
    const std::vector<QPointF> points = places();
    for (const bool used : {false, true}) {
        for (std::size_t number = 0; const meosar::ChannelUse& channel : m_channels) {
            ++number;
            if (channel.used != used || channel.elevationDeg < 0) {
                continue;
            }
            const QRectF box = boxAround(points[number - 1]);
            painter.setPen(Theme::color(used ? "panel" : "faint"));
            painter.setBrush(Theme::color(used ? "accent" : "panel"));
            painter.drawEllipse(box);
            painter.setPen(Theme::color(used ? "onAccent" : "faint"));
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, QString::number(number));
        }
    }
}

bool SkyPlot::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto& help = *static_cast<QHelpEvent*>(event);
    QStringList lines;
    const std::vector<QPointF> points = places();
    for (std::size_t index = 0; const meosar::ChannelUse& channel : m_channels) {
        if (boxAround(points[index++]).contains(help.pos())) {
            lines << BeaconWords::channel(channel);
        }
    }
    QToolTip::showText(help.globalPos(), plainTip(lines.join('\n')), this);
    return true;
}

} // namespace watchdeck
