#pragma once

#include "ui/chart/chart_state.h"

#include <QObject>

namespace watchdeck {

struct Canvas;

/// The range and bearing line, or the fence that is being drawn or reshaped. It is worked with
/// points in the view, whether they come from the mouse or from the keyboard's cross.
class ChartTool : public QObject {
    Q_OBJECT

public:
    enum class Kind { None, Measure, Circle, Polygon, Edit };

    explicit ChartTool(const Viewport& viewport);

    [[nodiscard]] Kind kind() const { return m_kind; }
    [[nodiscard]] std::optional<FenceId> editedFence() const;
    [[nodiscard]] bool canFinish() const;
    /// What to do next, or why the last step was refused.
    [[nodiscard]] QString hint(bool byKeyboard) const;

    /// Drops whatever was in hand.
    void start(Kind kind);
    void edit(const Fence& fence);
    void finish();

    void put(QPointF point);
    /// Takes back the last point, or when editing deletes the corner at `point`.
    void remove(std::optional<QPointF> point);

    /// Picks up the handle at the point. The middle of an edge becomes a new corner.
    bool grab(QPointF point);
    void moveHeld(QPointF point);
    void release() { m_held.reset(); }
    [[nodiscard]] bool isHolding() const { return m_held.has_value(); }
    /// Each call gives the next handle round the shape.
    [[nodiscard]] std::optional<Position> nextHandle();

    void paint(Canvas& canvas, std::optional<QPointF> pointer) const;

signals:
    void fenceDrawn(watchdeck::Shape shape);
    void fenceReshaped(watchdeck::FenceId id, watchdeck::Shape shape);

private:
    /// A circle's centre and rim; a polygon's corners, each followed by the middle of its edge.
    [[nodiscard]] std::vector<Position> handles() const;
    [[nodiscard]] std::optional<std::size_t> handleAt(QPointF point) const;
    [[nodiscard]] bool isNear(Position position, QPointF point) const;
    [[nodiscard]] Shape shapeOf(const std::vector<Position>& points) const;

    const Viewport& m_viewport;
    Kind m_kind = Kind::None;
    bool m_round = false;
    /// Corners; or a centre and a point on the rim; or the ends of the measured line.
    std::vector<Position> m_points;
    Fence m_original;
    bool m_changed = false;
    std::optional<std::size_t> m_held; ///< An index into `m_points`.
    std::size_t m_visited = 0;
    QString m_refusal;
};

} // namespace watchdeck
