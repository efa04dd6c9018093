#pragma once

#include "core/watch/boat/calls.h"
#include "core/watch/boat/own_unit.h"
#include "core/watch/boat/passage.h"
#include "core/watch/boat/remote_unit.h"
#include "core/watch/boat/weather.h"
#include "core/watch/crew/crew_warnings.h"
#include "core/watch/crew/enrolment.h"
#include "core/watch/crew/psd_feed.h"
#include "core/watch/crew/tag_feed.h"
#include "core/watch/outputs/announcer.h"
#include "core/watch/outputs/cut_out.h"

namespace watchdeck {

/// All that a bridge does for its own vessel and crew. The parts hear a message in this order.
struct Aboard {
    BoatContext context;
    Post& post;
    Radios radios{context};
    Overboard overboard{context};
    SilenceWatch silence{context, radios, overboard};
    CrewWarnings warnings{context};
    Enrolment enrolment{context};
    TagFeed tags{context, radios, silence};
    PsdFeed devices{context, radios, silence};
    OwnUnit ownUnit{context, post};
    RemoteUnit remoteUnit{context, radios, overboard};
    BaseStation& unit = context.isDisplay() ? static_cast<BaseStation&>(remoteUnit) : ownUnit;
    Passage passage{context, unit};
    Calls calls{context, unit};
    Weather weather{context.hub, context.tracks};
    CutOut cutOut{context};
    Announcer announcer{context};
};

} // namespace watchdeck
