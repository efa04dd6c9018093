#include "core/meosar/first/second_look.h"

#include "core/base/language.h"
#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"

#include <bit>

namespace watchdeck::meosar {

namespace {

/// Of starts, that fit in memory at once.
constexpr double kSpanS = 1.5;
/// A carrier wanders by about 1.2 Hz from burst to burst.
constexpr double kReachHz = 4;
constexpr double kStepHz = 0.8;
/// Some million times and frequencies are tried.
constexpr double kLeastSignificance = 24;
constexpr float kMostCounted = 20;
/// Below this a channel's peak is too often noise for the ellipse to be true.
constexpr double kLeastSnrForFix = 8;
/// In bins: the burst, and 1 kHz either side for a fit that moves it.
constexpr int kWidth = Waveform::kCut.bins + 400;

} // namespace

SecondLook::SecondLook(const Scene& scene, const Samples& samples, Reporter& reporter)
    : m_sky(scene.sky)
    , m_workers(scene.workers)
    , m_samples(samples)
    , m_reporter(reporter)
    , m_lengthS(scene.spectra.lengthS())
{
}

Emitter SecondLook::Trail::at(double timeS) const
{
    Emitter then = emitter;
    then.place = emitter.place.moved(emitter.eastMs * (timeS - emitter.timeS),
                                     emitter.northMs * (timeS - emitter.timeS));
    then.timeS = timeS;
    return then;
}

void SecondLook::know(const std::string& hexId, const FirstReading& reading)
{
    const Trail ahead{reading.solution.emitter, reading.soft.waveform};
    if (m_trails.size() < 2 * Reporter::kMostBeacons || m_trails.contains({hexId, 1})) {
        m_trails.insert_or_assign({hexId, 1}, ahead);
        m_trails.try_emplace({hexId, -1}, Trail{ahead.emitter, ahead.waveform, -1});
    }
}

Result<void> SecondLook::catchUp(double timeS)
{
    for (auto& [key, trail] : m_trails) {
        const auto isDue = [&, &trail = trail] {
            const double fromS = trail.middleS() - trail.reachS();
            const double toS = trail.middleS() + trail.reachS();
            return trail.misses < kMostMisses && toS < timeS && toS > 0 && fromS < m_lengthS;
        };
        while (isDue()) {
            if (auto followed = follow(key.first, trail); !followed) {
                return followed;
            }
        }
    }
    return {};
}

void SecondLook::tuneTo(const Emitter& emitter)
{
    if (!m_spectra) {
        m_spectra.emplace(m_sky.recording(), m_samples, m_workers, kWidth);
    }
    std::vector<double> middlesHz(m_sky.channels());
    for (int channel = 0; channel < m_sky.channels(); ++channel) {
        middlesHz[channel] = m_sky.trackOf(channel, emitter).hz;
    }
    m_spectra->tune(std::move(middlesHz));
}

Result<void> SecondLook::load(double fromS, double toS)
{
    Spectra& spectra = m_spectra.value();
    constexpr double spreadS = 0.04;
    const auto first =
        static_cast<int>((fromS + Waveform::kCut.fromS + kUsualDelayS - spreadS) / spectra.hopS());
    const int last = std::min(
        static_cast<int>((toS + Waveform::kCut.toS + kUsualDelayS + spreadS) / spectra.hopS()) + 2,
        spectra.frames());
    if (first < spectra.begin() || first > spectra.end()) {
        spectra.seek(first);
    }
    Result<void> loaded;
    while (loaded && spectra.end() < last) {
        loaded = spectra.load(last);
    }
    return loaded;
}

std::pair<double, Emitter> SecondLook::match(const Emitter& emitter, const Waveform& waveform,
                                             double spanS)
{
    Cut cut = Waveform::kCut;
    cut.toS += spanS;
    Baseband baseband =
        extract({m_sky, m_spectra.value(), m_workers}, Aim::at(m_sky, emitter), cut);
    const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(baseband.size())));
    const auto transformed = [&](Signal signal, int copies) {
        signal.resize(size);
        Signal spectrum(static_cast<std::size_t>(copies) * size);
        forwardFft(signal, spectrum.data());
        std::copy_n(spectrum.begin(), (copies - 1) * size, spectrum.begin() + size);
        return spectrum;
    };
    const Signal replica = transformed(waveform.replica(baseband), 1);
    const float scale = 1 / (kernels::totalPower(replica.data(), size) * static_cast<float>(size));
    m_workers.run(countOf(baseband.signals), [&](int leg) {
        baseband.signals[leg] = transformed(std::move(baseband.signals[leg]), 2);
    });

    const double binHz = baseband.rate / size;
    const int stride = std::max(nearest(kStepHz / binHz), 1);
    const int steps = nearest(kReachHz / binHz / stride);
    std::vector<std::tuple<float, int, int>> peaks(2 * steps + 1);
    m_workers.run(countOf(peaks), [&](int step) {
        const int shift = (step - steps) * stride;
        std::vector<float> total(nearest(spanS * baseband.rate) + 1);
        Signal product(size);
        Signal sums(size);
        for (const Signal& spectrum : baseband.signals) {
            kernels::multiplyConjugate(&spectrum[(shift + size) % size], replica.data(),
                                       product.data(), size);
            inverseFft(product, sums.data());
            for (std::size_t lag = 0; lag < total.size(); ++lag) {
                const float power = powerOf(sums[lag]) * scale;
                total[lag] += power / (1 + power / kMostCounted);
            }
        }
        const auto best = std::ranges::max_element(total);
        peaks[step] = {*best, static_cast<int>(best - total.begin()), shift};
    });
    const auto [power, lag, shift] = std::ranges::max(peaks);
    Emitter found = emitter;
    found.timeS += lag / baseband.rate;
    found.carrierHz += shift * binHz;
    return {significanceOf(power, countOf(baseband.signals)), found};
}

