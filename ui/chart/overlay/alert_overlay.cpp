#include "ui/chart/overlay/alert_overlay.h"

#include "core/base/language.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/theme/fleet_entry.h"

#include <algorithm>
#include <ranges>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxPlates = 60;

/// The name, then for an arrow the range and for a symbol the age of its position.
QString captionOf(const AlertMark& mark, const ChartState& state)
{
    const Alert& alert = *mark.alert;
    std::string detail;
    if (mark.arrowDeg) {
        const auto own = state.ownPosition();
        const std::string range =
            formatRange(rangeBearing(own.value_or(state.viewport.centre()), mark.position).rangeM);
        detail = own ? say("{} from us", range) : say("{} from here", range);
    } else {
        const bool fromTarget = mark.target && !(mark.standsAlone() && alert.position);
        const Time fixedAt =
            fromTarget ? mark.target->fix->time : alert.positionAt.value_or(alert.raisedAt);
        detail = formatDuration(std::max(Duration::zero(), state.now - fixedAt));
    }
    return mark.name() + " · " + QString::fromStdString(detail);
}

} // namespace

AlertOverlay::AlertOverlay(Canvas& canvas)
    : m_canvas(canvas)
    , m_marks(alertMarks(canvas.state))
{
    for (const AlertMark& mark : m_marks) {
        canvas.labels.takeAround(mark.point, symbols::kRingRadiusPx);
    }
    for (const AlertMark& mark : std::views::reverse(m_marks)) {
        if (m_plates.size() < kMaxPlates && (mark.standsAlone() || mark.isDistress())) {
            placePlate(mark);
        }
    }
}

void AlertOverlay::placePlate(const AlertMark& mark)
{
    const QString text = captionOf(mark, m_canvas.state);
    const QSizeF size = Canvas::plateSize(text);
    for (int ring = 0; ring < 4; ++ring) {
        const double gap = symbols::kFlashRadiusPx + 2 + ring * size.height();
        if (const auto rect = m_canvas.labels.place(mark.point, gap, size)) {
            m_plates.push_back({&mark, text, *rect, ring > 0});
            return;
        }
    }
}

bool AlertOverlay::flashes() const
{
    return std::ranges::any_of(
        m_marks, [](const AlertMark& mark) { return mark.alert->needsAcknowledgement(); });
}

void AlertOverlay::paint() const
{
    for (const AlertMark& mark : m_marks) {
        if (mark.alert->needsAcknowledgement() && m_canvas.state.flashLit &&
            mark.form != AlertMark::Form::Dangerous) {
            symbols::drawFlash(m_canvas.painter, mark.point, mark.colour());
        }
        if (mark.alert->id == m_canvas.state.selection.alert && !mark.arrowDeg) {
            symbols::drawSelection(m_canvas.painter, mark.point, symbols::kFlashRadiusPx);
        }
    }
    for (const Plate& plate : m_plates) {
        if (plate.distant) {
            m_canvas.stroke({plate.mark->point, plate.rect.center()},
                            linePen(plate.mark->colour(), symbols::kThinPx));
        }
    }
    for (const Plate& plate : m_plates) {
        m_canvas.plate(plate.rect, plate.text, plate.mark->colour());
    }
    for (const AlertMark& mark : m_marks) {
        paintSymbol(mark);
    }
}

void AlertOverlay::paintSymbol(const AlertMark& mark) const
{
    QPainter& painter = m_canvas.painter;
    if (mark.arrowDeg) {
        symbols::drawArrow(painter, mark.point, *mark.arrowDeg, mark.colour());
        return;
    }
    switch (mark.form) {
    case AlertMark::Form::Ring:
        symbols::drawRing(painter, mark.point, mark.colour());
        if (!mark.target &&
            !(mark.vessel && mark.vessel->fix() && mark.vessel->fix()->position == mark.position)) {
            symbols::drawCross(painter, mark.point, mark.colour());
        }
        break;
    case AlertMark::Form::Dangerous:
        symbols::drawDangerous(painter, mark.point, symbols::orientationDeg(*mark.target->fix),
                               m_canvas.state.flashLit || !mark.alert->needsAcknowledgement(),
                               mark.target->isLost(m_canvas.state.now));
        break;
    case AlertMark::Form::Beacon:
        symbols::drawBeacon(painter, mark.point, mark.colour());
        break;
    case AlertMark::Form::EventMark:
        symbols::drawEventMark(painter, mark.point, mark.colour());
        break;
    }
}

} // namespace watchdeck
