#pragma once

#include "core/watch/homing/feed.h"
#include "core/watch/homing/store.h"

namespace watchdeck::homing {

/// The parts of the watch that home on search beacons.
struct Searcher {
    Hub& hub;
    Alerts& alerts;
    const Tracks& tracks;

    Store store{hub};
    Context context{{hub.settings().homing, store.state(), alerts, tracks}, hub, alerts};
    Alarms alarms{context};
    Plotter plotter{context, alarms};
    Talk talk{context, alarms};
    Calls calls{context, alarms, plotter, talk};
    Feed feed{context, calls, plotter};
};

} // namespace watchdeck::homing
