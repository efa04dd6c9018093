#include "core/watch/fences/fence_facts.h"

namespace watchdeck {

std::string describeRules(const Fence& fence)
{
    std::string rules;
    rules += fence.zone == Zone::Harbour ? ", harbour" : "";
    rules += fence.zone == Zone::Safe ? ", safe zone" : "";
    rules += fence.onEnter ? ", enter" : "";
    rules += fence.onLeave ? ", leave" : "";
    rules += fence.speedLimitKn ? fmt::format(", over {:g} kn", *fence.speedLimitKn) : "";
    return rules.empty() ? "no alerts" : rules.substr(2);
}

LogLine SetFence::describe() const
{
    const Shape& shape = fence.shape;
    const std::string outline =
        shape.isCircle() ? fmt::format("{} round {}", formatRange(shape.radiusM.value_or(0)),
                                       formatPosition(*shape.centre))
                         : fmt::format("{} corners", shape.corners.size());
    return {"fence", fence.name,
            fmt::format("Fence {} set: {}; {}", fence.name, outline, describeRules(fence))};
}

} // namespace watchdeck
