#include "core/meosar/baseband.h"

#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"

#include <map>

namespace watchdeck::meosar {

namespace {

/// How one frame of one channel lies on the baseband.
struct Piece {
    int frame = 0;
    int firstBin = 0;
    int firstSample = 0; ///< Of the baseband, at the frame's start. It may lie outside.
    int from = 0;        ///< The part of the frame that lies inside.
    int count = 0;
    kernels::Tone delay;   ///< Over the bins: the fraction of a sample.
    kernels::Tone doppler; ///< Over the samples, from `from`.
};

const std::vector<float>& windowOf(int size)
{
    thread_local std::map<int, std::vector<float>> windows;
    std::vector<float>& window = windows[size];
    for (int at = countOf(window); at < size; ++at) {
        window.push_back(static_cast<float>(std::sin(std::numbers::pi * (at + 0.5) / size)));
    }
    return window;
}

std::vector<Piece> piecesOf(const Spectra& spectra, const Track& track, const Cut& cut,
                            double stretch)
{
    const double rate = cut.bins * spectra.binHz();
    const int size = nearest((cut.toS - cut.fromS) * rate);
    std::vector<Piece> pieces;
    for (int frame = spectra.begin(); frame < spectra.end(); ++frame) {
        const double sinceS = frame * spectra.hopS() - track.timeS;
        const double start =
            (sinceS / track.pace * (1 + stretch) - cut.fromS) * rate - cut.bins / 2.0;
        Piece piece{.frame = frame, .firstSample = static_cast<int>(std::ceil(start))};
        piece.from = std::max(-piece.firstSample, 0);
        piece.count = std::min(cut.bins, size - piece.firstSample) - piece.from;
        if (piece.count <= 0) {
            continue;
        }
        const double bins = (track.hz + track.hzPerS * sinceS) / spectra.binHz();
        const double cycles = (track.hz + track.hzPerS * sinceS / 2) * sinceS;
        const double fraction = piece.firstSample - start;
        piece.firstBin = nearest(bins) - cut.bins / 2;
        piece.delay.step = fraction / cut.bins;
        piece.doppler.step = (piece.firstBin - bins) / cut.bins;
        piece.doppler.cycles = piece.doppler.step * (fraction + piece.from) + bins / 2 - cycles;
        pieces.push_back(piece);
    }
    return pieces;
}

/// From bins to samples whose noise has unit power.
float scaleOf(const Spectra& spectra, int channel, const Track& track, const Cut& cut)
{
    const float noise = spectra.noiseOf(channel, nearest(track.hz / spectra.binHz()));
    return noise > 0 ? 1 / std::sqrt(2 * noise) / std::sqrt(static_cast<float>(cut.bins)) : 0;
}

} // namespace

Aim Aim::at(const Sky& sky, const Emitter& emitter)
{
    Aim aim{emitter};
    for (const int channel : sky.visibleFrom(emitter.place, emitter.timeS)) {
        aim.legs.push_back({channel});
    }
    return aim;
}

Track Aim::trackOf(const Sky& sky, const Leg& leg) const
{
    Track track = sky.trackOf(leg.channel, emitter);
    track.timeS += leg.delayS;
    track.hz += leg.hz;
    return track;
}

Signal Baseband::sum(std::span<const Complex> amplitudes) const
{
    Signal total(size());
    const float norm = std::sqrt(kernels::totalPower(amplitudes.data(), countOf(amplitudes)));
    for (std::size_t leg = 0; leg < signals.size() && norm > 0; ++leg) {
        kernels::addMixed(
            signals[leg].data(), nullptr,
            {-std::arg(amplitudes[leg]) / kTwoPi, 0, std::abs(amplitudes[leg]) / norm},
            total.data(), size());
    }
    return total;
}

Baseband extract(const Scene& scene, const Aim& aim, const Cut& cut)
{
    const Spectra& spectra = scene.spectra;
    Baseband baseband{aim, cut, cut.bins * spectra.binHz(), std::vector<Signal>(aim.legs.size())};
    scene.workers.run(countOf(aim.legs), [&](int leg) {
        const int channel = aim.legs[leg].channel;
        const Track track = aim.trackOf(scene.sky, aim.legs[leg]);
        const float scale = scaleOf(spectra, channel, track, cut);
        thread_local Signal spare;
        thread_local Signal bins;
        thread_local Signal samples;
        samples.resize(cut.bins);
        Signal& signal = baseband.signals[leg];
        signal.resize(baseband.size());
        for (Piece& piece : piecesOf(spectra, track, cut, aim.stretch)) {
            bins.assign(cut.bins, 0);
            piece.delay.gain = scale;
            kernels::addMixed(spectra.bins(piece.frame, channel, piece.firstBin, cut.bins, spare),
                              nullptr, piece.delay, bins.data(), cut.bins);
            inverseFft(bins, samples.data());
            kernels::addMixed(&samples[piece.from], &windowOf(cut.bins)[piece.from], piece.doppler,
                              &signal[piece.firstSample + piece.from], piece.count);
        }
    });
    return baseband;
}

Signal recordedPart(const Scene& scene, const Baseband& baseband, Signal replica)
{
    std::vector<double> arrivalsS;
    arrivalsS.reserve(baseband.aim.legs.size());
    for (const Leg& leg : baseband.aim.legs) {
        arrivalsS.push_back(baseband.aim.trackOf(scene.sky, leg).timeS);
    }
    const double arrivalS = medianOf(std::move(arrivalsS));
    const auto placeOf = [&](double timeS) {
        const double sample = baseband.sampleAt(timeS - arrivalS);
        return replica.begin() + nearest(std::clamp<double>(sample, 0, countOf(replica)));
    };
    std::fill(replica.begin(), placeOf(0), 0);
    std::fill(placeOf(scene.spectra.lengthS()), replica.end(), 0);
    return replica;
}

void subtract(const Scene& scene, const Aim& aim, const Cut& cut, const Signal& replica,
              std::span<const Complex> amplitudes)
{
    const Spectra& spectra = scene.spectra;
    scene.workers.run(countOf(aim.legs), [&](int leg) {
        const int channel = aim.legs[leg].channel;
        const Track track = aim.trackOf(scene.sky, aim.legs[leg]);
        const float scale = scaleOf(spectra, channel, track, cut);
        if (scale == 0 || amplitudes[leg] == Complex()) {
            return;
        }
        thread_local Signal bins;
        thread_local Signal samples;
        bins.resize(cut.bins);
        for (const Piece& piece : piecesOf(spectra, track, cut, aim.stretch)) {
            samples.assign(cut.bins, 0);
            kernels::addMixed(
                &replica[piece.firstSample + piece.from], &windowOf(cut.bins)[piece.from],
                {std::arg(amplitudes[leg]) / kTwoPi - piece.doppler.cycles, -piece.doppler.step,
                 -std::abs(amplitudes[leg]) / scale / static_cast<float>(cut.bins)},
                &samples[piece.from], piece.count);
            forwardFft(samples, bins.data());
            for (int done = 0; done < cut.bins;) {
                const int run =
                    std::min(cut.bins - done, spectra.unbrokenFrom(piece.firstBin + done));
                kernels::addMixed(&bins[done], nullptr,
                                  {-piece.delay.step * done, -piece.delay.step},
                                  &spectra.bin(piece.frame, channel, piece.firstBin + done), run);
                done += run;
            }
        }
    });
}

} // namespace watchdeck::meosar
