#include "core/homing/direction_finder.h"

#include "core/geo/position.h"
#include "core/homing/tone.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::homing {
namespace {

/// A crystal of 10 ppm, at 2.44 GHz, is off by this much at most. Worse ones are made, so a
/// frequency far from the nominal is unlikely and no more.
constexpr double kUsualOffsetHz = 25e3;
/// How much of the evidence of earlier packets is kept at each new one.
constexpr double kMemory = 0.9;

/// The logarithm of a density with heavy tails, but for a constant.
double likelihood(double error, double spread)
{
    return -2.5 * std::log1p(error * error / (4 * spread * spread));
}

/// The three that are likeliest before the direction is looked at.
std::vector<double> aliasesOf(const Tone& tone, double nominalHz)
{
    if (tone.aliasHz == 0) {
        return {tone.fineHz};
    }
    const double centre = tone.coarseSpreadHz < 2 * kUsualOffsetHz ? tone.coarseHz : nominalHz;
    const double nearest =
        tone.fineHz + std::round((centre - tone.fineHz) / tone.aliasHz) * tone.aliasHz;
    return {nearest, nearest - tone.aliasHz, nearest + tone.aliasHz};
}

/// In order of time, with the strongest at 1, so that no unit overflows a float.
Result<std::vector<Sample>> tidy(std::span<const Sample> given, std::size_t elements)
{
    if (given.size() > DirectionFinder::kMaxSamples) {
        return fail("a packet has at most {} samples", DirectionFinder::kMaxSamples);
    }
    float strongest = 0;
    bool hasTwo = false;
    for (const Sample& sample : given) {
        if (sample.element < 0 || std::cmp_greater_equal(sample.element, elements)) {
            return fail("a sample names element {}, and the array has 0 to {}", sample.element,
                        elements - 1);
        }
        strongest =
            std::max({strongest, std::abs(sample.value.real()), std::abs(sample.value.imag())});
        hasTwo = hasTwo || sample.element != given.front().element;
    }
    if (!hasTwo || !std::isnormal(strongest)) {
        return fail("a packet needs a signal on two elements at least");
    }
    std::vector<Sample> samples(given.begin(), given.end());
    for (Sample& sample : samples) {
        sample.value /= strongest;
    }
    if (!std::ranges::is_sorted(samples, {}, &Sample::microseconds)) {
        std::ranges::stable_sort(samples, {}, &Sample::microseconds);
    }
    if (samples.back().microseconds - samples.front().microseconds > 1e6) {
        return fail("a packet's samples must lie within one second");
    }
    return samples;
}

double degreesOf(double azimuth)
{
    const double degrees = std::fmod(azimuth / kRadiansPerDegree, 360);
    return degrees < 0 ? degrees + 360 : degrees;
}

} // namespace

Result<Angle> DirectionFinder::find(const std::string& beacon, std::span<const Sample> samples)
{
    const auto tidied = tidy(samples, m_array.size());
    if (!tidied) {
        return fail(tidied.error());
    }
    if (m_choices.size() >= kMaxBeacons && !m_choices.contains(beacon)) {
        m_choices.clear();
    }
    std::vector<Choice>& earlier = m_choices[beacon];
    const Tone tone = measureTone(*tidied, m_toneHz);
    const auto remembered = [&](double hz) {
        double worst = 0;
        for (const Choice& choice : earlier) {
            if (std::abs(choice.hz - hz) < tone.aliasHz / 4) {
                return choice.evidence;
            }
            worst = std::min(worst, choice.evidence);
        }
        return worst;
    };

    std::vector<Choice> choices;
    Choice best{0, -std::numeric_limits<double>::infinity()};
    Phases phases;
    AntennaArray::Peak peak;
    for (const double hz : aliasesOf(tone, m_toneHz)) {
        Phases tried = phasesAt(hz, *tidied, m_array.size());
        const AntennaArray::Peak found = m_array.search(tried.values);
        // The floor is what the grid and any real array leave unexplained.
        const double unexplained = 1.05 - found.match * tried.steadiness * tried.steadiness;
        // Most beacons are near the horizon.
        const double steepness = std::abs(std::sin(found.direction.elevation));
        const double evidence = -static_cast<double>(m_array.size()) * std::log(unexplained) -
                                2 * steepness + likelihood(hz - m_toneHz, kUsualOffsetHz) +
                                2 * likelihood(hz - tone.coarseHz, tone.coarseSpreadHz);
        choices.push_back({hz, evidence + kMemory * remembered(hz)});
        if (choices.back().evidence > best.evidence) {
            best = choices.back();
            phases = std::move(tried);
            peak = found;
        }
    }
    for (Choice& choice : choices) {
        choice.evidence -= best.evidence;
    }
    earlier = std::move(choices);

    peak = m_array.separate(phases.values, m_array.refine(phases.values, peak.direction));
    const auto mirror = m_array.mirrorOf(peak.direction.azimuth);
    return Angle{
        degreesOf(peak.direction.azimuth), peak.direction.elevation / kRadiansPerDegree,
        std::clamp(peak.match * phases.steadiness, 0.0, m_array.isAmbiguous() ? 0.25 : 1.0),
        best.hz - m_toneHz, mirror ? std::optional(degreesOf(*mirror)) : std::nullopt};
}

} // namespace watchdeck::homing
