#include "core/meosar/first/carrier_fit.h"

#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"
#include "core/meosar/first/waveform.h"

#include <array>
#include <numeric>

namespace watchdeck::meosar {

namespace {

/// 200 Hz. The guess may come from anywhere in the burst.
constexpr Cut kCut{40, -0.9, 1.0};
constexpr double kEarliestS = -0.55;
constexpr double kLatestS = 0.15;
/// What is left of the carrier under the data: cos 1.1.
constexpr float kResidual = 0.45F;
constexpr int kSpectrumSize = 1024;
/// A beacon that moves at 10 m/s is shifted by this much.
constexpr double kReachHz = 14;
constexpr double kMostCounted = 15;

/// The sums of one leg's samples up to each, with a frequency removed.
class RunningSum {
public:
    RunningSum(const Signal& signal, double cyclesPerSample)
        : m_sums(signal.size() + 1)
    {
        kernels::addMixed(signal.data(), nullptr, {0, -cyclesPerSample}, &m_sums[1],
                          countOf(signal));
        std::partial_sum(m_sums.begin(), m_sums.end(), m_sums.begin());
    }

    [[nodiscard]] Complex over(int from, int count) const
    {
        const int last = countOf(m_sums) - 1;
        return m_sums[std::clamp(from + count, 0, last)] - m_sums[std::clamp(from, 0, last)];
    }

private:
    Signal m_sums;
};

class Fit {
public:
    Fit(const Scene& scene, const Emitter& guess)
        : m_sky(scene.sky)
        , m_baseband(extract(scene, Aim::at(scene.sky, guess), kCut))
        , m_legs(countOf(m_baseband.signals))
        , m_plain(nearest(Waveform::kCarrierS * m_baseband.rate))
        , m_data(nearest(Waveform::kLongBits * Waveform::kBitS * m_baseband.rate))
        , m_energy(static_cast<float>(m_plain) + kResidual * kResidual * static_cast<float>(m_data))
        , m_stepHz(m_baseband.rate / kSpectrumSize)
        , m_hz(m_legs)
        , m_spectra(m_legs)
    {
        for (const Leg& leg : m_baseband.aim.legs) {
            const State satellite = m_sky.stateOf(leg.channel, guess.timeS);
            const auto shiftAt = [&](Vector way) {
                return m_sky.uplinkHz(satellite, guess.place.at + way);
            };
            m_slopes.push_back({1, shiftAt(guess.place.east) - shiftAt({}),
                                shiftAt(guess.place.north) - shiftAt({})});
        }
    }

    Carrier finish()
    {
        findRoughStart();
        for (int round = 0; round < 2; ++round) {
            takeSpectra();
            climb(round == 0 ? 6 : 1);
            loosen();
            findStart();
        }
        Emitter emitter = m_baseband.aim.emitter;
        emitter.place = emitter.place.moved(m_best[1], m_best[2]);
        emitter.carrierHz += m_best[0];
        emitter.timeS += m_baseband.timeOf(m_start - 0.5) + Waveform::kHalfS;
        Carrier carrier{{emitter, m_baseband.aim.legs}};
        std::array<double, 4> parts{};
        for (int leg = 0; leg < m_legs; ++leg) {
            carrier.aim.legs[leg].hz = m_hz[leg] - shiftOf(leg, m_best);
            const RunningSum sums = sumsOf(leg, m_hz[leg]);
            carrier.powers.push_back(burstPower(sums, m_start));
            constexpr std::array placesS{-0.2, 0.0, 0.28, 0.56};
            for (std::size_t part = 0; part < parts.size(); ++part) {
                const Complex sum =
                    sums.over(m_start + nearest(placesS[part] * m_baseband.rate), m_plain);
                parts[part] += powerOf(sum) / static_cast<float>(m_plain) - 1;
            }
        }
        const auto [before, plain, data, after] = parts;
        carrier.isSteady = data > 0.6 * plain && std::max(before, after) > 0.5 * plain;
        return carrier;
    }

private:
    /// Hertz, metres east and metres north from the guess.
    using Point = std::array<double, 3>;

    [[nodiscard]] RunningSum sumsOf(int leg, double hz) const
    {
        return {m_baseband.signals[leg], hz / m_baseband.rate};
    }

    [[nodiscard]] float burstPower(const RunningSum& sums, int start) const
    {
        return powerOf(sums.over(start, m_plain) + sums.over(start + m_plain, m_data) * kResidual) /
               m_energy;
    }

    [[nodiscard]] double shiftOf(int leg, const Point& point) const
    {
        return std::inner_product(point.begin(), point.end(), m_slopes[leg].begin(), 0.0);
    }

    /// By the plain carrier alone, which needs the frequency only roughly.
    void findRoughStart()
    {
        const int first = nearest(m_baseband.sampleAt(kEarliestS));
        std::vector<float> total(nearest(m_baseband.sampleAt(kLatestS)) - first);
        for (int leg = 0; leg < m_legs; ++leg) {
            std::vector<float> most(total.size());
            for (const double hz : {-8, -4, 0, 4, 8}) {
                const RunningSum sums = sumsOf(leg, hz);
                // A line off the guess has to be the stronger by as much as noise might be.
                const float penalty = hz == 0 ? 0 : 3;
                for (int at = 0; at < countOf(most); ++at) {
                    most[at] = std::max(most[at], powerOf(sums.over(first + at, m_plain)) /
                                                          static_cast<float>(m_plain) -
                                                      penalty);
                }
            }
            std::ranges::transform(total, most, total.begin(),
                                   [](float sum, float power) { return sum + std::sqrt(power); });
        }
        m_start = first + static_cast<int>(std::ranges::max_element(total) - total.begin());
    }

