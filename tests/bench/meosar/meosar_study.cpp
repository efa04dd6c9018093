// meosar_study [RUNS]: how many first-generation bursts are found, and how many read, against the
// C/N0 of all channels together.

#include "core/base/text.h"
#include "core/meosar/solver.h"
#include "core/simulation/meosar/generator.h"

using namespace watchdeck;

namespace {

struct Tally {
    int found = 0;
    int read = 0;
    int wrong = 0;
    double expectedWrong = 0;
};

Result<void> tryOne(int channels, double totalDbHz, std::uint64_t seed, Tally& tally)
{
    simulation::Emitter beacon{.hex = "8DB345B146202DDF3C71F59BAB7072",
                               .startsS = {0.3},
                               .position = {49, -7},
                               .cn0DbHz = totalDbHz - 10 * std::log10(channels)};
    simulation::drawTolerances(beacon, seed);
    const auto count = [&](const meosar::Finding& finding) {
        if (const auto* burst = std::get_if<meosar::Burst>(&finding)) {
            tally.found += std::abs(burst->offsetS - 0.3) < 0.05 ? 1 : 0;
            tally.read += burst->verified && burst->hex == beacon.hex ? 1 : 0;
            tally.wrong += burst->verified && burst->hex != beacon.hex ? 1 : 0;
            tally.expectedWrong += burst->falseAccept.value_or(0);
        }
    };
    return simulation::generate(
               {.seed = seed, .lengthS = 1.2, .satellites = channels, .emitters = {beacon}})
        .and_then([&](const simulation::Generated& made) {
            return meosar::solve(made.recording, *made.samples, {.threads = 1}, {count});
        });
}

} // namespace

int main(int argc, char** argv)
{
    const auto runs = static_cast<int>(parseNumber(argc > 1 ? argv[1] : "").value_or(100));
    std::uint64_t seed = 0;
    fmt::print("channels  total  each  found  read  wrong  expected wrong, of {}\n", runs);
    for (const int channels : {1, 8, 30}) {
        for (int totalDbHz = 27; totalDbHz <= 32; ++totalDbHz) {
            Tally tally;
            for (int run = 0; run < runs; ++run) {
                if (const auto tried = tryOne(channels, totalDbHz, ++seed, tally); !tried) {
                    fmt::print(stderr, "{}\n", tried.error().message);
                    return 1;
                }
            }
            fmt::print("{:8} {:6} {:5.1f} {:6} {:5} {:6} {:9.4f}\n", channels, totalDbHz,
                       totalDbHz - 10 * std::log10(channels), tally.found, tally.read, tally.wrong,
                       tally.expectedWrong);
        }
    }
}
