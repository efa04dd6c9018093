#pragma once

#include "core/watch/monitoring/unit_distress.h"
#include "core/watch/monitoring/unit_feed.h"
#include "core/watch/monitoring/unit_news.h"
#include "core/watch/monitoring/unit_orders.h"

namespace watchdeck {

/// The station's end of the base unit protocol. The parts hear a message in this order.
struct Monitoring {
    FleetContext context;
    const Watch& watch;
    UnitFeed feed{context};
    Ladder ladder{context};
    Voyages voyages{context, ladder};
    FloatFree floatFree{context};
    UnitCrew crew{context};
    UnitDistress distress{context, crew};
    UnitNews news{context};
    UnitOrders orders{context, watch, voyages, floatFree};
};

} // namespace watchdeck
