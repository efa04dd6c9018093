#include "core/simulation/meosar/synthesiser.h"

#include "core/simulation/fleet/random.h"

#include <algorithm>
#include <cstring>

namespace watchdeck::simulation {

namespace {

using Format = meosar::Recording::Format;

constexpr std::int64_t kBlockFrames = 1024;
constexpr double kNoiseCounts = 300;
constexpr double kFullScale = 32'767;
/// No signal is longer on its way, even through a satellite far above the geostationary ones.
constexpr double kLongestWayS = 2.5;
constexpr std::size_t kQuantiles = 4096;

/// Quantiles of a normal distribution, scaled so that the sum of two has a variance of 1.
std::array<float, kQuantiles> makeQuantiles()
{
    std::array<float, kQuantiles> quantiles{};
    double power = 0;
    for (std::size_t index = 0; index < kQuantiles; ++index) {
        double x = 0;
        for (int round = 0; round < 20; ++round) {
            x -= (std::erfc(-x) / 2 - (index + 0.5) / kQuantiles) /
                 (std::numbers::inv_sqrtpi * std::exp(-x * x));
        }
        quantiles[index] = static_cast<float>(x);
        power += 2 * x * x / kQuantiles;
    }
    for (float& quantile : quantiles) {
        quantile /= static_cast<float>(std::sqrt(power));
    }
    return quantiles;
}

void makeNoise(Random random, std::span<std::complex<float>> samples)
{
    static const std::array<float, kQuantiles> quantiles = makeQuantiles();
    for (std::complex<float>& sample : samples) {
        const std::uint64_t bits = random.next();
        const auto draw = [&](int shift) { return quantiles[(bits >> shift) % kQuantiles]; };
        sample = {draw(0) + draw(16), draw(32) + draw(48)};
    }
}

std::int16_t toCount(float value)
{
    constexpr auto most = static_cast<float>(kFullScale);
    // Made positive, so that cutting off the fraction rounds it.
    const float raised = std::min(std::max(value, -most), most) + most + 1.5F;
    return static_cast<std::int16_t>(static_cast<int>(raised) - 32'768);
}

std::complex<double> turn(double cycles)
{
    return std::polar(1.0, 2 * std::numbers::pi * (cycles - std::floor(cycles)));
}

/// Without the standard's checks for infinity, which take most of the time.
template <class T>
std::complex<T> times(std::complex<T> a, std::complex<T> b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// Through a value at the start, the middle and the end of a block, as a function of the sample.
struct Parabola {
    explicit Parabola(const std::array<double, 3>& at)
        : first(at[0])
        , slope((4 * (at[1] - at[0]) - (at[2] - at[0])) / kBlockFrames)
        , curve(2 * (at[2] - at[1] - (at[1] - at[0])) / (kBlockFrames * kBlockFrames))
    {
    }

    double first;
    double slope;
    double curve;
};

} // namespace

Synthesiser::Synthesiser(Scene scene, std::vector<Waveform> waveforms,
                         std::vector<Emission> emissions)
    : m_scene(std::move(scene))
    , m_station(m_scene.station, m_scene.stationHeightM)
    , m_waveforms(std::move(waveforms))
    , m_emissions(std::move(emissions))
{
    Random seeds(~m_scene.seed);
    for (const Orbit& orbit : m_scene.orbits) {
        Random random(seeds.next());
        const auto flaw = m_scene.flaws.find(static_cast<int>(m_receivers.size()));
        Receiver receiver{Trajectory(orbit, m_scene.start),
                          flaw == m_scene.flaws.end() ? Flaw{} : flaw->second};
        const double gainDb =
            receiver.flaw.gainDb + random.between(-m_scene.gainSpreadDb, m_scene.gainSpreadDb);
        receiver.noiseLevel = receiver.flaw.silent ? 0 : kNoiseCounts * std::pow(10, gainDb / 20);
        receiver.phaseCycles = random.between(0.0, 1.0);
        receiver.noiseSeed = random.next();
        for (const Emitter& emitter : m_scene.emitters) {
            const double cn0 =
                emitter.cn0DbHz + random.between(-emitter.cn0SpreadDb, emitter.cn0SpreadDb);
            receiver.amplitudes.push_back(
                std::sqrt(2 * std::pow(10, cn0 / 10) / m_scene.sampleRate));
        }
        m_receivers.push_back(std::move(receiver));
    }
}

std::int64_t Synthesiser::frameBytes() const
{
    return std::ssize(m_receivers) * (m_scene.format == Format::Int16 ? 4 : 8);
}

std::int64_t Synthesiser::size() const
{
    return std::llround(m_scene.lengthS * m_scene.sampleRate) * frameBytes();
}

Result<void> Synthesiser::read(std::int64_t offset, std::span<char> bytes) const
{
    if (offset < 0 || std::ssize(bytes) > size() - offset) {
        return fail("{} bytes from byte {} are outside the recording, which has {}", bytes.size(),
                    offset, size());
    }
    std::vector<char> block(static_cast<std::size_t>(kBlockFrames * frameBytes()));
    while (!bytes.empty()) {
        makeBlock(offset / std::ssize(block) * kBlockFrames, block);
        const std::int64_t skipped = offset % std::ssize(block);
        const std::int64_t count = std::min(std::ssize(bytes), std::ssize(block) - skipped);
        std::copy_n(block.begin() + skipped, count, bytes.begin());
        bytes = bytes.subspan(static_cast<std::size_t>(count));
        offset += count;
    }
    return {};
}

void Synthesiser::makeBlock(std::int64_t firstFrame, std::span<char> bytes) const
{
    const double firstS = firstFrame / m_scene.sampleRate;
    const double lastS = (firstFrame + kBlockFrames) / m_scene.sampleRate;
    std::vector<const Emission*> near;
    for (const Emission& emission : m_emissions) {
        const Waveform& waveform = m_waveforms[emission.emitter];
        if (waveform.generation() == 0 ||
            (emission.startS < lastS &&
             emission.startS + waveform.lengthS() + kLongestWayS > firstS)) {
            near.push_back(&emission);
        }
    }
    const std::int64_t stride = frameBytes();
    char* column = bytes.data();
    for (const Receiver& receiver : m_receivers) {
        std::array<std::complex<float>, kBlockFrames> samples{};
        if (m_scene.noise) {
            makeNoise(Random(Random(receiver.noiseSeed + firstFrame).next()), samples);
        }
        for (const Emission* emission : near) {
            add(*emission, receiver, firstS, samples);
        }
        const auto level = static_cast<float>(receiver.noiseLevel);
        char* out = column;
        for (const std::complex<float> sample : samples) {
            if (m_scene.format == Format::Int16) {
                const std::array pair{toCount(sample.real() * level),
                                      toCount(sample.imag() * level)};
                std::memcpy(out, pair.data(), sizeof pair);
            } else {
                const std::complex<float> scaled = sample * static_cast<float>(level / kFullScale);
                std::memcpy(out, &scaled, sizeof scaled);
            }
            out += stride;
        }
        column += stride / std::ssize(m_receivers);
    }
}

void Synthesiser::add(const Emission& emission, const Receiver& receiver, double firstS,
                      std::span<std::complex<float>> samples) const
{
    const Emitter& emitter = m_scene.emitters[emission.emitter];
    const Waveform& waveform = m_waveforms[emission.emitter];
    const double downlinkHz = m_scene.orbits[&receiver - m_receivers.data()].downlinkHz;
    std::array<double, 3> ages{};
    std::array<double, 3> cycles{};
    for (std::size_t knot = 0; knot < ages.size(); ++knot) {
        const double t = firstS + 0.5 * knot * kBlockFrames / m_scene.sampleRate;
        const SignalPath path(emitter, receiver.satellite, m_station, t);
        const double age = t - path.upS - path.downS - emission.startS;
        ages[knot] = age - receiver.flaw.timeBiasUs * 1e-6;
        const bool over = waveform.generation() != 0 && ages[0] > waveform.lengthS() + 1e-3;
        if (over || receiver.flaw.dead || path.elevationDeg < kMaskDeg) {
            return;
        }
        cycles[knot] =
            (emission.frequencyHz - m_scene.centreHz + emitter.driftHzPerS * age / 2) * age -
            m_scene.centreHz * path.upS - downlinkHz * path.downS +
            receiver.flaw.frequencyBiasHz * t;
    }
    const Parabola age(ages);
    const Parabola phase(cycles);
    std::complex<double> carrier = receiver.amplitudes[emission.emitter] *
                                   turn(phase.first + emission.phaseCycles + receiver.phaseCycles);
    std::complex<double> step = turn(phase.slope + phase.curve);
    const std::complex<double> bend = turn(2 * phase.curve);
    double index = 0;
    for (std::complex<float>& sample : samples) {
        sample += times(waveform.at(age.first + (age.slope + age.curve * index) * index),
                        std::complex<float>(carrier));
        carrier = times(carrier, step);
        step = times(step, bend);
        ++index;
    }
}

} // namespace watchdeck::simulation
