#include "ui/alerts/alert_painter.h"

#include "ui/alerts/alert_words.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QPainterPath>

namespace watchdeck {

namespace {

void drawLine(QPainter& painter, const QRect& place, const QString& text, Theme::Text font,
              const QColor& color)
{
    painter.setFont(Theme::font(font));
    painter.setPen(color);
    painter.drawText(place, Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, place.width()));
}

} // namespace

void paintAlert(QPainter& painter, const QRect& card, int reserved, const Alert& alert,
                const Desk& desk, bool filled)
{
    const QColor color = AlertWords::color(alert);
    const bool isLit = alert.needsAcknowledgement() && desk.isFlashLit();
    const bool isNight = Theme::instance().mode() == Theme::Mode::Night;
    // A whole card of red would cost the night vision that the palette is there to keep.
    const bool isFlooded = filled && isLit && !isNight;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath outline;
    outline.addRoundedRect(QRectF(card), Theme::space(1.5), Theme::space(1.5));
    QColor tint = color;
    tint.setAlphaF(alert.needsAcknowledgement() ? 0.14F : 0.07F);
    painter.fillPath(outline, isFlooded ? color : tint);
    painter.setClipPath(outline, Qt::IntersectClip);

    const QRect iconCell(card.topLeft(), QSize(Theme::space(9), card.height()));
    if (isLit) {
        painter.fillRect(iconCell, color);
    }
    QRectF icon(0, 0, Theme::space(5.5), Theme::space(5.5));
    icon.moveCenter(QRectF(iconCell).center());
    paintIcon(painter, icon, AlertWords::icon(alert), isLit ? Theme::color("onAlert") : color);

    const QColor onFlood = Theme::color("onAlert");
    const bool isLoud = alert.needsAcknowledgement() || alert.priority == Priority::Distress;
    const QColor quiet = isNight && isLoud ? color : Theme::color("faint");
    const QColor strong = isNight ? color : Theme::color("text");
    const int lineHeight = Theme::space(4.25);
    QRect line(iconCell.right() + Theme::space(2), card.center().y() - lineHeight + 1, 0,
               lineHeight);
    line.setRight(card.right() - reserved - Theme::space(1));
    const QString title = AlertWords::title(alert);
    const bool fits =
        QFontMetrics(Theme::font(Theme::Text::Strong)).horizontalAdvance(title) <= line.width();
    drawLine(painter, line, fits ? title : AlertWords::shortTitle(alert), Theme::Text::Strong,
             isFlooded ? onFlood : strong);
    drawLine(
        painter, line.translated(0, lineHeight),
        AlertWords::summary(alert, desk.now(), desk.isUnsaved(alert.id), !filled && reserved > 0),
        Theme::Text::Small, isFlooded ? onFlood : quiet);

    if (const Duration wait = desk.config().watch.alerts.escalateAfter;
        alert.escalatesAt && wait > 0s) {
        const double left = toSeconds(*alert.escalatesAt - desk.now()) / toSeconds(wait);
        const double height = Theme::space(0.75);
        painter.fillRect(QRectF(iconCell.right() + 1, card.bottom() + 1 - height,
                                (card.width() - iconCell.width()) * std::clamp(left, 0.0, 1.0),
                                height),
                         isFlooded ? onFlood : color);
    }
    painter.restore();
}

} // namespace watchdeck
