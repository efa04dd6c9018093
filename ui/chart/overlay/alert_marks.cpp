#include "ui/chart/overlay/alert_marks.h"

#include "ui/chart/beacon_scene.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/fleet_entry.h"
#include "ui/theme/theme.h"

#include <QObject>

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace watchdeck {

namespace {

constexpr double kArrowSpacingPx = 30;

std::optional<Mmsi> subjectOf(const Alert& alert)
{
    if (alert.subject == "own_ship") {
        return kOwnShip;
    }
    const auto mmsi = Mmsi::parse(alert.subject);
    return mmsi ? std::optional(*mmsi) : std::nullopt;
}

/// The targets that alerts are about, found in one pass however many alerts there are.
std::unordered_map<std::uint32_t, const Target*> findSubjects(const ChartScene& scene)
{
    std::unordered_map<std::uint32_t, const Target*> subjects;
    for (const auto& [id, alert] : *scene.alerts) {
        if (const auto mmsi = subjectOf(alert)) {
            subjects[mmsi->value] = nullptr;
        }
    }
    if (scene.targets && !subjects.empty()) {
        for (const Target& target : *scene.targets) {
            if (const auto found = subjects.find(target.mmsi.value);
                found != subjects.end() && target.fix) {
                found->second = &target;
            }
        }
    }
    if (scene.ownShip && scene.ownShip->fix) {
        subjects[kOwnShip.value] = scene.ownShip;
    }
    return subjects;
}

/// Likewise the vessels of the fleet, by the addresses of their units.
std::unordered_map<std::string_view, const FleetEntry*> findVessels(const ChartScene& scene)
{
    std::unordered_map<std::string_view, const FleetEntry*> vessels;
    if (!scene.fleet || scene.alerts->empty()) {
        return vessels;
    }
    for (const auto& [id, alert] : *scene.alerts) {
        vessels[alert.subject] = nullptr;
    }
    for (const FleetEntry& entry : *scene.fleet) {
        for (const Unit* unit : {entry.unit, entry.beacon}) {
            if (const auto found = unit ? vessels.find(unit->id) : vessels.end();
                found != vessels.end()) {
                found->second = &entry;
            }
        }
    }
    return vessels;
}

const QString* findBeaconName(const ChartScene& scene, const Alert& alert)
{
    if (!scene.beacons || alert.type != "epirb") {
        return nullptr;
    }
    const auto found = scene.beacons->names.find(alert.subject);
    return found != scene.beacons->names.end() ? &found->second : nullptr;
}

AlertMark::Form formOf(const Alert& alert, const Target* target, const FleetEntry* vessel)
{
    if (alert.type == "mob" && subjectOf(alert).value_or(kOwnShip) == kOwnShip && !vessel) {
        return AlertMark::Form::EventMark;
    }
    if (alert.type == "sart" || alert.type == "epirb" || alert.type == "mob") {
        return AlertMark::Form::Beacon;
    }
    return alert.type == "cpa" && target ? AlertMark::Form::Dangerous : AlertMark::Form::Ring;
}

bool isCovered(const ChartState& state, QPointF point, double marginPx)
{
    return std::ranges::any_of(state.covered, [&](const QRectF& rect) {
        return (rect + QMarginsF(1, 1, 1, 1) * marginPx).contains(point);
    });
}

/// Puts the mark where the line to it from the middle of the view meets the edge, clear of the
/// controls and of the arrows already there.
void makeArrow(AlertMark& mark, const ChartState& state, std::vector<QPointF>& arrows)
{
    const QRectF track = state.viewport.rect() - QMarginsF(Theme::space(7), Theme::space(10),
                                                           Theme::space(19), Theme::space(14));
    const QPointF way = mark.point - track.center();
    const double overX = std::abs(way.x()) / std::max(1.0, track.width() / 2);
    const double overY = std::abs(way.y()) / std::max(1.0, track.height() / 2);
    double part = 1 / std::max({overX, overY, 1.0});
    const double step = part / 32;
    while (part > step && isCovered(state, track.center() + way * part, symbols::kRingRadiusPx)) {
        part -= step;
    }
    const QPointF first = track.center() + way * part;
    const QPointF slide = (overX > overY ? QPointF(0, 1) : QPointF(1, 0)) * kArrowSpacingPx;
    mark.arrowDeg = std::atan2(way.x(), -way.y()) / kRadiansPerDegree;
    mark.point = first;
    for (int attempt = 0; attempt < 32; ++attempt) {
        const int steps = (attempt + 1) / 2 * (attempt % 2 == 0 ? 1 : -1);
        const QPointF point = first + slide * steps;
        const auto isNear = [&](QPointF other) {
            return QLineF(point, other).length() < kArrowSpacingPx - 1;
        };
        if (track.adjusted(-1, -1, 1, 1).contains(point) && std::ranges::none_of(arrows, isNear) &&
            !isCovered(state, point, symbols::kRingRadiusPx)) {
            mark.point = point;
            arrows.push_back(point);
            return;
        }
    }
}

} // namespace

QColor AlertMark::colour() const
{
    if (alert->test) {
        return Theme::color("chartTest");
    }
    if (form == Form::Dangerous) {
        return Theme::color(Priority::Alarm);
    }
    return Theme::color(isDistress() ? Priority::Distress : alert->priority);
}

QString AlertMark::name() const
{
    QString name = QString::fromStdString(standsAlone() ? alert->type : alert->title).simplified();
    if (standsAlone()) {
        name = name.toUpper();
    }
    if (beaconName) {
        name = *beaconName;
    } else if (form == Form::Beacon) {
        name += ' ' + QString::fromStdString(vessel ? vessel->label : alert->subject);
    }
    if (standsAlone() && !alert->person.empty()) {
        name += (form == Form::Beacon ? ", " : " ") + QString::fromStdString(alert->person);
    }
    return alert->test ? QObject::tr("TEST %1").arg(name) : name;
}

Selection AlertMark::selection() const
{
    return {target ? std::optional(target->mmsi) : std::nullopt, alert->id, std::nullopt};
}

std::vector<AlertMark> alertMarks(const ChartState& state)
{
    std::vector<AlertMark> marks;
    if (!state.scene.alerts) {
        return marks;
    }
    auto subjects = findSubjects(state.scene);
    auto vessels = findVessels(state.scene);
    const QRectF view = state.viewport.rect();
    const QRectF reach = view + QMarginsF(1, 1, 1, 1) * symbols::kFlashRadiusPx;
    std::vector<QPointF> arrows;
    for (const auto& [id, alert] : *state.scene.alerts) {
        const auto subject = subjectOf(alert);
        AlertMark mark{&alert, subject ? subjects[subject->value] : nullptr};
        mark.vessel = vessels[alert.subject];
        mark.beaconName = findBeaconName(state.scene, alert);
        mark.form = formOf(alert, mark.target, mark.vessel);
        if (mark.form == AlertMark::Form::EventMark) {
            // The mark stays where the person fell, not with the ship.
            mark.target = nullptr;
        }
        if (alert.position && (mark.standsAlone() || !mark.target)) {
            mark.position = *alert.position;
        } else if (mark.target) {
            mark.position = mark.target->fix->position;
        } else {
            continue;
        }
        mark.point = state.viewport.pointOf(mark.position);
        if (mark.isDistress() && (!view.contains(mark.point) || isCovered(state, mark.point, 0))) {
            makeArrow(mark, state, arrows);
        }
        if (reach.contains(mark.point)) {
            marks.push_back(mark);
        }
    }
    std::ranges::stable_sort(marks, {}, [](const AlertMark& mark) {
        return std::tuple(mark.isDistress(), -static_cast<int>(mark.alert->priority),
                          mark.alert->needsAcknowledgement());
    });
    return marks;
}

} // namespace watchdeck
