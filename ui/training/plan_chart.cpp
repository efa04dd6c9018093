#include "ui/training/plan_chart.h"

#include "ui/chart/chart_extra.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/widgets.h"

namespace watchdeck::training {

PlanChart::PlanChart()
{
    setExtra({.paint = [this](Canvas& canvas) { paint(canvas); },
              .click = [this](Position place, QPointF /*point*/) { emit clicked(place); },
              .grab = [this](QPointF point) { return (m_held = handleAt(point)).has_value(); },
              .drag =
                  [this](Position place, bool isDropped) {
                      if (!m_held) {
                          return;
                      }
                      placeOf(m_whole, *m_held) = place;
                      refresh({});
                      if (isDropped) {
                          emit dropped(*std::exchange(m_held, {}), place);
                      }
                  }});
}

Position& PlanChart::placeOf(Scenario& scenario, const Handle& handle)
{
    if (handle.of == Handle::Of::Vessel) {
        return scenario.vessels.at(handle.item).route.at(handle.waypoint).position;
    }
    return handle.of == Handle::Of::Unit ? *scenario.units.at(handle.item).base
                                         : *scenario.events.at(handle.item).position;
}

void PlanChart::present(const Scenario& own, const Scenario& whole)
{
    m_own = own;
    m_whole = whole;
    m_held.reset();
    setFences(whole.fences);
    refresh({});
}

void PlanChart::setTime(Duration time)
{
    m_time = time;
    refresh({});
}

void PlanChart::setChosen(std::optional<std::size_t> vessel)
{
    m_chosen = vessel;
    refresh({});
}

Pose PlanChart::poseOf(const Craft& craft) const
{
    return Voyage(craft, m_whole.weather.windFromDeg).at(m_time);
}

std::optional<PlanChart::Handle> PlanChart::handleAt(Position place) const
{
    const auto point = pointOf(place);
    return point ? handleAt(*point) : std::nullopt;
}

std::optional<PlanChart::Handle> PlanChart::handleAt(QPointF point) const
{
    std::optional<Handle> found;
    for (std::size_t item = 0; item < m_own.vessels.size(); ++item) {
        const auto& route = m_own.vessels[item].route;
        for (std::size_t each = 0; each < route.size(); ++each) {
            if (isAt(route[each].position, point) && (!found || item == m_chosen)) {
                found = {Handle::Of::Vessel, item, each};
            }
        }
    }
    for (std::size_t item = 0; !found && item < m_own.units.size(); ++item) {
        if (isAt(*m_own.units[item].base, point)) {
            found = {Handle::Of::Unit, item};
        }
    }
    for (std::size_t item = 0; !found && item < m_own.events.size(); ++item) {
        if (const auto place = m_own.events[item].position; place && isAt(*place, point)) {
            found = {Handle::Of::Event, item};
        }
    }
    return found;
}

std::string PlanChart::vesselAt(Position place) const
{
    const auto point = pointOf(place);
    const auto found = std::ranges::find_if(m_whole.vessels, [&](const Craft& craft) {
        return point && isAt(poseOf(craft).position, *point);
    });
    return found == m_whole.vessels.end() ? "" : found->name;
}

void PlanChart::paintRoute(Canvas& canvas, std::size_t vessel) const
{
    const Craft& craft = m_whole.vessels[vessel];
    const Viewport& viewport = canvas.state.viewport;
    const bool isChosen = vessel == m_chosen;
    const QColor colour = Theme::color(isChosen ? "chartSelection" : "chartTrack");
    const double widthPx = isChosen ? symbols::kBoldPx : symbols::kMediumPx;
    std::vector<Position> places(craft.route.size());
    std::ranges::transform(craft.route, places.begin(), &Waypoint::position);
    canvas.stroke(viewport.lineOf(places), linePen(colour, widthPx));
    if (!craft.isOneWay && places.size() > 1) {
        const std::array back{places.back(), places.at(static_cast<std::size_t>(craft.loopTo))};
        canvas.stroke(viewport.lineOf(back), linePen(colour, symbols::kThinPx, {5, 4}));
    }
    for (const Position place : places) {
        symbols::drawHandle(canvas.painter, viewport.pointOf(place), !isChosen, false);
    }
}

void PlanChart::paint(Canvas& canvas) const
{
    const Viewport& viewport = canvas.state.viewport;
    paintWeather(canvas, m_whole.weather);
    for (std::size_t vessel = 0; vessel < m_own.vessels.size(); ++vessel) {
        paintRoute(canvas, vessel);
    }
    std::vector<Pose> poses;
    for (const Craft& craft : m_whole.vessels) {
        poses.push_back(poseOf(craft));
        paintCraft(canvas, poses.back(), craft.ais, poses.size() > m_own.vessels.size());
    }
    for (const cases::RescueUnit& unit : m_whole.units) {
        symbols::drawRing(canvas.painter, viewport.pointOf(*unit.base),
                          Theme::color("chartPattern"));
        paintCraft(canvas, {*unit.base},
                   unit.craft == search::Craft::Helicopter ? Ais::Aircraft : Ais::ClassA, false);
    }
    for (const Event& each : std::span(m_whole.events).first(m_own.events.size())) {
        const Craft* craft = m_whole.find(each.who);
        if (each.position || (craft != nullptr && each.needsVessel())) {
            const QPointF at = viewport.pointOf(
                each.position ? *each.position : Voyage(*craft, 0).at(each.at).position);
            symbols::drawEventMark(canvas.painter, at, Theme::color("distress"));
            canvas.label(at, symbols::kReachPx, toQt(formatSpan(each.at) + ": " + each.words()),
                         Theme::color("distress"));
        }
    }
    for (const cases::RescueUnit& unit : m_whole.units) {
        paintName(canvas, *unit.base, unit.name, "chartPattern");
    }
    for (std::size_t vessel = 0; vessel < poses.size(); ++vessel) {
        paintName(canvas, poses[vessel].position, m_whole.vessels[vessel].name,
                  vessel < m_own.vessels.size() ? "chartInk" : "chartGridText");
    }
}

} // namespace watchdeck::training
