#include "core/watch/epirb/epirb_facts.h"

#include "core/watch/epirb/wording.h"

namespace watchdeck::epirb {

LogLine BeaconHeard::describe() const
{
    return {"beacon", identity.subject,
            fmt::format("{}{}: {}", identity.test ? "TEST of " : "", nameOf(identity),
                        epirb::describe(report))};
}

LogLine BeaconIdentified::describe() const
{
    return {"beacon", beacon, fmt::format("{} is beacon {}", was, beacon)};
}

LogLine InterfererHeard::describe() const
{
    return {"beacon",
            {},
            fmt::format("Interferer on {}, {}", formatFrequency(interferer.frequencyHz),
                        interferer.fix ? "at " + formatPosition(interferer.fix->position)
                                       : "not located")};
}

LogLine BulletinIssued::describe() const
{
    return {"beacon", beacon, fmt::format("SIT 185 bulletin {} written for {}", number, beacon)};
}

} // namespace watchdeck::epirb
