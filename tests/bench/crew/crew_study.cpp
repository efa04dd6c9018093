// The seeded study of docs/crew.md: crew_study [CREW_HOURS [SEED]].

#include "core/simulation/crew_study.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <span>

namespace watchdeck::simulation {
namespace {

void run(std::int64_t crewHours, std::uint64_t seed)
{
    const std::initializer_list<std::pair<const char*, Fading>> channels{
        {"open deck", {}},
        {"steel hull", {.loss = 0.4, .clearFor = 1min, .medianFade = 2500ms}},
        {"open deck, filtering adapter", {.filterPeriod = 10240ms}}};
    for (const auto& [name, fading] : channels) {
        fmt::print(
            "{}\n  D  crew-hours  false alarms  per 1000 h  warnings per 1000 h | falls  missed"
            "  worst s  mean error m  worst m\n",
            name);
        for (const Duration limit : {5s, 10s, 15s, 20s, 25s, 30s, 45s}) {
            CrewStudy plan{.fading = fading, .alarmAfter = limit, .seed = seed};
            plan.length = Duration(crewHours * 1h) / plan.crew;
            const CrewFindings quiet = study(plan);
            plan.length = 12h;
            plan.fallEvery = 7min;
            const CrewFindings falls = study(plan);
            fmt::print(
                "{:3} {:11.0f} {:13} {:11.1f} {:20.0f} | {:5} {:7} {:8.2f} {:13.1f} {:8.1f}\n",
                limit / 1s, quiet.crewHours, quiet.falseAlarms,
                1000 * quiet.falseAlarms / quiet.crewHours,
                1000 * quiet.falseWarnings / quiet.crewHours, falls.falls, falls.missed,
                toSeconds(falls.worst), falls.meanErrorM, falls.worstErrorM);
            std::fflush(stdout);
        }
    }
}

} // namespace
} // namespace watchdeck::simulation

int main(int argc, char** argv)
{
    const std::span arguments(argv, static_cast<std::size_t>(argc));
    const auto hours = watchdeck::parseInteger(argc > 1 ? arguments[1] : "2000");
    const auto seed = watchdeck::parseInteger(argc > 2 ? arguments[2] : "1");
    if (hours < 1 || !seed) {
        std::fputs("usage: crew_study [CREW_HOURS [SEED]]\n", stderr);
        return 2;
    }
    try {
        watchdeck::simulation::run(*hours, static_cast<std::uint64_t>(*seed));
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
