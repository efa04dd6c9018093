#include "ui/training/truth_chart.h"

#include "core/watch/cases/cases.h"
#include "ui/chart/chart_extra.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

namespace watchdeck::training {

TruthChart::TruthChart(const Desk& desk)
    : m_desk(desk)
{
    setAccessibleName(tr("The truth"));
    setExtra({.paint = [this](Canvas& canvas) { paint(canvas); }});
}

void TruthChart::present(std::shared_ptr<const View> view)
{
    m_view = std::move(view);
    refresh(m_view->now);
}

std::string TruthChart::vesselAt(Position place) const
{
    const auto point = pointOf(place);
    const auto found = std::ranges::find_if(m_view->vessels, [&](const View::Vessel& vessel) {
        return point && !vessel.isUnit && !vessel.isSunk && isAt(vessel.pose.position, *point);
    });
    return found == m_view->vessels.end() ? "" : found->name;
}

void TruthChart::paintOrders(Canvas& canvas) const
{
    const Cases& all = m_desk.picture().cases();
    for (const cases::CaseId id : all.open()) {
        for (const cases::Assignment& each : all.find(id)->assignments) {
            if (each.pattern && each.state == cases::Assignment::State::Tasked) {
                canvas.stroke(canvas.state.viewport.lineOf(each.pattern->waypoints()),
                              linePen(Theme::color("chartPattern"), symbols::kThinPx));
            }
        }
    }
}

void TruthChart::paint(Canvas& canvas) const
{
    const Viewport& viewport = canvas.state.viewport;
    paintWeather(canvas, m_view->weather);
    paintOrders(canvas);
    for (const View::Vessel& vessel : m_view->vessels) {
        if (vessel.isSunk) {
            symbols::drawCross(canvas.painter, viewport.pointOf(vessel.pose.position),
                               Theme::color("faint"));
        } else {
            paintCraft(canvas, vessel.pose, vessel.ais, false);
        }
    }
    const auto mark = [&](Position place, const std::string& name, const QColor& colour) {
        const QPointF at = viewport.pointOf(place);
        symbols::drawEventMark(canvas.painter, at, colour);
        symbols::drawRing(canvas.painter, at, colour);
        canvas.plateBeside(at, toQt(name), colour);
    };
    for (const View::Adrift& each : m_view->adrift) {
        const QColor colour = Theme::color(each.isRecovered ? "good" : "distress");
        std::vector<Position> track = each.track;
        track.push_back(each.position);
        canvas.stroke(viewport.lineOf(track), linePen(colour, symbols::kMediumPx, {2, 2}));
        mark(each.position, each.what, colour);
    }
    for (const auto& [name, place] : m_view->crashes) {
        mark(place, nameWords(name), Theme::color("distress"));
    }
    for (const bool isForemost : {true, false}) {
        for (const View::Vessel& vessel : m_view->vessels) {
            if (isForemost == (vessel.isUnit || !vessel.state.empty())) {
                paintName(canvas, vessel.pose.position,
                          vessel.state.empty() ? vessel.name : vessel.name + ": " + vessel.state,
                          isForemost ? "chartInk" : "chartLabel");
            }
        }
    }
}

} // namespace watchdeck::training
