#pragma once

#include <QPainter>
#include <QQuickImageProvider>
#include <QSvgRenderer>

namespace watchdeck {

/// Gives QML `resources/icons/chart-NAME.svg` in a colour, asked for as `NAME/RRGGBB`.
class IconProvider : public QQuickImageProvider {
public:
    IconProvider()
        : QQuickImageProvider(Image)
    {
    }

    QImage requestImage(const QString& id, QSize* size, const QSize& requestedSize) override
    {
        QSvgRenderer drawing(QString(":/icons/chart-%1.svg").arg(id.section('/', 0, 0)));
        *size = requestedSize.isEmpty() ? drawing.defaultSize() : requestedSize;
        QImage image(*size, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        drawing.render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), QColor('#' + id.section('/', 1)));
        painter.end();
        return image;
    }
};

} // namespace watchdeck
