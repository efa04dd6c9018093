// The seeded study of docs/simulator.md.
// fleet_study [NAME=NUMBER]...; the names and their defaults are in run().

#include "core/base/text.h"
#include "core/simulation/fleet/study.h"

#include <sys/resource.h>

#include <algorithm>
#include <span>

namespace watchdeck::simulation {
namespace {

void printTimings(const Findings& findings, bool sunk)
{
    std::vector<double> seconds;
    for (const Timing& timing : findings.timings) {
        if (timing.sunk == sunk) {
            seconds.push_back(toSeconds(timing.difference()));
        }
    }
    if (seconds.empty()) {
        return;
    }
    std::ranges::sort(seconds);
    const auto within = [&](double limit) {
        return std::ranges::count_if(seconds, [&](double s) { return std::abs(s) <= limit; });
    };
    fmt::print("alarm less deadline, {}: {} alarms; least {:.1f} s, median {:.1f} s, most {:.1f} s;"
               " within 2 s {}, 10 s {}, 30 s {}, 60 s {}\n",
               sunk ? "sunk" : "afloat", seconds.size(), seconds.front(),
               seconds[seconds.size() / 2], seconds.back(), within(2), within(10), within(30),
               within(60));
}

void print(const Findings& findings)
{
    fmt::print("{} reports sent, {} payloads heard, {} orders sent\n", findings.reports,
               findings.payloadsHeard, findings.ordersSent);
    fmt::print("sunk {}: missed {}, voyage never heard of {}, deadline after the end {}\n",
               findings.sunk, findings.missed.size(), findings.sunkUnheard, findings.sunkTooLate);
    fmt::print("beacons heard {}, with no alert {}\n", findings.beaconsHeard,
               findings.beaconsMissed);
    fmt::print("false overdue alarms {} = {:.4f} % of reports; after a stop {}\n",
               findings.falseAlarms, 100 * findings.falseAlarmShare(), findings.alarmsInPort);
    printTimings(findings, true);
    printTimings(findings, false);
    std::vector<Timing> worst = findings.timings;
    std::ranges::sort(worst, std::greater(), [](const Timing& t) { return abs(t.difference()); });
    for (const Timing& timing : std::span(worst).first(std::min<std::size_t>(worst.size(), 5))) {
        fmt::print("  furthest: boat {} at {}, {:+.1f} s\n", timing.boat + 1,
                   formatIsoTime(timing.raisedAt), toSeconds(timing.difference()));
    }
    for (const int boat : findings.missed) {
        fmt::print("  MISSED: boat {}\n", boat + 1);
    }
    for (const auto& [type, count] : findings.alertsByType) {
        fmt::print("alerts of type {}: {}\n", type, count);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const auto seconds = [](timeval time) { return time.tv_sec + time.tv_usec / 1e6; };
    fmt::print("{:.1f} s of CPU, {} MB at most\n",
               seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss / 1024);
}

int run(std::span<char*> arguments)
{
    std::map<std::string_view, int> values{{"vessels", 10'000}, {"days", 30}, {"loss", 5},
                                           {"polls", 3},        {"seed", 1},  {"restarts", 9},
                                           {"json", 0},         {"ppm", 50},  {"postmarks", 1}};
    for (const std::string_view argument : arguments) {
        const auto parts = split(argument, '=');
        const auto value = parts.size() == 2 ? parseInteger(parts[1]) : std::nullopt;
        if (!value || *value < 0 || *value > Plan::kMostVessels || !values.contains(parts[0])) {
            fmt::print(stderr,
                       "{}: give vessels, days, loss (%), polls, seed, restarts, json, ppm or "
                       "postmarks as "
                       "NAME=NUMBER, from 0 to {}\n",
                       argument, Plan::kMostVessels);
            return 2;
        }
        values[parts[0]] = static_cast<int>(*value);
    }
    for (const auto& [name, value] : values) {
        fmt::print("{}={} ", name, value);
    }
    fmt::print("\n");
    const auto findings = runStudy({.seed = static_cast<std::uint64_t>(values["seed"]),
                                    .vessels = values["vessels"],
                                    .length = values["days"] * 24h,
                                    .periods = {.polls = values["polls"]},
                                    .loss = values["loss"] / 100.0,
                                    .silentSinkings = values["vessels"] / 10,
                                    .beaconSinkings = values["vessels"] / 1000,
                                    .mostDriftPpm = values["ppm"],
                                    .postmarks = values["postmarks"] != 0},
                                   {.count = values["restarts"], .asText = values["json"] != 0});
    if (!findings) {
        fmt::print(stderr, "{}\n", findings.error().message);
        return 1;
    }
    print(*findings);
    return findings->missed.empty() && findings->beaconsMissed == 0 ? 0 : 1;
}

} // namespace
} // namespace watchdeck::simulation

int main(int argc, char** argv)
{
    try {
        return watchdeck::simulation::run(
            std::span(argv, static_cast<std::size_t>(argc)).subspan(1));
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
