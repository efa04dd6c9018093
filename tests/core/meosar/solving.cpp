#include "tests/core/meosar/solving.h"

#include <algorithm>

namespace watchdeck::meosar {

Found solved(const Recording& recording, const Samples& samples, const Options& options)
{
    Found found;
    const auto take = [&](const Finding& finding) {
        if (const auto* burst = std::get_if<Burst>(&finding)) {
            found.bursts.push_back(*burst);
        } else if (const auto* interferer = std::get_if<Interferer>(&finding)) {
            found.interferers.push_back(*interferer);
        } else if (const auto* remark = std::get_if<Remark>(&finding)) {
            found.remarks += remark->satellite + ": " + remark->text + '\n';
        } else {
            found.calibration.push_back(std::get<Calibration>(finding));
        }
    };
    const auto done = solve(recording, samples, options, {take});
    found.error = done ? "" : done.error().message;
    std::ranges::stable_sort(found.bursts, {}, &Burst::offsetS);
    return found;
}

Found solved(const simulation::Scene& scene, const Options& options)
{
    const auto generated = simulation::generate(scene).value();
    return solved(generated.recording, *generated.samples, options);
}

simulation::Emitter beacon(double cn0DbHz, std::vector<double> startsS)
{
    return {.hex = std::string(kFirst),
            .frequencyHz = 406.0283e6,
            .startsS = std::move(startsS),
            .position = kPlace,
            .cn0DbHz = cn0DbHz};
}

simulation::Scene secondGenerationScene(double cn0DbHz)
{
    simulation::Emitter second = beacon(cn0DbHz, {0.3});
    second.hex = kSecond;
    second.frequencyHz = 406.05e6;
    return {.sampleRate = 100'000,
            .centreHz = 406.05e6,
            .lengthS = 1.6,
            .satellites = 6,
            .emitters = {second}};
}

double reachOf(const std::optional<Fix>& found, Position truth)
{
    if (!found) {
        return INFINITY;
    }
    const double north =
        std::copysign(localDistanceM(found->position, {truth.lat, found->position.lon}),
                      truth.lat - found->position.lat);
    const double east =
        std::copysign(localDistanceM(found->position, {found->position.lat, truth.lon}),
                      truth.lon - found->position.lon);
    const double bearing = found->ellipse.bearingDeg * kRadiansPerDegree;
    return std::hypot(
        (east * std::sin(bearing) + north * std::cos(bearing)) / found->ellipse.majorM,
        (east * std::cos(bearing) - north * std::sin(bearing)) / found->ellipse.minorM);
}

double majorOf(const std::optional<Fix>& fix)
{
    return fix ? fix->ellipse.majorM : NAN;
}

} // namespace watchdeck::meosar
