#include "core/meosar/second/second_reader.h"

#include "core/meosar/doubts.h"
#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"
#include "core/meosar/soft_decoder.h"

namespace watchdeck::meosar {

namespace {

constexpr int kPreamble = Spreading::kPreambleSymbols;
constexpr int kSymbols = Spreading::kSymbols;
constexpr double kRate = 76'800;
constexpr double kMarginS = 0.002;
/// The chip rate may be out by 16 parts in a million.
constexpr double kStretchStep = 6e-6;
constexpr int kStretches = 3;
constexpr double kDelayStepS = 7e-6;
constexpr double kLeastSignificance = 12;
/// No two uplinks differ by more.
constexpr double kUplinkS = 0.03;
constexpr double kUplinkHz = 2000;
constexpr float kLeastPeak = 15;
/// So many are enough to read it, and to tell where the rest must be.
constexpr std::size_t kEnoughLegs = 6;
constexpr double kCaution = 0.9;

Cut cutOf(const Spectra& spectra)
{
    return {std::min(quickSizeNear(kRate / spectra.binHz()), spectra.size()),
            -Spreading::kHalfS - kMarginS, Spreading::kHalfS + kMarginS};
}

class Reader {
public:
    Reader(const Scene& scene, Aim aim, Spreading::Code code)
        : m_scene(scene)
        , m_aim(std::move(aim))
        , m_cut(cutOf(scene.spectra))
        , m_spreading(code, m_cut.bins * scene.spectra.binHz(), m_cut.fromS,
                      Baseband{{}, m_cut, m_cut.bins * scene.spectra.binHz()}.size())
    {
    }

    /// Finds the chip rate, on the first leg. False if it has no data to find it by.
    bool lock()
    {
        const Leg first = m_aim.legs.front();
        std::tuple best(0.0, 0.0, 0.0);
        for (int step = -kStretches; step <= kStretches; ++step) {
            m_aim.stretch = step * kStretchStep;
            const auto [significance, leg] = aligned(first);
            best = std::max(best, {significance, m_aim.stretch, leg.delayS});
        }
        std::tie(std::ignore, m_aim.stretch, m_aim.legs.front().delayS) = best;
        return std::get<0>(best) > kLeastSignificance;
    }

    void gather(Acquisition& acquisition)
    {
        const Sky& sky = m_scene.sky;
        const Leg first = m_aim.legs.front();
        Emitter emitter = m_aim.emitter;
        emitter.timeS += first.delayS - kUplinkS;
        emitter.carrierHz += first.hz;
        // Satellites near the first are the likeliest to see the beacon too.
        std::vector<std::pair<double, int>> others;
        for (int channel = 0; channel < sky.channels(); ++channel) {
            if (channel != first.channel) {
                others.emplace_back(-sky.directionOf(channel, emitter.place, emitter.timeS).second,
                                    channel);
            }
        }
        std::ranges::sort(others);
        for (std::size_t at = 0; at < others.size() && m_aim.legs.size() < kEnoughLegs; ++at) {
            const auto peak =
                acquisition
                    .search(emitter, others[at].second, m_spreading.code(), 2 * kUplinkS, kUplinkHz)
                    .front();
            if (peak.power > kLeastPeak) {
                const auto [significance, leg] =
                    aligned({peak.leg.channel, peak.leg.hz + first.hz,
                             peak.leg.delayS + first.delayS - kUplinkS});
                if (significance > kLeastSignificance / 2) {
                    m_aim.legs.push_back(leg);
                }
            }
        }
    }

    Reading read()
    {
        const Baseband baseband = extract(m_scene, m_aim, m_cut);
        std::vector<float> odds(kSymbols);
        for (std::size_t leg = 0; leg < m_aim.legs.size(); ++leg) {
            m_aim.legs[leg].hz += addOdds(m_spreading.despread(baseband.signals[leg]), odds);
        }
        const auto& code = beacon406::kSecondGenerationBch;
        const Decoded decoded = decodeSoftly(code, std::span(odds).subspan(kPreamble));
        // The word of all zeros is what a false lock gives.
        const double wrong = std::ranges::count(decoded.word, 1) > 0 ? decoded.wrong : 1;
        const bool selfTest = m_spreading.code().selfTest;
        beacon406::Bits bits{static_cast<std::uint8_t>(selfTest), 0};
        std::copy_n(decoded.word.begin(), code.dataBits, std::back_inserter(bits));
        Reading reading{2, {beacon406::hexOf(bits), selfTest, wrong, wrong}, -Spreading::kHalfS};

        std::vector<float> symbols = Spreading::preamble();
        if (reading.message.isVerified()) {
            std::ranges::transform(decoded.word, symbols.begin() + kPreamble,
                                   [](int bit) { return bit == 1 ? -1.0F : 1.0F; });
        }
        reading.replica = Replica::timed(
            [&](double shiftS, bool) {
                return recordedPart(m_scene, baseband, m_spreading.replica(symbols, shiftS));
            },
            4e-6);
        locate(reading);
        return reading;
    }

private:
    /// A leg whose preamble is in step, put in step for the whole burst; and the evidence of its
    /// data.
    [[nodiscard]] std::pair<double, Leg> aligned(Leg leg) const
    {
        leg.delayS -= (Spreading::kHalfS - Spreading::kPreambleS / 2) * m_aim.stretch;
        Aim aim{m_aim.emitter, {leg, leg, leg}, m_aim.stretch};
        aim.legs[0].delayS -= kDelayStepS;
        aim.legs[2].delayS += kDelayStepS;
        std::vector<double> powers;
        for (const Signal& signal : extract(m_scene, aim, m_cut).signals) {
            const float noise = std::max(kernels::totalPower(signal.data(), countOf(signal)) /
                                             static_cast<float>(signal.size()),
                                         1.0F);
            powers.push_back(kernels::totalPower(&m_spreading.despread(signal)[kPreamble],
                                                 kSymbols - kPreamble) /
                             noise);
        }
        const double bend = 2 * powers[1] - powers[0] - powers[2];
        const double side = powers[2] > powers[0] ? 1 : -1;
        leg.delayS +=
            kDelayStepS *
            (bend > 0 ? std::clamp((powers[2] - powers[0]) / (2 * bend), -1.0, 1.0) : side);
        return {significanceOf(std::ranges::max(powers), kSymbols - kPreamble), leg};
    }