    void findStart()
    {
        constexpr int reach = 8;
        std::array<float, 2 * reach + 1> total{};
        for (int leg = 0; leg < m_legs; ++leg) {
            const RunningSum sums = sumsOf(leg, m_hz[leg]);
            for (int at = 0; at < countOf(total); ++at) {
                total[at] += std::sqrt(burstPower(sums, m_start + at - reach));
            }
        }
        m_start += static_cast<int>(std::ranges::max_element(total) - total.begin()) - reach;
    }

    /// Amplitudes, which are nearly the log of the likelihood.
    void takeSpectra()
    {
        Signal weighed(kSpectrumSize);
        Signal bins(kSpectrumSize);
        for (int leg = 0; leg < m_legs; ++leg) {
            const Signal& signal = m_baseband.signals[leg];
            for (int at = 0; at < std::min(m_plain + m_data, countOf(signal) - m_start); ++at) {
                weighed[at] = signal[m_start + at] *
                              ((at < m_plain ? 1 : kResidual) * (at % 2 == 0 ? 1.0F : -1.0F));
            }
            forwardFft(weighed, bins.data());
            m_spectra[leg].resize(kSpectrumSize);
            std::ranges::transform(bins, m_spectra[leg].begin(),
                                   [&](Complex bin) { return std::sqrt(powerOf(bin) / m_energy); });
        }
    }

    [[nodiscard]] double amplitudeAt(int leg, double hz) const
    {
        const double place =
            std::clamp(hz / m_stepHz + kSpectrumSize / 2.0, 0.0, kSpectrumSize - 2.0);
        const auto bin = static_cast<int>(place);
        return m_spectra[leg][bin] +
               (place - bin) * (m_spectra[leg][bin + 1] - m_spectra[leg][bin]);
    }

    /// Tries every point within so many steps, and then ever nearer the best.
    void climb(int steps)
    {
        Point step{0.5, 5e3, 5e3};
        const int across = m_legs > 1 ? 1 : 0;
        double most = 0;
        for (int level = 0; level < 4; ++level, steps = 1) {
            const Point centre = m_best;
            for (int east = -steps * across; east <= steps * across; ++east) {
                for (int north = -steps * across; north <= steps * across; ++north) {
                    for (int hz = -steps; hz <= steps; ++hz) {
                        const Point point{centre[0] + hz * step[0], centre[1] + east * step[1],
                                          centre[2] + north * step[2]};
                        double sum = 0;
                        for (int leg = 0; leg < m_legs; ++leg) {
                            sum += amplitudeAt(leg, shiftOf(leg, point));
                        }
                        m_best = sum > most ? point : m_best;
                        most = std::max(most, sum);
                    }
                }
            }
            step = {step[0] / 2, step[1] / 2, step[2] / 2};
        }
    }

    /// Chooses the likeliest scatter about the geometry, and under it each leg's frequency.
    void loosen()
    {
        const int reach = nearest(kReachHz / m_stepHz);
        std::vector<std::vector<double>> amplitudes(m_legs);
        std::vector<double> peaks;
        for (int leg = 0; leg < m_legs; ++leg) {
            m_hz[leg] = shiftOf(leg, m_best);
            for (int at = -reach; at <= reach; ++at) {
                amplitudes[leg].push_back(amplitudeAt(leg, m_hz[leg] + at * m_stepHz));
            }
            peaks.push_back(std::ranges::max(amplitudes[leg]));
        }
        const double signal = std::max(std::pow(medianOf(peaks), 2) - 2, 2.0);
        constexpr double oddsOfRest = 4;
        double most = oddsOfRest;
        for (auto& row : amplitudes) {
            std::ranges::transform(row, row.begin(),
                                   [&](double a) { return logLikelihood(a * a, signal); });
            most += row[reach];
        }
        const std::vector<double> atRest = m_hz;
        for (const double scatterHz : {0.5, 1.5, 6.0}) {
            std::vector<double> chosen = atRest;
            double total = 0;
            for (int leg = 0; leg < m_legs; ++leg) {
                std::vector<double> row = amplitudes[leg];
                for (int at = 0; at < countOf(row); ++at) {
                    row[at] -= std::pow((at - reach) * m_stepHz / scatterHz, 2) / 2;
                }
                const auto top = std::ranges::max_element(row);
                const auto add = [&](double sum, double value) {
                    return value < *top - 8 ? sum : sum + std::exp(value - *top);
                };
                total += *top + std::log(std::accumulate(row.begin(), row.end(), 0.0, add) *
                                         m_stepHz / (scatterHz * std::sqrt(kTwoPi)));
                chosen[leg] += static_cast<double>(top - row.begin() - reach) * m_stepHz;
            }
            m_hz = total > most ? chosen : m_hz;
            most = std::max(most, total);
        }
    }

    const Sky& m_sky;
    Baseband m_baseband;
    int m_legs;
    int m_plain; ///< Samples.
    int m_data;
    float m_energy;
    double m_stepHz;
    std::vector<Point> m_slopes;
    std::vector<double> m_hz; ///< Of each leg, from the guess.
    std::vector<std::vector<float>> m_spectra;
    Point m_best{};
    int m_start = 0;
};

} // namespace

double Carrier::significance() const
{
    return significanceOf(std::accumulate(powers.begin(), powers.end(), 0.0), countOf(powers));
}

double Carrier::breadth(int channels) const
{
    const double most = std::max(kMostCounted, 6 * kMostCounted / channels);
    const auto add = [&](double sum, double power) { return sum + std::min(power, most); };
    return significanceOf(std::accumulate(powers.begin(), powers.end(), 0.0, add), countOf(powers));
}

Carrier fitCarrier(const Scene& scene, const Emitter& guess)
{
    return Fit(scene, guess).finish();
}

} // namespace watchdeck::meosar
