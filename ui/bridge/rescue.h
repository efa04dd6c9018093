#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/boat/recovery.h"
#include "core/watch/boat/weather.h"

namespace watchdeck {

class Desk;

/// The emergency that a bridge's screen is given over to, as it stands at this moment.
struct Rescue {
    /// Own ship's people in the water, most urgent first; else her panic alarm; else nothing.
    std::vector<Alert> alerts;
    AlertId chosen = 0;
    std::optional<Drift> drift;
    std::optional<RangeBearing> way; ///< From own ship to where the person is thought to be.
    std::optional<double> headingDeg;
    std::optional<RecoveryTurn> turn;

    /// A new alarm takes the screen. A turn that is being steered is kept.
    void update(const Desk& desk);
    /// May be null.
    [[nodiscard]] const Alert* alert() const;

private:
    AlertId m_newest = 0;
};

} // namespace watchdeck
