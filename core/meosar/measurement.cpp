#include "core/meosar/measurement.h"

#include "core/meosar/dsp/kernels.h"

#include <array>
#include <numeric>

namespace watchdeck::meosar {

namespace {

constexpr double kBlockS = 0.01;
constexpr double kStepHz = 0.25;
/// Noise alone seldom gives more, within the frequencies that are tried.
constexpr double kLeastSnr = 4;
constexpr double kSureSnr = 14;
/// What lies this near a peak pulls it.
constexpr std::array kSidesHz{-6.0, -4.0, -2.0, 2.0, 4.0, 6.0};
/// The mean of six powers of noise passes this a few times in a million.
constexpr double kUnsteadyNoise = 4;
/// A jump of phase shows about this much more in the frequency than it does beside it.
constexpr double kPullOfJump = 4;

/// A leg's correlation beside its peak, over that at the peak.
using Sides = std::array<Complex, kSidesHz.size()>;

/// The replica's energy in each short block.
struct Blocks {
    int size = 0;
    std::vector<float> energies;
    std::vector<double> timesS;
    double energy = 0;
    double spreadS2 = 0; ///< The variance of its time.

    Blocks(const Baseband& baseband, const Signal& replica)
        : size(nearest(kBlockS * baseband.rate))
    {
        double meanS = 0;
        for (int from = 0; from + size <= baseband.size(); from += size) {
            const double timeS = timesS.emplace_back(baseband.timeOf(from + (size - 1) / 2.0));
            const double part = energies.emplace_back(kernels::totalPower(&replica[from], size));
            energy += part;
            meanS += part * timeS;
            spreadS2 += part * timeS * timeS;
        }
        spreadS2 = spreadS2 / energy - std::pow(meanS / energy, 2);
    }

    [[nodiscard]] Signal correlate(const Signal& signal, const Signal& with) const
    {
        Signal sums(energies.size());
        for (std::size_t block = 0; block < sums.size(); ++block) {
            sums[block] = kernels::correlate(&signal[block * size], &with[block * size], size);
        }
        return sums;
    }

    [[nodiscard]] Complex sumAt(const Signal& sums, double hz) const
    {
        const Complex step = turn(-hz * (timesS[1] - timesS[0]));
        Complex phasor = turn(-hz * timesS[0]);
        Complex total;
        for (const Complex sum : sums) {
            total += sum * phasor;
            phasor *= step;
        }
        return total;
    }

    [[nodiscard]] double peakHz(const Signal& sums, double reachHz) const
    {
        const int steps = nearest(reachHz / kStepHz);
        std::pair best(0.0F, 0.0);
        for (int step = -steps; step <= steps; ++step) {
            best = std::max(best, {powerOf(sumAt(sums, step * kStepHz)), step * kStepHz});
        }
        double hz = best.second;
        for (const double stepHz : {kStepHz / 2, kStepHz / 4}) {
            const double below = std::abs(sumAt(sums, hz - stepHz));
            const double above = std::abs(sumAt(sums, hz + stepHz));
            const double bend = 2.0 * std::abs(sumAt(sums, hz)) - below - above;
            hz += bend > 0 ? stepHz * std::clamp((above - below) / (2 * bend), -1.0, 1.0) : 0;
        }
        return hz;
    }

    [[nodiscard]] double hzSigmaAt(double snr) const
    {
        return 1 / (kTwoPi * std::sqrt(2 * snr * spreadS2));
    }

