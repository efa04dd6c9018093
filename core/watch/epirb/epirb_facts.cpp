#include "core/watch/epirb/epirb_facts.h"

#include "core/base/language.h"
#include "core/watch/epirb/wording.h"

namespace watchdeck::epirb {

LogLine BeaconHeard::describe() const
{
    return {"beacon", identity.subject,
            fmt::format("{}: {}",
                        identity.test ? say("TEST of {}", nameOf(identity)) : nameOf(identity),
                        epirb::describe(report))};
}

LogLine BeaconIdentified::describe() const
{
    return {"beacon", beacon, say("{} is beacon {}", was, beacon)};
}

LogLine InterfererHeard::describe() const
{
    return {"beacon",
            {},
            interferer.fix
                ? say("Interferer on {}, at {}", formatFrequency(interferer.frequencyHz),
                      formatPosition(interferer.fix->position))
                : say("Interferer on {}, not located", formatFrequency(interferer.frequencyHz))};
}

LogLine BulletinIssued::describe() const
{
    return {"beacon", beacon, say("SIT 185 bulletin {} written for {}", number, beacon)};
}

} // namespace watchdeck::epirb
