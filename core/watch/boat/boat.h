#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/boat/boat_state.h"

namespace watchdeck {

/// Own ship's voyage, and her dealings with the shore. It keeps; others decide.
class Boat : public Concern {
public:
    Boat(Hub& hub, Alerts& alerts);

    [[nodiscard]] const BoatState& state() const { return m_state; }
    /// Each may be null, and holds until the next change.
    [[nodiscard]] const Call* callFor(AlertId alert) const;
    [[nodiscard]] const Call* callFor(base_unit::Heading heading) const;

    /// Logs and announces what has changed.
    void set(BoatState state);
    /// Replaces the call with that heading, or adds it.
    void setCall(const Call& call);
    void dropCall(base_unit::Heading heading);
    /// One from the shore sounds.
    void addText(BoatText text);

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void log(std::string_view event, std::string text);
    void tellOfShore();

    Hub& m_hub;
    Alerts& m_alerts;
    BoatState m_state;
};

/// Published when own ship has put to sea or come into port.
struct PassageChanged {
    bool atSea = false;
};

} // namespace watchdeck
