#include "core/homing/tone.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace watchdeck::homing {
namespace {

using Value = AntennaArray::Value;

constexpr double kTurn = 2 * std::numbers::pi;
/// A stay on one element as long as this is a reference period, which no switching disturbs.
constexpr double kReferenceUs = 5;

Value turnedBack(double hz, double microseconds)
{
    const double turns = hz * microseconds * 1e-6;
    return std::polar(1.0F, static_cast<float>(-kTurn * (turns - std::floor(turns))));
}

/// A run of samples on one element.
struct Visit {
    std::size_t first = 0;
    std::size_t end = 0;
    Value sum; ///< Of its samples, turned back to its start.
};

std::vector<Visit> visitsIn(std::span<const Sample> samples, double hz)
{
    std::vector<Visit> visits;
    visits.reserve(samples.size());
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (index == 0 || samples[index].element != samples[index - 1].element ||
            samples[index].microseconds - samples[index - 1].microseconds > 1.5) {
            visits.push_back({index});
        }
        Visit& visit = visits.back();
        visit.end = index + 1;
        visit.sum += samples[index].value * turnedBack(hz, samples[index].microseconds -
                                                               samples[visit.first].microseconds);
    }
    return visits;
}

/// The mean step of phase from one sample to the next, and how much the steps differ.
void measureSteps(Tone& tone, std::span<const Sample> samples, std::span<const Visit> visits)
{
    Value sum;
    double total = 0;
    double microseconds = 0;
    int steps = 0;
    for (const Visit& visit : visits) {
        for (std::size_t index = visit.first + 1; index < visit.end; ++index) {
            const Value step = samples[index].value * std::conj(samples[index - 1].value);
            sum += step;
            total += std::sqrt(std::norm(step));
            microseconds += samples[index].microseconds - samples[index - 1].microseconds;
            ++steps;
        }
    }
    if (steps >= 3 && microseconds > 0 && std::abs(sum) > 0) {
        const double hzPerRadian = 1e6 * steps / (kTurn * microseconds);
        const double spread = std::sqrt(std::max(0.0, -2 * std::log(std::abs(sum) / total)));
        tone.coarseHz = std::arg(sum) * hzPerRadian;
        // In a reference period the errors of the steps cancel. In short visits they are partly the
        // switch settling, which no number of them averages out.
        tone.coarseSpreadHz = 2e3 + spread * hzPerRadian * (visits.size() == 1 ? 1.5 / steps : 0.5);
    }
}

} // namespace

Tone measureTone(std::span<const Sample> samples, double nominalHz)
{
    Tone tone{nominalHz, std::numeric_limits<double>::infinity()};
    const std::vector<Visit> visits = visitsIn(samples, nominalHz);
    const auto startOf = [&](const Visit& visit) { return samples[visit.first].microseconds; };
    const auto reference = std::ranges::find_if(visits, [&](const Visit& visit) {
        return samples[visit.end - 1].microseconds - startOf(visit) >= kReferenceUs;
    });
    measureSteps(tone, samples,
                 reference == visits.end() ? std::span(visits) : std::span(&*reference, 1));
    tone.fineHz = tone.coarseHz;

    // Pairs of visits to one element, by the time between them in eighths of a microsecond.
    struct Lag {
        long eighths = 0;
        double microseconds = 0;
        Value sum;
        int count = 0;
    };
    std::vector<Lag> lags;
    std::array<const Visit*, AntennaArray::kMaxElements> last{};
    for (const Visit& visit : visits) {
        const Visit* before =
            std::exchange(last.at(static_cast<std::size_t>(samples[visit.first].element)), &visit);
        if (before == nullptr) {
            continue;
        }
        const double gap = startOf(visit) - startOf(*before);
        auto lag = std::ranges::find(lags, std::lround(gap * 8), &Lag::eighths);
        if (lag == lags.end()) {
            lag = lags.insert(lag, {std::lround(gap * 8)});
        }
        ++lag->count;
        lag->microseconds += gap;
        lag->sum += visit.sum * std::conj(before->sum);
    }
    const auto usual = std::ranges::max_element(lags, {}, &Lag::count);
    if (usual != lags.end() && usual->eighths > 0) {
        tone.aliasHz = 1e6 * usual->count / usual->microseconds;
        tone.fineHz = std::arg(usual->sum) / kTurn * tone.aliasHz;
    }
    return tone;
}

Phases phasesAt(double hz, std::span<const Sample> samples, std::size_t elements)
{
    std::vector<Value> turned(samples.size());
    Phases phases{std::vector<Value>(elements)};
    std::vector<Value>& means = phases.values;
    std::vector<float> weights(elements);
    double total = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const Sample& sample = samples[index];
        turned[index] =
            sample.value * turnedBack(hz, sample.microseconds - samples[0].microseconds);
        means[static_cast<std::size_t>(sample.element)] += turned[index];
        total += std::sqrt(std::norm(sample.value));
    }
    for (const Value mean : means) {
        phases.steadiness += std::sqrt(std::norm(mean)) / total;
    }
    std::vector<Value> sums(elements);
    for (int round = 0; round < 2; ++round) {
        std::ranges::fill(sums, Value());
        std::ranges::fill(weights, 1e-9F);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const auto element = static_cast<std::size_t>(samples[index].element);
            const Value product = turned[index] * std::conj(means[element]);
            const float near =
                0.5F + 0.5F * product.real() / std::sqrt(std::norm(product) + 1e-30F);
            const float weight = near * near * near;
            sums[element] += weight * turned[index];
            weights[element] += weight;
        }
        for (std::size_t element = 0; element < elements; ++element) {
            means[element] = sums[element] / weights[element];
        }
    }
    return phases;
}

} // namespace watchdeck::homing
