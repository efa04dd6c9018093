#pragma once

#include <QObject>
#include <QPointF>

#include <optional>

class QKeyEvent;
class QMouseEvent;

namespace watchdeck {

class Chart;

/// Turns the mouse over the chart's surface, and keys, into the chart's commands.
class ChartInput : public QObject {
    Q_OBJECT

public:
    explicit ChartInput(Chart& chart);

    /// False if the key is not the chart's.
    bool keyPressed(const QKeyEvent& event);
    /// True if a tool or menu needs the key more than any shortcut of the window does.
    [[nodiscard]] bool claims(const QKeyEvent& event) const;

signals:
    void contextMenuRequested(QPointF point);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void press(const QMouseEvent& event);
    void drag(QPointF point);
    void release(const QMouseEvent& event);
    void letGo();
    bool panByKey(const QKeyEvent& event);

    Chart& m_chart;
    std::optional<QPointF> m_pressedAt; ///< While the left button is down: where it last acted.
    bool m_dragged = false;
    bool m_holdsExtra = false;
    QPointF m_hoveredAt;
    int m_wheel = 0; ///< Turned, but not yet enough for a level.
};

} // namespace watchdeck
