#pragma once

#include "core/simulation/meosar/orbit.h"

#include <map>

namespace watchdeck::simulation {

/// The comments give what C/S T.001 allows.
struct FirstGenerationShape {
    double carrierS = 0.160;   ///< ±1 %.
    double bitRate = 400;      ///< ±1 %.
    double deviationRad = 1.1; ///< ±0.1.
    double edgeS = 150e-6;     ///< ±100 µs: the whole of a straight ramp of phase.
    double asymmetry = 0;      ///< ±0.05: the first half bit less the second, over their sum.
    double riseS = 1e-3;       ///< Under 5 ms.
};

/// The comments give what C/S T.018 allows.
struct SecondGenerationShape {
    enum class Pulse { HalfSine, RootRaisedCosine };

    Pulse pulse = Pulse::HalfSine;
    double chipRate = 38'400; ///< ±0.6.
    double lagChips = 0.5;    ///< Of Q behind I, ±0.01.
    double balance = 1;       ///< Q's amplitude over I's, ±15 %.
};

/// A beacon or, with no message, a carrier that never stops.
struct Emitter {
    /// 22, 28, 30 or 36 digits of the first generation, or 51 or 63 of the second. The bits are
    /// sent as they are, errors and all.
    std::string hex;
    bool selfTest = false; ///< Also if `hex` says so.
    double frequencyHz = 406.028e6;
    double driftHzPerS = 0;
    double scatterHz = 0; ///< The standard deviation of each burst's carrier.
    /// When each burst leaves it, from sample 0.
    std::vector<double> startsS;

    Position position; ///< At sample 0.
    double heightM = 0;
    double speedMs = 0;
    double courseDeg = 0;

    double cn0DbHz = 35;    ///< In each channel that hears it.
    double cn0SpreadDb = 0; ///< A channel has up to so much more or less.

    FirstGenerationShape first;
    SecondGenerationShape second;
    bool conjugated = false; ///< Its envelope is I - jQ.
};

/// What is wrong with one channel.
struct Flaw {
    bool dead = false;   ///< It holds noise alone.
    bool silent = false; ///< It holds zeros.
    double gainDb = 0;
    double frequencyBiasHz = 0;
    double timeBiasUs = 0; ///< Positive is late.
};

/// All that decides a recording. The same scene gives the same bytes.
struct Scene {
    static constexpr int kMostSatellites = 64;
    static constexpr int kMostEmitters = 1000;
    static constexpr int kMostBursts = 100'000; ///< Of one emitter.
    static constexpr double kLongestS = 3600;

    std::uint64_t seed = 1;
    Position station{50.05, -5.18};
    double stationHeightM = 100;
    Time start = std::chrono::sys_days(std::chrono::June / 8 / 2024) + 12h;
    meosar::Recording::Format format = meosar::Recording::Format::Int16;
    double sampleRate = 16'000;
    double centreHz = 406.028e6;
    double lengthS = 2;

    /// They are drawn from those that the station sees, those that most emitters see first.
    int satellites = 8;
    std::vector<Orbit> orbits = nominalOrbits();
    double gainSpreadDb = 3;
    std::map<int, Flaw> flaws; ///< By channel, from 0.
    bool noise = true;

    std::vector<Emitter> emitters;
};

/// Draws the shapes and the drift anywhere within the standards' tolerances, and moves the carrier
/// by up to 1 kHz. It leaves the pulse and `conjugated` alone.
void drawTolerances(Emitter& emitter, std::uint64_t seed);

} // namespace watchdeck::simulation
