#include "core/simulation/demonstration_beacon.h"

#include "core/codec/beacon406/message.h"

namespace watchdeck {

namespace {

constexpr Position kPosition{50.2345, -4.3420};
constexpr Mmsi kMmsi{235990700};
constexpr Duration kLength = 2s;

std::string message()
{
    return beacon406::encodeFirstGeneration({.mmsi = kMmsi, .position = kPosition});
}

} // namespace

Vessel DemonstrationBeacon::record()
{
    // Ofcom keeps 07700 900000 to 900999 for drama.
    return {.name = "WINTER SANDERLING",
            .mmsi = kMmsi,
            .callSign = "MZQY7",
            .beaconId = beacon406::decodeHex(message()).value().hexId,
            .owner = "Example Yacht Charter Ltd",
            .ownerPhone = "+44 7700 900207",
            .homePort = "Fowey",
            .description = "11 m sloop, white hull"};
}

simulation::Scene DemonstrationBeacon::scene(Time end)
{
    return {.start = end - kLength,
            .lengthS = toSeconds(kLength),
            .satellites = 30,
            .flaws = {{11, {.dead = true}}},
            .emitters = {{.hex = message(),
                          .frequencyHz = 406'028'310,
                          .startsS = {0.6},
                          .position = kPosition,
                          .cn0DbHz = 19.5,
                          .cn0SpreadDb = 1.5}}};
}

} // namespace watchdeck
