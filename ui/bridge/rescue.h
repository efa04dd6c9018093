#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/boat/recovery.h"
#include "core/watch/boat/weather.h"

namespace watchdeck {

class Desk;

/// The emergency that a bridge's screen is given over to, as it stands at this moment.
struct Rescue {
    /// Own ship's people in the water, in the order of their alarms; else her panic alarm; else
    /// nothing.
    std::vector<Alert> alerts;
    AlertId chosen = 0;
    std::optional<Drift> drift;
    std::optional<RangeBearing> way; ///< From own ship to where the person is thought to be.
    std::optional<double> headingDeg;
    std::optional<RecoveryTurn> turn;

    /// A new alarm takes the screen. A turn is kept unless the helm goes the other way.
    void update(const Desk& desk);
    /// May be null.
    [[nodiscard]] const Alert* alert() const;
    /// The desk's top alert, except that of the casualties it is always the chosen one. May be
    /// null.
    [[nodiscard]] const Alert* bannerAlert(const Desk& desk) const;
    /// A mark and a device may tell of the same fall, so the two kinds are not added up.
    [[nodiscard]] int inWater() const;

private:
    [[nodiscard]] bool isSteered(const RecoveryTurn& planned);

    AlertId m_newest = 0;
    std::optional<double> m_turnFromDeg; ///< The heading, until the turn has begun.
};

} // namespace watchdeck
