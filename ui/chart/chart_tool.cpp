#include "ui/chart/chart_tool.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/theme/theme.h"

#include <cmath>

namespace watchdeck {

namespace {

constexpr int kGeodesicLegs = 64;
constexpr double kSamePointPx = 6;

std::vector<Position> geodesic(Position from, Position to)
{
    const RangeBearing whole = rangeBearing(from, to);
    std::vector<Position> line;
    for (int leg = 0; leg <= kGeodesicLegs; ++leg) {
        line.push_back(travel(from, whole.bearingDeg, whole.rangeM * leg / kGeodesicLegs));
    }
    return line;
}

} // namespace

ChartTool::ChartTool(const Viewport& viewport)
    : m_viewport(viewport)
{
}

std::optional<FenceId> ChartTool::editedFence() const
{
    return m_kind == Kind::Edit ? std::optional(m_original.id) : std::nullopt;
}

bool ChartTool::canFinish() const
{
    return m_kind == Kind::Edit || m_kind == Kind::Measure ||
           (m_kind == Kind::Polygon && m_points.size() >= 3);
}

QString ChartTool::hint(bool byKeyboard) const
{
    if (!m_refusal.isEmpty()) {
        return m_refusal;
    }
    const QString put = byKeyboard ? tr("press Space at") : tr("click");
    switch (m_kind) {
    case Kind::None:
        break;
    case Kind::Measure:
        return (m_points.size() == 1 ? tr("Range and bearing: %1 the far end.")
                                     : tr("Range and bearing: %1 the start."))
            .arg(put);
    case Kind::Circle:
        return (m_points.empty() ? tr("New fence: %1 the centre.") : tr("New fence: %1 the rim."))
            .arg(put);
    case Kind::Polygon:
        return tr("New fence: %1 each corner. Backspace takes one back.").arg(put);
    case Kind::Edit:
        if (byKeyboard) {
            return tr("N goes to the next handle, Space picks it up and puts it down, Delete "
                      "removes a corner.");
        }
        return m_round ? tr("Drag the centre or the rim.")
                       : tr("Drag a corner, or the middle of an edge to add one. Right-click "
                            "removes a corner.");
    }
    return {};
}

void ChartTool::start(Kind kind)
{
    m_kind = kind;
    m_round = kind == Kind::Circle;
    m_points.clear();
    m_changed = false;
    m_held.reset();
    m_visited = 0;
    m_refusal.clear();
}

void ChartTool::edit(const Fence& fence)
{
    start(Kind::Edit);
    m_original = fence;
    const Shape& shape = fence.shape;
    m_round = shape.isCircle();
    m_points =
        m_round ? std::vector{*shape.centre, travel(*shape.centre, 90, shape.radiusM.value_or(0))}
                : shape.corners;
}

Shape ChartTool::shapeOf(const std::vector<Position>& points) const
{
    if (m_round) {
        const double radiusM = rangeBearing(points.front(), points.back()).rangeM;
        return {points.front(), std::round(radiusM * 10) / 10, {}};
    }
    return {std::nullopt, std::nullopt, points};
}

void ChartTool::finish()
{
    if (m_kind == Kind::None || m_kind == Kind::Measure || (m_kind == Kind::Edit && !m_changed)) {
        start(Kind::None);
        return;
    }
    if (m_round && m_points.size() < 2) {
        return;
    }
    const Shape shape = shapeOf(m_points);
    if (const auto valid = validate(shape); !valid) {
        m_refusal = tr("Not yet a fence: %1.").arg(QString::fromStdString(valid.error().message));
        return;
    }
    const auto edited = editedFence();
    start(Kind::None);
    if (edited) {
        emit fenceReshaped(*edited, shape);
    } else {
        emit fenceDrawn(shape);
    }
}

bool ChartTool::isNear(Position position, QPointF point) const
{
    return QLineF(m_viewport.pointOf(position), point).length() < kSamePointPx;
}

void ChartTool::put(QPointF point)
{
    m_refusal.clear();
    if (m_kind == Kind::Edit) {
        if (isHolding()) {
            release();
        } else {
            grab(point);
        }
        return;
    }
    if (m_kind == Kind::Measure && m_points.size() == 2) {
        m_points.clear();
    }
    // A double click, or a click on the first corner, closes a polygon.
    if (!m_points.empty() && (isNear(m_points.back(), point) || isNear(m_points.front(), point))) {
        if (m_kind == Kind::Polygon && canFinish()) {
            finish();
        }
        return;
    }
    m_points.push_back(rounded(m_viewport.positionAt(point)));
    if (m_kind == Kind::Circle && m_points.size() == 2) {
        finish();
        if (!m_refusal.isEmpty()) {
            m_points.pop_back();
        }
    }
}

void ChartTool::remove(std::optional<QPointF> point)
{
    m_refusal.clear();
    if (m_kind != Kind::Edit) {
        if (!m_points.empty()) {
            m_points.pop_back();
        }
        return;
    }
    const auto handle = point && !m_round ? handleAt(*point) : std::nullopt;
    if (!handle || *handle % 2 != 0) {
        return;
    }
    if (m_points.size() <= 3) {
        m_refusal = tr("A polygon needs at least three corners.");
        return;
    }
    m_points.erase(m_points.begin() + static_cast<std::ptrdiff_t>(*handle / 2));
    m_changed = true;
    release();
}

std::vector<Position> ChartTool::handles() const
{
    if (m_round) {
        return m_points;
    }
    const QPolygonF line = m_viewport.lineOf(outlineOf(shapeOf(m_points)));
    std::vector<Position> handles;
    for (qsizetype index = 0; index + 1 < line.size(); ++index) {
        handles.push_back(m_points[static_cast<std::size_t>(index)]);
        handles.push_back(m_viewport.positionAt((line[index] + line[index + 1]) / 2));
    }
    return handles;
}

std::optional<std::size_t> ChartTool::handleAt(QPointF point) const
{
    const std::vector<Position> all = handles();
    std::optional<std::size_t> nearest;
    double least = symbols::kPickPx;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (const double gap = QLineF(m_viewport.pointOf(all[index]), point).length();
            gap < least) {
            least = gap;
            nearest = index;
        }
    }
    return nearest;
}

