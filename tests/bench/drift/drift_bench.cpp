// drift_bench FILE THREADS: 100,000 rafts for 48 h in that forecast. drift.py makes it and runs
// this.

#include "app/io/forecast/forecast_file.h"
#include "core/base/text.h"
#include "core/search/drift.h"
#include "core/search/effort.h"

#include <sys/resource.h>

int main(int argc, char** argv)
try {
    using namespace watchdeck;
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const Time start = makeTime(2026, 3, 14).value();
    const search::Window window{{49, -8}, 200'000, start, start + 48h};
    search::DriftRun run{{"LIFE-RAFT-DB-10", {{start, window.centre}}, 2}};
    run.environment.wind.forecast =
        readForecast(arguments.at(0), search::Medium::Wind, window).value();
    run.environment.current.forecast =
        readForecast(arguments.at(0), search::Medium::Current, window).value();
    run.until = window.to;
    run.particles = 100'000;
    run.threads = static_cast<unsigned>(parseInteger(arguments.at(1)).value());
    const auto began = std::chrono::steady_clock::now();
    const search::Cloud cloud = drift(run).value();
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    const search::Spread spread = spreadOf(cloud, evenWeights(cloud), run.until);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("{} {} {} {} {}\n", taken.count(), usage.ru_maxrss / 1024, spread.mean.lat,
               spread.mean.lon, std::hypot(spread.majorM, spread.minorM));
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
