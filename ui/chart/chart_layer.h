#pragma once

#include <QQuickPaintedItem>
#include <QSGNode>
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

protected:
    /// The software renderer keeps a node's image, so one that was opaque would never show through.
    QSGNode* updatePaintNode(QSGNode* node, UpdatePaintNodeData* data) override
    {
        if (std::exchange(m_wasOpaque, opaquePainting()) != opaquePainting()) {
            delete std::exchange(node, nullptr);
        }
        return QQuickPaintedItem::updatePaintNode(node, data);
    }

private:
    std::function<void(QPainter&)> m_painter;
    bool m_wasOpaque = false;
};

} // namespace watchdeck