    /// Finds a leg's frequency and phase from its preamble and its squared data, adds its evidence
    /// for each symbol, and returns the frequency.
    static double addOdds(const Signal& symbols, std::vector<float>& odds)
    {
        constexpr double stepHz = 0.05;
        constexpr int steps = 80;
        constexpr int phases = 48;
        const float snr =
            std::max(kernels::totalPower(symbols.data(), kSymbols) / kSymbols - 1, 0.1F);
        std::tuple best(0.0F, 0.0, 0.0);
        for (int step = -steps; step <= steps; ++step) {
            Complex plain;
            Complex squared;
            Complex phasor = turn(-step * stepHz * Spreading::timeOf(0));
            const Complex next =
                turn(-step * stepHz * (Spreading::timeOf(1) - Spreading::timeOf(0)));
            for (int symbol = 0; symbol < kSymbols; ++symbol, phasor *= next) {
                const Complex value = symbols[symbol] * phasor;
                (symbol < kPreamble ? plain : squared) +=
                    symbol < kPreamble ? value : value * value;
            }
            for (int phase = 0; phase < phases; ++phase) {
                const Complex back = turn(-1.0 * phase / phases);
                const float score = 2 * std::sqrt(snr) * (plain * back).real() +
                                    snr / (1 + 2 * snr) * (squared * back * back).real();
                best = std::max(best, {score, step * stepHz, 1.0 * phase / phases});
            }
        }
        const auto [score, hz, cycles] = best;
        std::vector<float> values;
        float across = 0;
        for (int symbol = 0; symbol < kSymbols; ++symbol) {
            const Complex value = symbols[symbol] * turn(-cycles - hz * Spreading::timeOf(symbol));
            values.push_back(value.real());
            across += value.imag() * value.imag() / kSymbols;
        }
        // What lies across the data is noise, and shows if the lock is poor.
        const float noise = std::max(across, 0.5F);
        const float strength = std::sqrt(std::max(snr + 1 - 2 * noise, 0.0F));
        for (int symbol = 0; symbol < kSymbols; ++symbol) {
            odds[symbol] -= static_cast<float>(kCaution) * 2 * strength * values[symbol] / noise;
        }
        return hz;
    }

    /// The part of a delay that a measurement shows. Chips come rounder than the replica's, through
    /// the beacon's filter and ours, so it is less than all; and a time is that much less sure.
    [[nodiscard]] double responseOf(const Reading& reading) const
    {
        constexpr double nudgeS = 1e-6;
        double shownS = 0;
        double nudgedS = 0;
        for (const double side : {-1, 1}) {
            Aim aim = foundBy(reading.baseband.aim, reading.measurements).first;
            for (Leg& leg : aim.legs) {
                leg.delayS += side * nudgeS;
            }
            const auto found = measure(m_scene, extract(m_scene, aim, m_cut), reading.replica, 0);
            for (std::size_t leg = 0; leg < found.size(); ++leg) {
                shownS -= side * (found[leg].leg.delayS - aim.legs[leg].delayS);
                nudgedS += nudgeS;
            }
        }
        return nudgedS > 0 ? std::clamp(shownS / nudgedS, 0.5, 1.0) : 1;
    }

    void locate(Reading& reading) const
    {
        const auto look = [&](const Aim& aim, double reachHz) {
            reading.baseband = extract(m_scene, aim, m_cut);
            reading.measurements = measure(m_scene, reading.baseband, reading.replica, reachHz);
        };
        look(m_aim, 1.5);
        reading.replica.slope *= responseOf(reading);
        Emitter emitter = m_aim.emitter;
        emitter.timeS += m_aim.legs.front().delayS;
        emitter.carrierHz += m_aim.legs.front().hz;
        reading.solution = fitAnywhere(m_scene.sky, emitter, reading.measurements);
        // Now that the place is known, every satellite that sees it can be measured.
        for (int round = 0; round < 2 && reading.solution.problem.empty(); ++round) {
            Aim aim = Aim::at(m_scene.sky, reading.solution.emitter);
            aim.stretch = m_aim.stretch;
            look(aim, round == 0 ? 4 : 1.5);
            reading.solution = fitPosition(m_scene.sky, aim.emitter, reading.measurements);
        }
        raiseDoubts(m_scene.sky, reading.measurements, reading.solution);
    }

    Scene m_scene;
    Aim m_aim;
    Cut m_cut;
    Spreading m_spreading;
};

} // namespace

std::optional<Reading> readSecond(const Scene& scene, Acquisition& acquisition, const Aim& first,
                                  Spreading::Code code)
{
    Reader reader(scene, first, code);
    if (!reader.lock()) {
        return std::nullopt;
    }
    reader.gather(acquisition);
    return reader.read();
}

} // namespace watchdeck::meosar
