#include "core/meosar/first/survey.h"

#include "core/meosar/doubts.h"

namespace watchdeck::meosar {

namespace {

/// Two Doppler shifts, of the downlink and the uplink, that are each taken the wrong way.
constexpr double kWidestHz = 12e3;
/// A line lies within this of its strongest bin.
constexpr double kReachHz = 4;
/// One channel's carrier stands out of that band from here on.
constexpr double kLeastDbHz = 23;
constexpr double kPlainSnr = 20;

/// From the track's frequency, so long after its time.
double strongestLineHz(const Scene& scene, const Track& track, int channel, double sinceS)
{
    const Spectra& spectra = scene.spectra;
    const int reach = std::min(nearest(kWidestHz / spectra.binHz()), spectra.size() / 2);
    const int first = nearest(track.hz / spectra.binHz()) - reach;
    const auto before = static_cast<int>((track.timeS + sinceS) / spectra.hopS());
    std::vector<float> powers(std::size_t{2} * reach);
    Signal spare;
    for (int frame = std::max(before, spectra.begin()); frame < std::min(before + 2, spectra.end());
         ++frame) {
        const Complex* bins = spectra.bins(frame, channel, first, countOf(powers), spare);
        for (int at = 0; at < countOf(powers); ++at) {
            powers[at] += powerOf(bins[at]);
        }
    }
    const auto top = static_cast<int>(std::ranges::max_element(powers) - powers.begin());
    return (first + top) * spectra.binHz() - track.hz;
}

/// A leg for every channel, at the frequency of its strongest carrier.
Aim aimAtLines(const Scene& scene, const FirstReading& reading)
{
    Aim aim{reading.baseband.aim.emitter};
    for (int channel = 0; channel < scene.sky.channels(); ++channel) {
        aim.legs.push_back(
            {channel, strongestLineHz(scene, scene.sky.trackOf(channel, aim.emitter), channel,
                                      reading.startS + Waveform::kCarrierS / 2)});
    }
    const Baseband baseband = extract(scene, aim, Waveform::kCut);
    const auto measurements = measure(scene, baseband, {Waveform().replica(baseband)}, kReachHz);
    std::ranges::transform(measurements, aim.legs.begin(), &Measurement::leg);
    return aim;
}

/// Another beacon's carrier matches the replica too, but its data does not.
void keepThoseWithItsData(const Scene& scene, FirstReading& reading)
{
    Replica data{reading.replica.samples};
    for (Complex& sample : data.samples) {
        sample.real(0);
    }
    const auto byData = measure(scene, reading.baseband, data, 1);
    for (std::size_t leg = 0; leg < byData.size(); ++leg) {
        Measurement& it = reading.measurements[leg];
        it.isHeard =
            it.snr > kPlainSnr && std::abs(byData[leg].amplitude) > 0.7 * std::abs(it.amplitude);
    }
}

} // namespace

void surveyIfAmiss(const Scene& scene, FirstReading& reading)
{
    const Solution& solution = reading.solution;
    const int clear = countClear(reading.measurements);
    const bool isAmiss = !solution.problem.empty() || !solution.doubt.cause.empty() ||
                         clear < countOf(reading.measurements) * 4 / 5;
    if (!isAmiss ||
        std::ranges::max(reading.measurements, {}, &Measurement::cn0DbHz).cn0DbHz < kLeastDbHz) {
        return;
    }
    FirstReading surveyed = reading;
    surveyed.baseband = extract(scene, aimAtLines(scene, reading), Waveform::kCut);
    measureClosely(scene, surveyed.soft.waveform, surveyed);
    keepThoseWithItsData(scene, surveyed);
    if (countClear(surveyed.measurements) >= clear) {
        surveyed.solution =
            fitAnywhere(scene.sky, surveyed.baseband.aim.emitter, surveyed.measurements);
        judgeFirst(scene.sky, surveyed);
        reading = std::move(surveyed);
    }
}

} // namespace watchdeck::meosar
