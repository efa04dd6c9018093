#pragma once

#include <QPainter>

namespace watchdeck {

/// While it lives the painter counts in the screen's own pixels, where an image is a plain copy.
class DevicePixels {
public:
    explicit DevicePixels(QPainter& painter)
        : m_painter(painter)
        , m_saved(painter.worldTransform())
    {
        const double scale = 1 / painter.device()->devicePixelRatio();
        painter.setWorldTransform(QTransform::fromScale(scale, scale));
    }
    ~DevicePixels() { m_painter.setWorldTransform(m_saved); }
    Q_DISABLE_COPY_MOVE(DevicePixels)

private:
    QPainter& m_painter;
    QTransform m_saved;
};

} // namespace watchdeck
