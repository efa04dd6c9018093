#include "core/watch/fences/fence_facts.h"
#include "core/base/language.h"
#include "core/geo/units.h"

namespace watchdeck {

std::string describeRules(const Fence& fence)
{
    std::string rules;
    rules += fence.zone == Zone::Harbour ? ", " + say("harbour") : "";
    rules += fence.zone == Zone::Safe ? ", " + say("safe zone") : "";
    rules += fence.onEnter ? ", " + say("enter") : "";
    rules += fence.onLeave ? ", " + say("leave") : "";
    rules += fence.speedLimitKn
                 ? ", " + say("over {}", formatSpeed(*fence.speedLimitKn, kAnyDecimals))
                 : "";
    return rules.empty() ? say("no alerts") : rules.substr(2);
}

LogLine SetFence::describe() const
{
    const Shape& shape = fence.shape;
    const std::string outline = shape.isCircle()
                                    ? say("{} round {}", formatRange(shape.radiusM.value_or(0)),
                                          formatPosition(*shape.centre))
                                    : say("{} corners", shape.corners.size());
    return {"fence", fence.name,
            say("Fence {} set: {}; {}", fence.name, outline, describeRules(fence))};
}

} // namespace watchdeck
