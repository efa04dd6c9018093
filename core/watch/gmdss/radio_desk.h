#pragma once

#include "core/watch/gmdss/calls.h"
#include "core/watch/gmdss/duties.h"
#include "core/watch/gmdss/entries.h"
#include "core/watch/gmdss/inbox.h"
#include "core/watch/gmdss/sending.h"
#include "core/watch/gmdss/store.h"
#include "core/watch/gmdss/warned_areas.h"

namespace watchdeck::gmdss {

/// The parts of the watch that make the radio operator's desk.
struct RadioDesk {
    Hub& hub;
    Alerts& alerts;
    const Tracks& tracks;
    const Fleet& fleet;
    const LinkHealth& links;

    Store store{hub};
    Context context{{hub.settings(), store.state(), tracks, fleet}, hub, alerts, store};
    Feed feed{hub};
    Distress distress{context};
    Calls calls{context, distress};
    Sender sender{context, links, distress};
    Inbox inbox{context};
    WarnedAreas warnedAreas{context};
    Duties duties{context};
    Entries entries{context};
};

} // namespace watchdeck::gmdss
