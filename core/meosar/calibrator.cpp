#include "core/meosar/calibrator.h"

#include "core/base/text.h"

#include <utility>

namespace watchdeck::meosar {

namespace {

/// How far a bias is supposed to wander in the square root of a second.
constexpr double kHzWander = 0.002;
constexpr double kDelayWanderS = 0.05e-6;

/// Takes a measurement of what is left of a bias.
void update(double& bias, double& variance, double left, double sigma, bool isFirst)
{
    const double gain = isFirst ? 1 : variance / (variance + sigma * sigma);
    bias += gain * left;
    variance = gain * sigma * sigma;
}

} // namespace

Calibrator::Calibrator(Sky& sky, const Options& options)
    : m_sky(sky)
    , m_references(options.references)
    , m_learntS(sky.channels())
{
    for (int channel = 0; channel < sky.channels(); ++channel) {
        const auto known =
            std::ranges::find(options.calibration, sky.recording().channels[channel].satellite,
                              &Calibration::satellite);
        if (known != options.calibration.end()) {
            sky.setBias(channel, {known->frequencyBiasHz, known->timeBiasUs * 1e-6,
                                  std::pow(known->frequencySigmaHz, 2),
                                  std::pow(known->timeSigmaUs * 1e-6, 2)});
        }
    }
}

std::vector<Calibration> Calibrator::learn(const std::string& hexId, const Reading& reading)
{
    const auto reference = std::ranges::find(
        m_references, hexId, [](const Reference& it) { return toUpper(it.hexId.substr(0, 15)); });
    if (reference == m_references.end()) {
        return {};
    }
    const Emitter& found = reading.solution.emitter;
    const Solution inPlace = fitInPlace(
        m_sky, {Place::of(reference->position, reference->heightM), found.timeS, found.carrierHz},
        reading.measurements);
    std::vector<Calibration> learnt;
    for (std::size_t leg = 0; leg < reading.measurements.size(); ++leg) {
        const Measurement& measured = reading.measurements[leg];
        const int channel = measured.leg.channel;
        if (!measured.isHeard) {
            continue;
        }
        Sky::Bias bias = m_sky.biasOf(channel);
        const auto before = std::exchange(m_learntS[channel], found.timeS);
        const double sinceS = std::abs(found.timeS - before.value_or(found.timeS));
        bias.hzVariance += kHzWander * kHzWander * sinceS;
        bias.delayVariance += kDelayWanderS * kDelayWanderS * sinceS;
        update(bias.hz, bias.hzVariance, inPlace.residuals[leg].hz, measured.hzSigma, !before);
        update(bias.delayS, bias.delayVariance, inPlace.residuals[leg].delayS, measured.delaySigma,
               !before);
        m_sky.setBias(channel, bias);
        learnt.push_back({m_sky.recording().channels[channel].satellite, roundedTo(bias.hz, 4),
                          roundedTo(bias.delayS * 1e6, 2),
                          roundedTo(std::arg(measured.amplitude) / kRadiansPerDegree, 1),
                          roundedTo(std::sqrt(bias.hzVariance), 4),
                          roundedTo(std::sqrt(bias.delayVariance) * 1e6, 2)});
    }
    return learnt;
}

} // namespace watchdeck::meosar