bool ChartTool::grab(QPointF point)
{
    const auto handle = m_kind == Kind::Edit ? handleAt(point) : std::nullopt;
    if (!handle) {
        return false;
    }
    m_refusal.clear();
    m_held = m_round ? *handle : (*handle + 1) / 2;
    if (!m_round && *handle % 2 != 0) {
        const Position middle = rounded(handles()[*handle]);
        m_points.insert(m_points.begin() + static_cast<std::ptrdiff_t>(*m_held), middle);
        m_changed = true;
    }
    return true;
}

void ChartTool::moveHeld(QPointF point)
{
    if (!m_held) {
        return;
    }
    const Position position = rounded(m_viewport.positionAt(point));
    if (m_round && *m_held == 0) {
        const RangeBearing rim = rangeBearing(m_points.front(), m_points.back());
        m_points.back() = travel(position, rim.bearingDeg, rim.rangeM);
    }
    m_points[*m_held] = position;
    m_changed = true;
}

std::optional<Position> ChartTool::nextHandle()
{
    if (m_kind != Kind::Edit) {
        return std::nullopt;
    }
    release();
    const std::vector<Position> all = handles();
    return all[m_visited++ % all.size()];
}

void ChartTool::paint(Canvas& canvas, std::optional<QPointF> pointer) const
{
    if (m_points.empty()) {
        return;
    }
    const bool editing = m_kind == Kind::Edit;
    std::vector<Position> points = m_points;
    if (pointer && !editing && (m_kind == Kind::Polygon || points.size() == 1)) {
        points.push_back(m_viewport.positionAt(*pointer));
    }
    const QColor colour = Theme::color("chartTool");
    const bool measuring = m_kind == Kind::Measure;
    if (points.size() > 1) {
        if (!measuring) {
            const QPolygonF outline = m_viewport.lineOf(outlineOf(shapeOf(points)));
            canvas.tint(outline, colour);
            canvas.stroke(outline, linePen(colour, 2));
        }
        if (measuring || m_round) {
            canvas.stroke(m_viewport.lineOf(geodesic(points.front(), points.back())),
                          linePen(colour, symbols::kMediumPx, {5, 3}));
        }
    }

    const std::vector<Position> shown = editing ? handles() : m_points;
    const auto active = editing && pointer ? handleAt(*pointer) : std::nullopt;
    for (std::size_t index = 0; index < shown.size(); ++index) {
        if (const QPointF at = m_viewport.pointOf(shown[index]); m_viewport.rect().contains(at)) {
            symbols::drawHandle(canvas.painter, at, editing && !m_round && index % 2 != 0,
                                index == active);
        }
    }
    if (points.size() > 1 && (measuring || m_round)) {
        const double rangeM = rangeBearing(points.front(), points.back()).rangeM;
        canvas.plateBeside(m_viewport.pointOf(points.back()),
                           measuring ? bearingAndRange(points.front(), points.back())
                                     : QString::fromStdString(formatRange(rangeM)),
                           colour);
    }
}

} // namespace watchdeck
