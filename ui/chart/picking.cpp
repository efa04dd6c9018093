#include "ui/chart/picking.h"

#include "ui/chart/overlay/beacons.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fences.h"
#include "ui/chart/overlay/fleet.h"
#include "ui/chart/overlay/traffic.h"

#include "core/geo/units.h"
#include "core/watch/gmdss/notice.h"
#include "ui/chart/overlay/warnings.h"
#include <QCoreApplication>

namespace watchdeck {

namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Pick)
};

QString describe(const Target& target, const ChartState& state)
{
    const TargetFix& fix = *target.fix;
    QStringList lines;
    if (target.kind != TargetKind::OwnShip && !target.particulars.name.empty()) {
        lines << Words::tr("MMSI %1").arg(QString::fromStdString(target.mmsi.toString()));
    }
    if (fix.speedKn || fix.courseDeg) {
        lines << Words::tr("COG %1  SOG %2")
                     .arg(fix.courseDeg ? QString::fromStdString(formatBearing(*fix.courseDeg))
                                        : "–",
                          fix.speedKn ? QString::fromStdString(formatSpeed(*fix.speedKn)) : "–");
    }
    const Duration age = std::max(Duration::zero(), state.now - fix.time);
    lines << (target.isLost(state.now) ? Words::tr("Lost: last fix %1 ago")
                                       : Words::tr("Fix %1 ago"))
                 .arg(QString::fromStdString(formatDuration(age)));
    return lines.join('\n');
}

Pick pickOf(const AlertMark& mark, const ChartState& state)
{
    Pick pick{mark.selection(), std::nullopt, mark.name(),
              QString::fromStdString(formatPosition(mark.position))};
    if (mark.arrowDeg) {
        pick.leadsTo = mark.position;
        const auto own = state.ownPosition();
        pick.detail +=
            '\n' + (own ? Words::tr("%1 from own ship") : Words::tr("%1 from the centre"))
                       .arg(bearingAndRange(own.value_or(state.viewport.centre()), mark.position));
    } else if (mark.target && !mark.standsAlone()) {
        pick.detail =
            QString::fromStdString(mark.target->label()) + '\n' + describe(*mark.target, state);
    }
    return pick;
}

} // namespace

Pick pickAt(const ChartState& state, QPointF point)
{
    const auto distanceTo = [&](QPointF other) { return QLineF(point, other).length(); };
    const std::vector<AlertMark> marks = alertMarks(state);
    const AlertMark* nearest = nullptr;
    double least = symbols::kRingRadiusPx + 2;
    for (const AlertMark& mark : marks) {
        if (distanceTo(mark.point) <= least) {
            least = distanceTo(mark.point);
            nearest = &mark;
        }
    }
    // A neighbour under an alert's ring can still be chosen, by a click that is clearly on it.
    const Target* target = targetAt(state, point);
    const auto vessel = fleetAt(state, point);
    if (nearest && ((!target && !vessel) || (target && target == nearest->target) ||
                    least <= symbols::kBeaconRadiusPx || nearest->arrowDeg ||
                    (vessel && vessel->position == nearest->position))) {
        return pickOf(*nearest, state);
    }
    if (vessel && (!target || distanceTo(vessel->point) <=
                                  distanceTo(state.viewport.pointOf(target->fix->position)))) {
        return {{.fleet = vessel->entry->key},
                std::nullopt,
                QString::fromStdString(vessel->entry->label),
                (vessel->byAis ? Words::tr("Fleet vessel\nAIS fix %1 ago")
                               : Words::tr("Fleet vessel\nFix %1 ago"))
                    .arg(QString::fromStdString(
                        formatDuration(std::max(Duration::zero(), state.now - vessel->time))))};
    }
    if (target) {
        const Mmsi mmsi = target == state.scene.ownShip ? kOwnShip : target->mmsi;
        return {{mmsi, std::nullopt, std::nullopt},
                std::nullopt,
                QString::fromStdString(target->label()),
                describe(*target, state)};
    }
    if (const BeaconPlace* place = beaconAt(state, point)) {
        return {{.beacon = place->key},
                std::nullopt,
                place->label,
                QString::fromStdString(formatPosition(place->position))};
    }
    if (const gmdss::Notice* notice = warningAt(state, point)) {
        return {{.safety = notice->status.number},
                std::nullopt,
                QString::fromStdString(msi::kindName(notice->message) + ' ' + notice->label()),
                QString::fromStdString(notice->gist(60))};
    }
    if (const Fence* fence = fenceAt(state, point)) {
        return {{std::nullopt, std::nullopt, fence->id},
                std::nullopt,
                QString::fromStdString(fence->name),
                Words::tr("Geofence")};
    }
    return {};
}

} // namespace watchdeck
