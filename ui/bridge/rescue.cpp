#include "ui/bridge/rescue.h"

#include "core/watch/boat/context.h"
#include "core/watch/crew/crew.h"
#include "ui/desk/desk.h"

namespace watchdeck {

const Alert* Rescue::alert() const
{
    const auto found = std::ranges::find(alerts, chosen, &Alert::id);
    return found == alerts.end() ? nullptr : &*found;
}

const Alert* Rescue::bannerAlert(const Desk& desk) const
{
    const Alert* top = desk.topAlert();
    const Alert* shown = desk.picture().alerts().find(chosen);
    return top != nullptr && shown != nullptr && isOwnOverboard(*top) ? shown : top;
}

int Rescue::inWater() const
{
    const auto byDevice = std::ranges::count(alerts, kCrew, &Alert::subject);
    return static_cast<int>(
        std::max(byDevice, std::ranges::count_if(alerts, isOwnOverboard) - byDevice));
}

bool Rescue::isSteered(const RecoveryTurn& planned)
{
    constexpr double yawDeg = 10;
    if (!m_turnFromDeg || !headingDeg) {
        return true;
    }
    const double swingDeg =
        wrapLongitude(*headingDeg - *m_turnFromDeg) * (planned.toStarboard ? 1 : -1);
    if (swingDeg > 2 * yawDeg) {
        m_turnFromDeg.reset();
    }
    return swingDeg > -yawDeg;
}

void Rescue::update(const Desk& desk)
{
    const Watch& picture = desk.picture();
    alerts = picture.alerts().select(isOwnOverboard);
    std::ranges::sort(alerts, {}, &Alert::id);
    if (const Alert* panic = picture.alerts().find("panic", kOwnShip.toString());
        panic != nullptr && alerts.empty()) {
        alerts = {*panic};
    }
    for (const Alert& each : alerts) {
        chosen = each.id > m_newest ? m_newest = each.id : chosen;
    }
    if (alert() == nullptr) {
        chosen = alerts.empty() ? 0 : alerts.front().id;
    }

    const std::optional<RecoveryTurn> before = std::exchange(turn, std::nullopt);
    drift.reset();
    way.reset();
    headingDeg.reset();
    const Alert* shown = alert();
    if (shown == nullptr || shown->type != "mob" || !shown->position) {
        return;
    }
    drift = picture.weather().driftOf(*shown->position, shown->positionAt.value_or(shown->raisedAt),
                                      desk.now());
    const Target& own = picture.tracks().ownShip();
    if (!own.fix || own.isLost(desk.now())) {
        return;
    }
    way = rangeBearing(own.fix->position, drift->position);
    headingDeg = own.fix->headingDeg ? *own.fix->headingDeg : own.fix->courseDeg;
    const double radiusM = picture.settings().boat.turnRadiusM;
    if (before && before->kind == RecoveryTurn::Kind::Williamson &&
        before->holds(own.fix->position, drift->position, radiusM) && isSteered(*before)) {
        turn = before;
    } else if (headingDeg && way->rangeM > radiusM) {
        turn = planRecovery(own.fix->position, *headingDeg, drift->position, radiusM);
        m_turnFromDeg = headingDeg;
    }
}

} // namespace watchdeck
