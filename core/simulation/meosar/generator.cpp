#include "core/simulation/meosar/generator.h"

#include "core/simulation/fleet/random.h"
#include "core/simulation/meosar/synthesiser.h"

#include <algorithm>

namespace watchdeck::simulation {

namespace {

constexpr int kStateStepS = 10;

struct Bound {
    std::string_view name;
    double value = 0;
    double least = 0;
    double most = 0;
};

Result<void> check(std::initializer_list<Bound> bounds)
{
    for (const Bound& bound : bounds) {
        if (std::isnan(bound.value) || bound.value < bound.least || bound.value > bound.most) {
            return fail("{} is {}, and must be from {} to {}", bound.name, bound.value, bound.least,
                        bound.most);
        }
    }
    return {};
}

Result<void> check(const Scene& scene)
{
    const auto count = [](auto number) { return static_cast<double>(number); };
    Result<void> sound = check({
        {"the station's latitude", scene.station.lat, -90, 90},
        {"the station's longitude", scene.station.lon, -180, 180},
        {"the station's height", scene.stationHeightM, -500, 10'000},
        {"the sample rate", scene.sampleRate, 2000, 2e6},
        {"the centre frequency", scene.centreHz, 400e6, 410e6},
        {"the length in seconds", scene.lengthS, 0.01, Scene::kLongestS},
        {"the number of satellites", count(scene.satellites), 1, Scene::kMostSatellites},
        {"the spread of gain", scene.gainSpreadDb, 0, 20},
        {"the number of emitters", count(scene.emitters.size()), 0, Scene::kMostEmitters},
    });
    for (const auto& [channel, flaw] : scene.flaws) {
        sound = !sound ? sound
                       : check({{"a flawed channel", count(channel), 0, scene.satellites - 1.0},
                                {"a channel's gain", flaw.gainDb, -60, 60},
                                {"a channel's frequency bias", flaw.frequencyBiasHz, -1e4, 1e4},
                                {"a channel's time bias", flaw.timeBiasUs, -5e4, 5e4}});
    }
    return sound;
}

Result<Waveform> waveformOf(const Emitter& emitter, const Scene& scene)
{
    const double edge = scene.sampleRate / 2;
    Result<void> sound = check({
        {"its latitude", emitter.position.lat, -90, 90},
        {"its longitude", emitter.position.lon, -180, 180},
        {"its height", emitter.heightM, -500, 30'000},
        {"its speed", emitter.speedMs, 0, 1000},
        {"its course", emitter.courseDeg, -360, 360},
        {"its frequency", emitter.frequencyHz, scene.centreHz - edge, scene.centreHz + edge},
        {"its drift", emitter.driftHzPerS, -1000, 1000},
        {"its scatter", emitter.scatterHz, 0, 1000},
        {"its C/N0", emitter.cn0DbHz, -20, 90},
        {"its spread of C/N0", emitter.cn0SpreadDb, 0, 30},
        {"its number of bursts", static_cast<double>(emitter.startsS.size()), 0,
         Scene::kMostBursts},
    });
    for (const double start : emitter.startsS) {
        sound = !sound ? sound : check({{"the start of a burst", start, -2, scene.lengthS}});
    }
    auto waveform = sound.and_then([&] { return Waveform::of(emitter); });
    if (waveform && waveform->generation() == 2 && scene.sampleRate < 2 * beacon406::kChips) {
        return fail("the second generation needs a sample rate of {} or more",
                    2 * beacon406::kChips);
    }
    return waveform;
}

bool hears(const Trajectory& satellite, const Emitter& emitter, double seconds)
{
    return Site(positionAt(emitter, seconds), emitter.heightM)
               .elevationDeg(satellite.position(seconds)) >= kMaskDeg;
}

Result<std::vector<Orbit>> chooseSatellites(const Scene& scene, Random& random)
{
    const Site station(scene.station, scene.stationHeightM);
    std::vector<std::pair<double, const Orbit*>> ranked;
    for (const Orbit& orbit : scene.orbits) {
        const Trajectory satellite(orbit, scene.start);
        double rank = random.between(0.0, 1.0);
        bool tracked = true;
        for (const double seconds : {0.0, scene.lengthS / 2, scene.lengthS}) {
            tracked = tracked && station.elevationDeg(satellite.position(seconds)) >= kMaskDeg;
            for (const Emitter& emitter : scene.emitters) {
                rank += tracked && hears(satellite, emitter, seconds) ? 0 : 1;
            }
        }
        if (tracked) {
            ranked.emplace_back(rank, &orbit);
        }
    }
    if (std::ssize(ranked) < scene.satellites) {
        return fail("{} satellites are wanted, but the station sees only {} all the time",
                    scene.satellites, ranked.size());
    }
    std::ranges::sort(ranked);
    ranked.resize(static_cast<std::size_t>(scene.satellites));
    std::vector<Orbit> chosen;
    chosen.reserve(ranked.size());
    for (const auto& [rank, orbit] : ranked) {
        chosen.push_back(*orbit);
    }
    return chosen;
}

meosar::Recording recordingOf(const Scene& scene)
{
    meosar::Recording recording{scene.format, scene.sampleRate, scene.centreHz,
                                scene.start,  scene.station,    scene.stationHeightM};
    for (const Orbit& orbit : scene.orbits) {
        const Trajectory satellite(orbit, scene.start);
        meosar::Channel channel{orbit.name, orbit.downlinkHz};
        for (int seconds = -kStateStepS; seconds < scene.lengthS + 2 * kStateStepS;
             seconds += kStateStepS) {
            channel.states.push_back(satellite.state(seconds));
        }
        recording.channels.push_back(std::move(channel));
    }
    return recording;
}

int countHearing(const Scene& scene, const Emitter& emitter, double seconds)
{
    int count = 0;
    for (int channel = 0; channel < scene.satellites; ++channel) {
        const auto flaw = scene.flaws.find(channel);
        const bool deaf = flaw != scene.flaws.end() && (flaw->second.dead || flaw->second.silent);
        count += !deaf && hears(Trajectory(scene.orbits[channel], scene.start), emitter, seconds);
    }
    return count;
}

} // namespace

void drawTolerances(Emitter& emitter, std::uint64_t seed)
{
    Random random(seed);
    const auto about = [&](double middle, double reach) {
        return random.between(middle - reach, middle + reach);
    };
    emitter.first = {about(0.160, 0.0016),  about(400, 4),  about(1.1, 0.1),
                     about(150e-6, 100e-6), about(0, 0.05), random.between(0.0, 5e-3)};
    emitter.second = {emitter.second.pulse, about(38'400, 0.6), about(0.5, 0.01), about(1, 0.15)};
    emitter.frequencyHz += about(0, 1000);
    emitter.driftHzPerS = about(0, 1e-9 * emitter.frequencyHz / 60);
    emitter.scatterHz = random.between(0.0, 3e-9 * emitter.frequencyHz);
}

Result<Generated> generate(Scene scene)
{
    if (const auto sound = check(scene); !sound) {
        return fail(sound.error());
    }
    std::vector<Waveform> waveforms;
    for (const Emitter& emitter : scene.emitters) {
        auto waveform = waveformOf(emitter, scene);
        if (!waveform) {
            return fail("emitter {}: {}", waveforms.size(), waveform.error().message);
        }
        waveforms.push_back(std::move(*waveform));
    }
    Random random(scene.seed);
    auto chosen = chooseSatellites(scene, random);
    if (!chosen) {
        return fail(chosen.error());
    }
    scene.orbits = std::move(*chosen);

    Generated generated{recordingOf(scene)};
    std::vector<Synthesiser::Emission> emissions;
    for (std::size_t index = 0; index < waveforms.size(); ++index) {
        const Emitter& emitter = scene.emitters[index];
        const Waveform& waveform = waveforms[index];
        for (const double start : waveform.generation() == 0 ? std::vector{0.0} : emitter.startsS) {
            const double frequency =
                emitter.frequencyHz + emitter.driftHzPerS * start +
                emitter.scatterHz * std::numbers::sqrt3 * random.between(-1.0, 1.0);
            emissions.push_back({index, start, frequency, random.between(0.0, 1.0)});
            generated.truth.push_back(
                {static_cast<int>(index), waveform.generation(), waveform.hex(),
                 waveform.selfTest(), scene.start + fromSeconds(start), start, frequency,
                 positionAt(emitter, start), emitter.cn0DbHz, countHearing(scene, emitter, start)});
        }
    }
    std::ranges::stable_sort(generated.truth, {}, &Truth::offsetS);
    generated.samples =
        std::make_unique<Synthesiser>(std::move(scene), std::move(waveforms), std::move(emissions));
    return generated;
}

} // namespace watchdeck::simulation