    /// What is left once the fitted signal is taken away, if that is plainly more than the noise:
    /// another burst, or a beacon that wavers.
    [[nodiscard]] double noiseOf(const Signal& sums, Complex amplitude, double hz) const
    {
        double left = 0;
        int count = 0;
        for (std::size_t block = 0; block < sums.size(); ++block) {
            if (energies[block] > 0.1 * size) {
                left +=
                    powerOf(sums[block] - amplitude * energies[block] * turn(hz * timesS[block])) /
                    energies[block];
                ++count;
            }
        }
        const double noise = left / std::max(count - 1.5, 1.0);
        return noise > 1 + 2 / std::sqrt(count) ? noise : 1;
    }
};

/// The part of each one's difference from the mean that is real, for values with that much noise.
std::vector<double> shrunk(std::vector<double> values, double noiseVariance)
{
    const double count = countOf(values);
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    const auto add = [&](double sum, double value) {
        return sum + (value - mean) * (value - mean);
    };
    const double variance =
        std::accumulate(values.begin(), values.end(), 0.0, add) / std::max(count - 1, 1.0);
    const double real = variance > noiseVariance ? 1 - noiseVariance / variance : 0;
    for (double& value : values) {
        value = mean + real * (value - mean);
    }
    return values;
}

/// What the channels have in common is the beacon's own doing, and does not move the fix.
Sides usualOf(const std::vector<Sides>& all)
{
    Sides usual{};
    for (std::size_t side = 0; side < usual.size(); ++side) {
        std::vector<float> reals;
        std::vector<float> imaginaries;
        for (const Sides& sides : all) {
            reals.push_back(sides[side].real());
            imaginaries.push_back(sides[side].imag());
        }
        usual[side] = {medianOf(std::move(reals)), medianOf(std::move(imaginaries))};
    }
    return usual;
}

/// Widens the deviation of each frequency that has more beside it than noise: a jump where samples
/// were dropped, or another beacon's carrier.
void allowForUnsteadiness(const Blocks& blocks, const std::vector<Sides>& sides,
                          std::vector<Measurement>& found)
{
    std::vector<Sides> heard;
    std::vector<double> strengths;
    for (std::size_t leg = 0; leg < found.size(); ++leg) {
        if (found[leg].isHeard) {
            heard.push_back(sides[leg]);
            strengths.push_back(powerOf(found[leg].amplitude) * blocks.energy);
        }
    }
    const Sides usual = usualOf(heard);
    // The median of so many is itself noisy.
    const double noiseOfUsual = 2 / (medianOf(strengths) * countOf(heard));
    for (std::size_t leg = 0; leg < found.size() && heard.size() >= 3; ++leg) {
        Measurement& it = found[leg];
        double beside = 0;
        for (std::size_t side = 0; side < usual.size(); ++side) {
            beside += powerOf(sides[leg][side] - usual[side]) / countOf(usual);
        }
        const double noise = 1 / (powerOf(it.amplitude) * blocks.energy) + noiseOfUsual;
        it.isUnsteady = it.isHeard && beside > kUnsteadyNoise * noise;
        if (it.isUnsteady) {
            it.hzSigma = std::max(it.hzSigma, blocks.hzSigmaAt(1 / (kPullOfJump * beside)));
        }
    }
}

} // namespace

Replica Replica::timed(const std::function<Signal(double, bool)>& make, double stepS)
{
    Replica replica{make(0, false), make(stepS, true)};
    std::ranges::transform(replica.edges, make(-stepS, true), replica.edges.begin(), std::minus());
    const auto responseTo = [&](double shiftS) {
        return kernels::correlate(make(shiftS, false).data(), replica.edges.data(),
                                  countOf(replica.edges))
            .real();
    };
    replica.slope = (responseTo(stepS / 2) - responseTo(-stepS / 2)) / stepS;
    return replica;
}

std::vector<Measurement> measure(const Scene& scene, const Baseband& baseband,
                                 const Replica& replica, double reachHz)
{
    const Blocks blocks(baseband, replica.samples);
    const int edgeCount = countOf(replica.edges);
    const double edgeEnergy = kernels::totalPower(replica.edges.data(), edgeCount);
    const Complex edgeBias =
        kernels::correlate(replica.samples.data(), replica.edges.data(), edgeCount);
    std::vector<Measurement> found(baseband.signals.size());
    std::vector<double> strengths(found.size());
    std::vector<Sides> sides(found.size());
    scene.workers.run(countOf(found), [&](int leg) {
        const Signal sums = blocks.correlate(baseband.signals[leg], replica.samples);
        const double hz = blocks.peakHz(sums, reachHz);
        Measurement& it = found[leg];
        it.leg = baseband.aim.legs[leg];
        it.leg.hz += hz;
        it.amplitude = blocks.sumAt(sums, hz) / static_cast<float>(blocks.energy);
        std::ranges::transform(kSidesHz, sides[leg].begin(), [&](double sideHz) {
            return blocks.sumAt(sums, hz + sideHz) / blocks.sumAt(sums, hz);
        });
        const double noise = blocks.noiseOf(sums, it.amplitude, hz);
        it.snr = powerOf(it.amplitude) * blocks.energy / noise;
        it.cn0DbHz = 10 * std::log10(std::max(powerOf(it.amplitude) - 1 / blocks.energy, 1e-9) *
                                     baseband.rate);
        if (edgeCount > 0 && it.snr > 0) {
            const Complex timing =
                blocks.sumAt(blocks.correlate(baseband.signals[leg], replica.edges), hz);
            it.leg.delayS += (timing / it.amplitude - edgeBias).real() / replica.slope;
            it.delaySigma =
                std::sqrt(noise * edgeEnergy / 2) / (std::abs(it.amplitude) * replica.slope);
        }
        it.track = baseband.aim.trackOf(scene.sky, it.leg);
        strengths[leg] = std::sqrt(it.snr);
    });
    const double least = std::clamp(std::pow(medianOf(strengths), 2) / 4, kLeastSnr, kSureSnr);
    strengths = shrunk(std::move(strengths), 0.5);
    for (std::size_t leg = 0; leg < found.size(); ++leg) {
        Measurement& it = found[leg];
        it.isHeard = it.snr > least;
        // A peak is as sharp as the amplitude that was seen times the one that is there.
        const double snr = std::sqrt(it.snr * std::max(strengths[leg] * strengths[leg] - 1, 0.5));
        it.hzSigma = blocks.hzSigmaAt(snr);
    }
    allowForUnsteadiness(blocks, sides, found);
    return found;
}

std::vector<Complex> amplitudesOf(const Baseband& baseband, const Signal& replica)
{
    const float energy = kernels::totalPower(replica.data(), baseband.size());
    std::vector<Complex> amplitudes;
    std::vector<double> strengths;
    for (const Signal& signal : baseband.signals) {
        amplitudes.push_back(kernels::correlate(signal.data(), replica.data(), baseband.size()) /
                             energy);
        strengths.push_back(std::abs(amplitudes.back()));
    }
    strengths = shrunk(std::move(strengths), 0.5 / energy);
    for (std::size_t leg = 0; leg < amplitudes.size(); ++leg) {
        const bool isSilent = amplitudes[leg] == Complex();
        amplitudes[leg] = std::polar(isSilent ? 0 : static_cast<float>(strengths[leg]),
                                     std::arg(amplitudes[leg]));
    }
    return amplitudes;
}

std::pair<Aim, std::vector<Complex>> foundBy(Aim aim, const std::vector<Measurement>& measurements)
{
    const std::vector<Leg> aimed = std::exchange(aim.legs, {});
    std::vector<Complex> amplitudes;
    for (std::size_t leg = 0; leg < measurements.size(); ++leg) {
        if (const Measurement& it = measurements[leg]; it.isHeard) {
            aim.legs.push_back(it.leg);
            // The phase is counted from the time of arrival, which has moved.
            amplitudes.push_back(it.amplitude *
                                 turn(it.track.hz * (it.leg.delayS - aimed[leg].delayS)));
        }
    }
    return {std::move(aim), std::move(amplitudes)};
}

} // namespace watchdeck::meosar