Result<void> SecondLook::follow(const std::string& hexId, Trail& trail)
{
    std::pair<double, Emitter> best;
    const double toS = std::min(trail.middleS() + trail.reachS(), m_lengthS);
    tuneTo(trail.at(toS));
    for (int span = 0; std::max(trail.middleS() - trail.reachS(), 0.0) + span * kSpanS < toS;
         ++span) {
        const double fromS = std::max(trail.middleS() - trail.reachS(), 0.0) + span * kSpanS;
        const double spanS = std::min(kSpanS, toS - fromS);
        if (auto loaded = load(fromS, fromS + spanS); !loaded) {
            return loaded;
        }
        const auto found = match(trail.at(fromS), trail.waveform, spanS);
        best = found.first > best.first ? found : best;
    }
    ++trail.misses;
    if (best.first < kLeastSignificance) {
        return {};
    }
    return load(best.second.timeS, best.second.timeS).map([&] {
        const Scene scene{m_sky, m_spectra.value(), m_workers};
        FirstReading reading = readFirst(scene, Aim::at(m_sky, best.second));
        if (!reading.message.isVerified()) {
            locateFirst(scene, trail.waveform, reading);
        }
        std::vector<double> strengths(reading.measurements.size());
        std::ranges::transform(reading.measurements, strengths.begin(), &Measurement::snr);
        // Another beacon's carrier may cross ours in a channel or two, and those are not most.
        if (medianOf(strengths) < 2) {
            return;
        }
        if (medianOf(strengths) < kLeastSnrForFix) {
            reading.solution.emitter = best.second;
            reading.solution.problem = say("it is too weak for a fix of its own");
        }
        m_reporter.report(scene, reading, {.hexId = hexId, .foundAgain = true});
        trail.emitter = best.second;
        trail.misses = 0;
    });
}

} // namespace watchdeck::meosar
