// Prints the figures of docs/homing.md and docs/search-beacon.md. The argument is a seed.

#include "core/simulation/homing_study.h"

#include "tests/core/homing/packets.h"

#include <ctime>

using namespace watchdeck;
using namespace watchdeck::simulation;

namespace {

void printFixes(std::uint64_t seed)
{
    using Searcher = HomingTrials::Searcher;
    for (const auto& [searcher, name] : {std::pair{Searcher::Boat, "boat"},
                                         {Searcher::Aircraft, "aircraft"},
                                         {Searcher::WalkerBySignal, "walker, by signal"}}) {
        for (const bool drifts : {false, true}) {
            const HomingScore score = studyHoming({searcher, drifts, 2000, seed});
            fmt::print(
                "{:18} {:8} fixed {:5.1f} %  error {:5.1f} m  bound {:5.1f} m  ratio {:.2f}  "
                "held {:.1f} %\n",
                name, drifts ? "drifting" : "still", 100 * score.fixedShare, score.errorM,
                score.boundM, score.boundM > 0 ? score.errorM / score.boundM : 0,
                100 * score.heldShare);
        }
    }
}

void printBattery()
{
    constexpr double kUsableMicroampHours = 150'000;
    const auto print = [](const char* name, const homing::SearchBeacon::Settings& settings,
                          BeaconUse use) {
        const double microamps = meanMicroamps(settings, use);
        fmt::print("{:26} {:7.1f} uA {:8.1f} days\n", name, microamps,
                   kUsableMicroampHours / microamps / 24);
    };
    print("silent, or dead-man armed", {}, BeaconUse::Silent);
    print("listen-only, 5 s", {.wakes = true}, BeaconUse::Silent);
    print("listen-only, 30 s", {.interval = 30s, .wakes = true}, BeaconUse::Silent);
    print("slow, 2 s", {.interval = 2s}, BeaconUse::Calling);
    print("slow, 5 s", {}, BeaconUse::Calling);
    print("slow, 30 s", {.interval = 30s}, BeaconUse::Calling);
    print("fast, with tones", {.hasTone = true}, BeaconUse::Fast);
    print("relay, nothing heard", {.relays = true}, BeaconUse::Silent);
    print("relay, passing a call", {.relays = true}, BeaconUse::Relaying);
}

void printSpeed(std::uint64_t seed)
{
    constexpr int kRounds = 200;
    Random random(seed);
    const auto ring = test::ringOf(8, 0.06);
    std::vector<std::vector<homing::Sample>> packets(500);
    for (auto& packet : packets) {
        packet = test::packetOf(ring, {{random.between(0.0, 360.0), 15}}, 12e3, 0.2, random);
    }
    homing::DirectionFinder finder(homing::AntennaArray::make(test::kHz, ring, 0).value(),
                                   homing::DirectionFinder::kUsualToneHz);
    double found = 0;
    const std::clock_t start = std::clock();
    for (int round = 0; round < kRounds; ++round) {
        for (const auto& packet : packets) {
            found += finder.find("1", packet) ? 1 : 0;
        }
    }
    fmt::print("{:.0f} packets a second of one core, {} samples each\n",
               found * CLOCKS_PER_SEC / static_cast<double>(std::clock() - start),
               packets.front().size());
}

} // namespace

int main(int argc, char** argv)
try {
    const std::uint64_t seed = argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 1;
    printFixes(seed);
    printBattery();
    printSpeed(seed);
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
