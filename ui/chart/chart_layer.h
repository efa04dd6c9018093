#pragma once

#include <QQuickPaintedItem>
#include <QtQml/qqmlregistration.h>

#include <functional>

namespace watchdeck {

/// A QML item that C++ paints from edge to edge.
class ChartLayer : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT

public:
    explicit ChartLayer(QQuickItem* parent = nullptr)
        : QQuickPaintedItem(parent)
    {
    }

    void setPainter(std::function<void(QPainter&)> painter) { m_painter = std::move(painter); }

    void paint(QPainter* painter) override
    {
        if (m_painter) {
            m_painter(*painter);
        }
    }

private:
    std::function<void(QPainter&)> m_painter;
};

} // namespace watchdeck
