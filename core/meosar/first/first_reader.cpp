#include "core/meosar/first/first_reader.h"

#include "core/base/language.h"
#include "core/meosar/doubts.h"
#include "core/meosar/dsp/kernels.h"

namespace watchdeck::meosar {

namespace {

/// Within the main lobe of the burst's spectrum.
constexpr double kReachHz = 1.5;
/// Beyond this, a measured delay is too far out to be linear.
constexpr double kLinearM = 5e3;
/// One channel can be read alone from here on.
constexpr double kAloneDbHz = 28;
constexpr float kPlainSnr = 25;

Replica replicaOf(const Scene& scene, const Baseband& baseband, const Waveform& waveform)
{
    constexpr double smoothS = 300e-6;
    return Replica::timed(
        [&](double shiftS, bool isSmooth) {
            const double edgeS = isSmooth ? smoothS : Waveform::kEdgeS;
            return recordedPart(scene, baseband, waveform.replica(baseband, edgeS, shiftS));
        },
        60e-6);
}

bool tryToRead(const Baseband& baseband, FirstReading& reading)
{
    SoftBits soft = demodulate(baseband);
    std::vector<float> bits;
    const Message message = decodeFirst(soft.odds, bits);
    if (message.isVerified()) {
        soft.waveform.bits = std::move(bits);
        fitWaveform(baseband, soft.waveform);
    }
    if (reading.soft.odds.empty() || message.isVerified()) {
        reading.message = message;
        reading.soft = std::move(soft);
    }
    return message.isVerified();
}

/// Puts each leg in step where the replica fits it best.
void putInStep(const Scene& scene, const Waveform& waveform, FirstReading& reading)
{
    const Baseband& all = reading.baseband;
    const Signal replica = waveform.replica(all);
    const float least = kPlainSnr * kernels::totalPower(replica.data(), all.size());
    const int reach = nearest(0.025 * all.rate);
    Aim aim = all.aim;
    for (std::size_t leg = 0; leg < aim.legs.size(); ++leg) {
        std::pair best(least, 0);
        for (int lag = -reach; lag <= reach; ++lag) {
            const Complex sum = kernels::correlate(&all.signals[leg][reach + lag], &replica[reach],
                                                   all.size() - 2 * reach);
            best = std::max(best, {powerOf(sum), lag});
        }
        aim.legs[leg].delayS += best.second / all.rate;
    }
    reading.baseband = extract(scene, aim, all.cut);
}

/// With two or three satellites the guess may be the wrong place, and the legs out of step. In a
/// mirrored recording it always is.
void readAlone(const Scene& scene, FirstReading& reading)
{
    const Baseband& all = reading.baseband;
    const auto strongest = std::ranges::max_element(reading.measurements, {}, &Measurement::snr);
    const auto leg = strongest - reading.measurements.begin();
    const Aim aim{all.aim.emitter, {strongest->leg}};
    if (strongest->cn0DbHz < kAloneDbHz) {
        return;
    }
    Baseband alone{aim, all.cut, all.rate, {all.signals[leg]}};
    if (all.signals.size() == 1 || !tryToRead(alone, reading)) {
        for (Complex& sample : alone.signals.front()) {
            sample = std::conj(sample);
        }
        reading.isMirrored = tryToRead(alone, reading);
    }
    std::vector<float>& bits = reading.soft.waveform.bits;
    if (reading.isMirrored) {
        std::ranges::transform(bits, bits.begin(), std::negate());
    }
    if (reading.message.isVerified()) {
        putInStep(scene, reading.soft.waveform, reading);
    }
}

/// Each leg keeps the frequency that was measured, and takes the delay that was fitted.
void fitAgainThere(const Scene& scene, FirstReading& reading)
{
    const Baseband& baseband = reading.baseband;
    const Emitter& found = reading.solution.emitter;
    Aim aim = Aim::at(scene.sky, found);
    for (Leg& leg : aim.legs) {
        const auto before = std::ranges::find(reading.measurements, leg.channel,
                                              [](const Measurement& it) { return it.leg.channel; });
        if (before != reading.measurements.end() && before->isHeard) {
            leg.hz = reading.solution.residuals[before - reading.measurements.begin()].hz;
        }
    }
    reading.baseband = extract(scene, aim, baseband.cut);
    reading.measurements = measure(scene, baseband, reading.replica, kReachHz);
    reading.solution = fitPosition(scene.sky, aim.emitter, reading.measurements);
}

} // namespace

void measureClosely(const Scene& scene, const Waveform& waveform, FirstReading& reading)
{
    const Baseband& baseband = reading.baseband;
    putInStep(scene, waveform, reading);
    for (int round = 0; round < 2; ++round) {
        Aim aim = baseband.aim;
        for (int leg = 0;
             const Measurement& it : measure(scene, baseband, reading.replica, kReachHz)) {
            aim.legs[leg] = it.isHeard ? it.leg : aim.legs[leg];
            ++leg;
        }
        reading.baseband = extract(scene, aim, baseband.cut);
    }
    reading.measurements = measure(scene, baseband, reading.replica, kReachHz);
}

void judgeFirst(const Sky& sky, FirstReading& reading)
{
    Solution& solution = reading.solution;
    raiseDoubts(sky, reading.measurements, solution);
    if (reading.isMirrored) {
        solution.problem = say("the recording seems to be mirrored");
        solution.doubt = {say("a burst reads only with its phase reversed"),
                          say("I and Q seem to be swapped, or the spectrum inverted")};
    }
}

void locateFirst(const Scene& scene, const Waveform& waveform, FirstReading& reading)
{
    const Baseband& baseband = reading.baseband;
    reading.startS = waveform.startS;
    reading.replica = replicaOf(scene, baseband, waveform);
    reading.measurements = measure(scene, baseband, reading.replica, kReachHz);
    // With few satellites the delays decide the place, and are measured truly only from close by.
    const bool areFew = std::ranges::count_if(reading.measurements, &Measurement::isHeard) <
                        std::max(5, countOf(reading.measurements) * 4 / 5);
    if (areFew) {
        measureClosely(scene, waveform, reading);
    }
    reading.solution =
        (areFew ? fitAnywhere : fitPosition)(scene.sky, baseband.aim.emitter, reading.measurements);
    const Emitter& found = reading.solution.emitter;
    if (reading.solution.problem.empty() &&
        (found.place.at - baseband.aim.emitter.place.at).norm() > kLinearM) {
        fitAgainThere(scene, reading);
    }
    judgeFirst(scene.sky, reading);
}

FirstReading readFirst(const Scene& scene, const Aim& aim)
{
    FirstReading reading;
    reading.baseband = extract(scene, aim, Waveform::kCut);
    if (!tryToRead(reading.baseband, reading)) {
        // Bits that are only guessed were fitted to the noise, and would flatter the fix.
        const Waveform carrier;
        reading.startS = carrier.startS;
        reading.replica = {
            recordedPart(scene, reading.baseband, carrier.replica(reading.baseband))};
        reading.measurements = measure(scene, reading.baseband, reading.replica, kReachHz);
        readAlone(scene, reading);
    }
    if (reading.message.isVerified()) {
        FirstReading again = reading;
        locateFirst(scene, reading.soft.waveform, reading);
        // A strong burst can be read from the wrong place, on the legs that happen to agree.
        if (!reading.solution.problem.empty()) {
            putInStep(scene, again.soft.waveform, again);
            locateFirst(scene, again.soft.waveform, again);
            return again.solution.problem.empty() ? again : reading;
        }
    } else {
        reading.solution = fitPosition(scene.sky, aim.emitter, reading.measurements);
        judgeFirst(scene.sky, reading);
    }
    return reading;
}

} // namespace watchdeck::meosar
