#include "ui/chart/overlay/fleet.h"

#include "ui/chart/device_pixels.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/fleet_symbol.h"
#include "ui/chart/overlay/motion.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <ranges>

namespace watchdeck {

namespace {

using State = Standing::State;

/// Tracks, harbours and the names of untroubled vessels are drawn for no more than this in view.
constexpr std::size_t kMaxWithDetail = 150;
/// With more in view, the untroubled are small, so that they hide none of the others.
constexpr std::size_t kMaxFullSize = 400;
constexpr std::size_t kMaxLabels = 150;
constexpr Duration kShortTrack = 6h;
constexpr double kLeastCirclePx = 8;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(FleetOverlay)
};

QPolygonF circleOf(const Viewport& viewport, Position centre, double radiusM)
{
    return viewport.lineOf(outlineOf({.centre = centre, .radiusM = radiusM}));
}

/// In whole minutes, so that each label's picture can be used again.
QString ageOf(Duration age)
{
    const auto minutes = std::max<qint64>(0, age / 1min);
    if (age < 2h) {
        return Words::tr("%1 min").arg(minutes);
    }
    return age < 48h ? Words::tr("%1 h").arg(age / 1h) : Words::tr("%1 d").arg(age / 24h);
}

} // namespace

std::optional<FleetPlace> placeOf(const ChartScene& scene, const FleetEntry& entry)
{
    const UnitFix* fix = entry.fix();
    if (fix == nullptr) {
        return std::nullopt;
    }
    const Target* target = entry.mmsi && scene.findTarget ? scene.findTarget(*entry.mmsi) : nullptr;
    if (target && target->fix && target->fix->time > fix->time) {
        return FleetPlace{&entry, target->fix->position, target->fix->time, target->fix->courseDeg,
                          true};
    }
    return FleetPlace{&entry, fix->position, fix->time,
                      fix->speedKn > 0 ? std::optional(fix->courseDeg) : std::nullopt};
}

FleetOverlay::FleetOverlay(Canvas& canvas)
    : m_canvas(canvas)
{
    const ChartState& state = canvas.state;
    if (!state.scene.fleet) {
        return;
    }
    const QRectF reach = state.viewport.rect() + QMarginsF(1, 1, 1, 1) * symbols::kFlashRadiusPx;
    for (const FleetEntry& entry : *state.scene.fleet) {
        auto place = placeOf(state.scene, entry);
        if (!place) {
            continue;
        }
        if (entry.mmsi) {
            m_targets.insert(entry.mmsi->value);
        }
        place->point = state.viewport.pointOf(place->position);
        if (reach.contains(place->point) || entry.key == state.selection.fleet) {
            m_places.push_back(*place);
        }
    }
    for (const FleetPlace& place : m_places) {
        if (!isSmall(place)) {
            canvas.labels.takeAround(place.point, symbols::kReachPx * 0.7);
        }
    }
}

bool FleetOverlay::isSmall(const FleetPlace& place) const
{
    return m_places.size() > kMaxFullSize && place.entry->standing.state < State::Polling &&
           place.entry->key != m_canvas.state.selection.fleet;
}

void FleetOverlay::paintGround() const
{
    const ChartState& state = m_canvas.state;
    if (!state.scene.fleet) {
        return;
    }
    for (const FleetPlace& place : m_places) {
        const Unit& unit = *place.entry->unit;
        const bool selected = place.entry->key == state.selection.fleet;
        if (!selected && m_places.size() > kMaxWithDetail) {
            continue;
        }
        paintHarbour(unit);
        if (selected || state.shows(Layer::Tracks)) {
            paintTrack(m_canvas, unit.track, place.position,
                       place.time - (selected ? Track::kMaxAge : kShortTrack),
                       Theme::color(selected ? "chartSelection" : "chartTrack"));
        }
    }
    for (const FleetEntry& entry : *state.scene.fleet) {
        const bool selected = entry.key == state.selection.fleet;
        if (entry.beaconFix() && (selected || entry.standing.state == State::Distress)) {
            paintDrift(entry);
        }
        if (const Unit* unit = entry.unit ? entry.unit : entry.beacon;
            selected && unit && unit->coarse) {
            paintCoarse(*unit->coarse);
        }
    }
}

void FleetOverlay::paintHarbour(const Unit& unit) const
{
    const Viewport& viewport = m_canvas.state.viewport;
    const auto& harbour = unit.condition.harbour;
    if (harbour && Unit::kHarbourRadiusM / viewport.metresPerPixel(harbour->lat) > kLeastCirclePx) {
        const QPolygonF outline = circleOf(viewport, *harbour, Unit::kHarbourRadiusM);
        m_canvas.tint(outline, Theme::color("chartHarbour"));
        m_canvas.stroke(outline, linePen(Theme::color("chartHarbour"), symbols::kThinPx));
    }
}

