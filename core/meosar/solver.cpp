#include "core/meosar/solver.h"

#include "core/base/language.h"
#include "core/meosar/check.h"
#include "core/meosar/first/first_search.h"
#include "core/meosar/interleaving.h"
#include "core/meosar/second/second_search.h"

namespace watchdeck::meosar {

namespace {

/// An error if no channel has anything in it.
Result<void> judgeChannels(const Spectra& spectra, const std::vector<bool>& isLive,
                           Reporter& reporter)
{
    std::int64_t damaged = 0;
    for (int channel = 0; channel < countOf(isLive); ++channel) {
        const std::int64_t count = spectra.damage()[channel];
        damaged += count;
        if (count > 0) {
            reporter.remark(
                channel, say("{} of its samples are NaN or infinite, and were taken as 0", count));
        } else if (!isLive[channel]) {
            reporter.remark(channel, say("it contributes nothing: its samples are all 0"));
        }
    }
    if (std::ranges::count(isLive, true) == 0) {
        return damaged > 0 ? fail("its samples are all NaN or 0") : fail("its samples are all 0");
    }
    return {};
}

} // namespace

Result<void> solve(const Recording& recording, const Samples& samples, const Options& options,
                   const Listener& listener)
{
    if (auto sound = check(recording, samples.size()).and_then([&] {
            return checkInterleaving(recording, samples);
        });
        !sound) {
        return sound;
    }
    if (!options.firstGeneration && !SecondSearch::fits(recording)) {
        return fail("its band does not hold the second generation's, 406.020 to 406.080 MHz");
    }
    Sky sky(recording);
    Workers workers(options.threads);
    Spectra spectra(recording, samples, workers);
    const Scene scene{sky, spectra, workers};
    Reporter reporter(sky, options, listener);
    if (const std::size_t over = static_cast<std::size_t>(samples.size()) % recording.frameBytes();
        over != 0) {
        reporter.remark(-1, say("the data ends {} bytes into a sample of {} channels: it "
                                "is truncated, samples were dropped, or the channel count is wrong",
                                over, sky.channels()));
    }
    std::optional<FirstSearch> first;
    std::optional<SecondSearch> second;
    if (options.firstGeneration) {
        first.emplace(scene, samples, reporter);
    }
    if (options.secondGeneration && SecondSearch::fits(recording)) {
        second.emplace(scene, reporter, options.selfTests);
    }

    std::vector<bool> isLive(sky.channels());
    while (spectra.end() < spectra.frames()) {
        const int from = spectra.end();
        if (auto done = spectra.load(spectra.frames()).and_then([&] {
                return first ? first->step(from) : Result<void>();
            });
            !done) {
            if (first) {
                first->reportUntil(HUGE_VAL);
            }
            return done;
        }
        if (second) {
            second->step();
        }
        for (int channel = 0; channel < sky.channels(); ++channel) {
            isLive[channel] = isLive[channel] || spectra.floorOf(spectra.end() - 1, channel, 0) > 0;
        }
        if (listener.progress &&
            !listener.progress(static_cast<double>(spectra.end()) / spectra.frames())) {
            return {};
        }
    }
    reporter.finish();
    return judgeChannels(spectra, isLive, reporter);
}

} // namespace watchdeck::meosar
