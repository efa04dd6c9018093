#pragma once

#include "core/watch/homing/plotter.h"
#include "core/watch/homing/talk.h"

namespace watchdeck::homing {

/// Takes what beacons advertise.
class Calls {
public:
    /// A call that is older than the last one is a relay's late copy, for this long.
    static constexpr Duration kEcho = 15s;
    /// A beacon whose alert was closed alerts again when it returns after this long.
    static constexpr Duration kNewCallAfter = 5min;
    /// Of a position that comes with no accuracy.
    static constexpr double kUsualErrorM = 10;

    Calls(const Context& context, Alarms& alarms, Plotter& plotter, Talk& talk)
        : m_context(context)
        , m_alarms(alarms)
        , m_plotter(plotter)
        , m_talk(talk)
    {
    }

    void hear(const Advert& advert, std::optional<double> rssiDbm, const std::string& link);

private:
    void hearCall(const Advert& advert, const Call& call, const std::string& link);
    void noteChanges(const Heard& before, const Heard& heard) const;

    const Context& m_context;
    Alarms& m_alarms;
    Plotter& m_plotter;
    Talk& m_talk;
};

} // namespace watchdeck::homing