void FleetOverlay::paintDrift(const FleetEntry& entry) const
{
    const Viewport& viewport = m_canvas.state.viewport;
    const Position now = entry.beaconFix()->position;
    const QColor colour = symbols::colourOf(entry.standing.state);
    const auto& past = entry.beacon->drift.points();
    if (const UnitFix* parent = entry.fix()) {
        const std::array tie{parent->position, past.empty() ? now : past.front().position()};
        m_canvas.stroke(viewport.lineOf(tie), linePen(colour, symbols::kThinPx, {5, 4}));
    }
    paintTrack(m_canvas, entry.beacon->drift, now, Time(), colour);
    // While its alert is open, the alert's symbol marks it.
    if (const QPointF at = viewport.pointOf(now);
        entry.standing.state != State::Distress && viewport.rect().contains(at)) {
        symbols::drawBeacon(m_canvas.painter, at, colour);
    }
}

void FleetOverlay::paintCoarse(const CoarseFix& coarse) const
{
    const QColor colour = Theme::color("chartGridText");
    const QPolygonF outline =
        circleOf(m_canvas.state.viewport, coarse.position,
                 std::clamp(coarse.radiusKm * 1000, 1.0, double{Shape::kMaxRadiusM}));
    m_canvas.stroke(outline, linePen(colour, symbols::kMediumPx, {1, 3}));
    if (outline.boundingRect().width() > 4 * symbols::kFlashRadiusPx &&
        m_canvas.state.viewport.rect().contains(outline.first())) {
        m_canvas.label(outline.first() - QPointF(0, Theme::space(2)), 0,
                       Words::tr("Gateway's estimate"), colour);
    }
}

void FleetOverlay::paintVessels() const
{
    {
        const double ratio = m_canvas.sprites.pixelRatio();
        const DevicePixels devicePixels(m_canvas.painter);
        for (const FleetPlace& place : std::views::reverse(m_places)) {
            const QImage& sprite = m_canvas.sprites.fleetSymbol(place.entry->standing.state,
                                                                place.courseDeg, isSmall(place));
            const double half = sprite.width() / 2.0;
            m_canvas.painter.drawImage((place.point * ratio - QPointF(half, half)).toPoint(),
                                       sprite);
        }
    }
    paintLabels();
}

void FleetOverlay::paintLabels() const
{
    const ChartState& state = m_canvas.state;
    const bool all = state.shows(Layer::Labels) && m_places.size() <= kMaxWithDetail;
    std::size_t tried = 0;
    for (const FleetPlace& place : m_places) {
        const State standing = place.entry->standing.state;
        const bool selected = place.entry->key == state.selection.fleet;
        const bool troubled = standing >= State::Polling;
        const bool wanted = selected || ((all || troubled) && tried++ < kMaxLabels);
        if (!wanted || !state.viewport.rect().contains(place.point)) {
            continue;
        }
        if (selected && !state.selection.alert) {
            symbols::drawSelection(m_canvas.painter, place.point, symbols::kRingRadiusPx);
        }
        const QString text = QString::fromStdString(place.entry->label) + " · " +
                             (place.byAis ? Words::tr("AIS ") : QString()) +
                             ageOf(state.now - place.time);
        const QColor colour = troubled ? symbols::colourOf(standing) : Theme::color("chartLabel");
        // The further place is clear of a selection's corners and an alert's ring.
        if (selected || !m_canvas.label(place.point, symbols::kReachPx, text, colour)) {
            m_canvas.label(place.point, symbols::kFlashRadiusPx + 2, text, colour);
        }
    }
}

std::optional<FleetPlace> fleetAt(const ChartState& state, QPointF point)
{
    std::optional<FleetPlace> nearest;
    if (!state.scene.fleet) {
        return nearest;
    }
    double least = symbols::kPickPx;
    const auto consider = [&](FleetPlace place) {
        place.point = state.viewport.pointOf(place.position);
        if (const double distance = QLineF(place.point, point).length(); distance < least) {
            least = distance;
            nearest = place;
        }
    };
    for (const FleetEntry& entry : *state.scene.fleet) {
        if (const auto place = placeOf(state.scene, entry)) {
            consider(*place);
        }
        if (const UnitFix* fix = entry.beaconFix(); fix && entry.key == state.selection.fleet) {
            consider({&entry, fix->position, fix->time});
        }
    }
    return nearest;
}

} // namespace watchdeck
