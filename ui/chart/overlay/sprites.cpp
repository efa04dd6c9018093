#include "ui/chart/overlay/sprites.h"

#include "ui/theme/theme.h"

#include <QPainter>

namespace watchdeck {

namespace {

constexpr qsizetype kWordBytes = qsizetype{16} << 20;
constexpr int kHaloPx = 2;

QImage blank(QSizeF size, double pixelRatio)
{
    QImage image((size * pixelRatio).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

} // namespace

Sprites::Sprites(double pixelRatio)
    : m_pixelRatio(pixelRatio)
    , m_symbols(symbols::Look::kCount)
    , m_words(kWordBytes)
{
}

void Sprites::reset(double pixelRatio)
{
    m_pixelRatio = pixelRatio;
    m_symbols.assign(symbols::Look::kCount, {});
    m_fleetSymbols.clear();
    m_words.clear();
}

const QImage& Sprites::symbol(const symbols::Look& look)
{
    QImage& image = m_symbols.at(look.index());
    if (image.isNull()) {
        const bool shrinks = look.kind != TargetKind::Aircraft && look.kind != TargetKind::Beacon;
        const double side = look.small && shrinks ? 16 : 2 * symbols::kReachPx + 1;
        image = blank({side, side}, m_pixelRatio);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(m_pixelRatio, m_pixelRatio);
        symbols::drawTarget(painter, QRectF(image.rect()).center() / m_pixelRatio, look);
    }
    return image;
}

const QImage& Sprites::fleetSymbol(Standing::State state, std::optional<double> courseDeg,
                                   bool small)
{
    constexpr double step = 360.0 / symbols::kFleetDirections;
    const int direction = courseDeg ? qRound(*courseDeg / step) % symbols::kFleetDirections : -1;
    QImage& image = m_fleetSymbols[{2 * static_cast<int>(state) + (small ? 1 : 0), direction}];
    if (image.isNull()) {
        const double scale = m_pixelRatio * (small ? 0.36 : 1);
        const double side = 2 * symbols::kReachPx + 1;
        image = blank({side, side}, scale);
        QPainter painter(&image);
        painter.scale(scale, scale);
        symbols::drawFleetVessel(painter, QRectF(image.rect()).center() / scale, state,
                                 courseDeg ? std::optional(direction * step) : std::nullopt);
    }
    return image;
}

QImage Sprites::words(const QString& text, const QColor& colour)
{
    const std::pair key(text, colour.rgba());
    if (const QImage* cached = m_words.object(key)) {
        return *cached;
    }
    const QFont font = Theme::font(Theme::Text::Small);
    const QFontMetrics metrics(font);
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideRight, Theme::space(60));
    const QSizeF size(metrics.horizontalAdvance(shown) + 2 * kHaloPx, metrics.height() + kHaloPx);
    QImage image = blank(size, m_pixelRatio);
    QPainter painter(&image);
    painter.scale(m_pixelRatio, m_pixelRatio);
    painter.setFont(font);
    const QPoint start(kHaloPx, metrics.ascent() + kHaloPx / 2);
    painter.setPen(Theme::color("chartTextHalo"));
    for (int index = 0; index < 9; ++index) {
        painter.drawText(start + QPoint(index % 3 - 1, index / 3 - 1), shown);
    }
    painter.setPen(colour);
    painter.drawText(start, shown);
    painter.end();
    m_words.insert(key, new QImage(image), image.sizeInBytes());
    return image;
}

} // namespace watchdeck
