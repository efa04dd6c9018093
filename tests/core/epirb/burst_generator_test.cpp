#include "core/codec/beacon406/codes.h"
#include "core/simulation/meosar/generator.h"

#include <gmock/gmock.h>

#include <complex>
#include <cstring>

namespace watchdeck::simulation {
namespace {

using meosar::Vector;
using testing::HasSubstr;
using Signal = std::vector<std::complex<double>>;

constexpr double kTurn = 2 * std::numbers::pi;
constexpr std::string_view kLong = "8DB345B146202DDF3C71F59BAB7072";
constexpr std::string_view kSecond = "0039823D32618658622811F0000000000003FFF004030680258";
/// Made up. The position expected of it is that of Python's sgp4 package.
constexpr std::string_view kTle =
    "TEST SATELLITE\r\n"
    "1 99999U 24001A   24160.50000000  .00000000  00000+0  00000+0 0  9998\r\n"
    "2 99999  56.0000 120.0000 1600000  40.0000 300.0000  1.85500000    15\r\n";

Scene quietScene(std::string_view hex)
{
    return {.format = meosar::Recording::Format::Float32,
            .sampleRate = 100'000,
            .centreHz = 406.04e6,
            .lengthS = 1.4,
            .satellites = 2,
            .noise = false,
            .emitters = {{.hex = std::string(hex),
                          .frequencyHz = 406.0371e6,
                          .startsS = {0.1},
                          .position = {48, -9},
                          .heightM = 500}}};
}

std::string bytesOf(const Generated& generated)
{
    std::string bytes(static_cast<std::size_t>(generated.samples->size()), '\0');
    EXPECT_TRUE(generated.samples->read(0, bytes));
    return bytes;
}

Signal channelOf(const Generated& generated, std::size_t channel)
{
    const std::string bytes = bytesOf(generated);
    Signal signal;
    for (std::size_t at = channel * 8; at < bytes.size(); at += generated.recording.frameBytes()) {
        std::array<float, 2> sample{};
        std::memcpy(sample.data(), &bytes[at], sizeof sample);
        signal.emplace_back(sample[0], sample[1]);
    }
    return signal;
}

double powerOf(const Signal& signal)
{
    double sum = 0;
    for (const auto sample : signal) {
        sum += std::norm(sample);
    }
    return sum / static_cast<double>(signal.size());
}

Vector earthFixed(Position position, double heightM)
{
    const double lat = position.lat * kRadiansPerDegree;
    const double lon = position.lon * kRadiansPerDegree;
    constexpr double a = 6'378'137;
    constexpr double b = 6'356'752.314245;
    const double n = a * a / std::hypot(a * std::cos(lat), b * std::sin(lat));
    return {(n + heightM) * std::cos(lat) * std::cos(lon),
            (n + heightM) * std::cos(lat) * std::sin(lon),
            (n * b * b / (a * a) + heightM) * std::sin(lat)};
}

/// Hermite, between the published states.
Vector satelliteAt(const meosar::Channel& channel, double seconds)
{
    const auto index = static_cast<std::size_t>((seconds - channel.states.front().timeS) / 10);
    const meosar::State& a = channel.states.at(index);
    const meosar::State& b = channel.states.at(index + 1);
    const double s = (seconds - a.timeS) / 10;
    return a.position + (b.position - a.position) * (s * s * (3 - 2 * s)) +
           a.velocity * (10 * s * (1 - s) * (1 - s)) + b.velocity * (10 * s * s * (s - 1));
}

/// By turning the receiver with the Earth, and not by the generator's formula.
double lightTime(Vector sender, Vector receiver, double guessS)
{
    const double angle = 7.2921151467e-5 * guessS;
    const Vector turned{receiver.x * std::cos(angle) - receiver.y * std::sin(angle),
                        receiver.x * std::sin(angle) + receiver.y * std::cos(angle), receiver.z};
    return (turned - sender).norm() / 299'792'458;
}

struct Envelope {
    std::vector<double> agesS;
    Signal values;

    [[nodiscard]] std::complex<double> mean(double fromS, double toS) const
    {
        const auto first = std::ranges::lower_bound(agesS, fromS) - agesS.begin();
        const auto last = std::ranges::lower_bound(agesS, toS) - agesS.begin();
        std::complex<double> sum;
        for (auto index = first; index < last; ++index) {
            sum += values[static_cast<std::size_t>(index)];
        }
        return sum / static_cast<double>(last - first);
    }
};

/// Takes the path off the second channel, knowing only the recording and the emitter.
Envelope envelopeOf(const Scene& scene)
{
    const auto generated = generate(scene);
    const Emitter& emitter = scene.emitters.front();
    const meosar::Channel& channel = generated.value().recording.channels[1];
    const Vector station = earthFixed(scene.station, scene.stationHeightM);
    Envelope envelope{{}, channelOf(*generated, 1)};
    double down = 0.07;
    double up = 0.07;
    for (auto& value : envelope.values) {
        const double t = static_cast<double>(envelope.agesS.size()) / scene.sampleRate;
        const Vector relay = satelliteAt(channel, t - down);
        const double sent = t - up - down;
        const Position place = emitter.speedMs > 0 ? travel(emitter.position, emitter.courseDeg,
                                                            emitter.speedMs * sent)
                                                   : emitter.position;
        down = lightTime(relay, station, down);
        up = lightTime(earthFixed(place, emitter.heightM), relay, up);
        const double u = t - up - down;
        value *= std::polar(1.0, -kTurn * ((emitter.frequencyHz - scene.centreHz) * u -
                                           scene.centreHz * up - channel.downlinkHz * down));
        envelope.agesS.push_back(u - emitter.startsS.front());
    }
    return envelope;
}

std::string demodulate(const Envelope& envelope, const FirstGenerationShape& shape, int count)
{
    const auto carrier = envelope.mean(0.01, 0.15);
    beacon406::Bits bits;
    for (int bit = 0; bit < count; ++bit) {
        const auto phase = [&](double from, double to) {
            return std::arg(envelope.mean(shape.carrierS + (bit + from) / shape.bitRate,
                                          shape.carrierS + (bit + to) / shape.bitRate) /
                            carrier);
        };
        EXPECT_NEAR(std::abs(phase(0.1, 0.4)), shape.deviationRad, 0.003) << "bit " << bit;
        EXPECT_NEAR(phase(0.1, 0.4), -phase(0.6, 0.9), 0.006) << "bit " << bit;
        bits.push_back(phase(0.1, 0.4) > 0);
    }
    EXPECT_EQ(envelope.mean(shape.carrierS + count / shape.bitRate + 1e-4, 1), 0.0);
    return beacon406::hexOf(bits);
}

TEST(BurstGenerator, AFirstGenerationBurstFollowsTheModel)
{
    EXPECT_EQ(demodulate(envelopeOf(quietScene(kLong)), {}, 144), "FFFE2F" + std::string(kLong));
}

TEST(BurstGenerator, AShortSelfTestFromAMovingBeaconAtTheEdgeOfTolerance)
{
    Scene scene = quietScene("56E680400220200965525000000000");
    Emitter& emitter = scene.emitters.front();
    emitter.selfTest = true;
    emitter.speedMs = 20;
    emitter.courseDeg = 70;
    emitter.first = {0.1616, 396, 1.2, 250e-6, 0.05, 5e-3};
    EXPECT_EQ(demodulate(envelopeOf(scene), emitter.first, 112), "FFFED056E6804002202009655250");
}

TEST(BurstGenerator, ASecondGenerationBurstDespreadsInEachForm)
{
    using Pulse = SecondGenerationShape::Pulse;
    for (const bool isOther : {false, true}) {
        Scene scene = quietScene(kSecond);
        Emitter& emitter = scene.emitters.front();
        emitter.selfTest = emitter.conjugated = isOther;
        emitter.second.pulse = isOther ? Pulse::RootRaisedCosine : Pulse::HalfSine;
        const Envelope envelope = envelopeOf(scene);

        std::array<std::complex<double>, 300> sums{};
        for (const int arm : {0, 1}) {
            const auto code = spreadingCode(static_cast<beacon406::Arm>(arm), isOther);
            for (std::size_t at = 0; at < envelope.values.size(); ++at) {
                const double chip = envelope.agesS[at] * 38'400 - 0.5 * arm;
                if (chip >= 0 && chip < 38'400) {
                    const auto index = static_cast<std::size_t>(chip);
                    sums.at(index / 256 * 2 + arm) += envelope.values[at] * (1 - 2.0 * code[index]);
                }
            }
        }
        beacon406::Bits bits{0, 0};
        const std::complex<double> quadrature(0, isOther ? -1 : 1);
        for (std::size_t bit = 50; bit < sums.size(); ++bit) {
            const auto soft = sums.at(bit) / sums[0] / (bit % 2 == 1 ? quadrature : 1.0);
            EXPECT_NEAR(std::abs(soft.real()), 1, 0.2);
            bits.push_back(soft.real() < 0);
        }
        EXPECT_EQ(beacon406::hexOf(bits), std::string(kSecond) + "492A4FC57A49");
    }
}

TEST(BurstGenerator, TheSignalStandsOverTheNoiseAsAsked)
{
    for (const auto& [hex, lengthS] : {std::pair(kLong, 0.52), std::pair(kSecond, 1.0)}) {
        Scene scene = quietScene(hex);
        scene.emitters.front().cn0DbHz = 27;
        scene.emitters.front().second.pulse = SecondGenerationShape::Pulse::RootRaisedCosine;
        const double signal = powerOf(channelOf(*generate(scene), 0)) * scene.lengthS / lengthS;
        scene.noise = true;
        scene.flaws[0].dead = true;
        const double density = powerOf(channelOf(*generate(scene), 0)) / scene.sampleRate;
        EXPECT_NEAR(10 * std::log10(signal / density), 27, 0.05);
    }
}

TEST(BurstGenerator, BiasesMoveAChannel)
{
    Scene scene = quietScene(kLong);
    scene.flaws[1] = {.frequencyBiasHz = 2, .timeBiasUs = 300};
    const Envelope envelope = envelopeOf(scene);
    EXPECT_NEAR(std::arg(envelope.mean(0.11, 0.12) / envelope.mean(0.01, 0.02)), kTurn * 0.2, 0.01);
    EXPECT_EQ(envelope.mean(0, 290e-6), 0.0);
    EXPECT_NE(envelope.mean(300e-6, 330e-6), 0.0);
}

TEST(BurstGenerator, ASatelliteUnderTheMaskHearsNothing)
{
    Scene scene = quietScene(kLong);
    scene.emitters.front().position = {-50, 175};
    const auto generated = generate(scene);
    EXPECT_EQ(generated->truth.at(0).heardBy, 0);
    EXPECT_EQ(powerOf(channelOf(*generated, 0)), 0);
}

TEST(BurstGenerator, BytesDependOnTheSeedAndNotOnHowTheyAreRead)
{
    Scene scene{.emitters = {{.hex = std::string(kLong), .startsS = {0.2}, .position = {48, -9}}}};
    const auto generated = generate(scene);
    const std::string whole = bytesOf(*generated);
    std::string part(70'001, '\0');
    ASSERT_TRUE(generated->samples->read(200'003, part));
    EXPECT_TRUE(part == whole.substr(200'003, part.size()));
    EXPECT_FALSE(generated->samples->read(std::ssize(whole) - 1, part));
    EXPECT_TRUE(bytesOf(*generate(scene)) == whole);
    ++scene.seed;
    EXPECT_FALSE(bytesOf(*generate(scene)) == whole);
}

TEST(BurstGenerator, RefusesWhatCannotBe)
{
    const auto refusal = [](auto change) {
        Scene scene = quietScene(kSecond);
        change(scene);
        const auto generated = generate(scene);
        return generated ? std::string() : generated.error().message;
    };
    EXPECT_THAT(refusal([](Scene& s) { s.satellites = 60; }), HasSubstr("station sees only"));
    EXPECT_THAT(refusal([](Scene& s) { s.sampleRate = 16'000; }), HasSubstr("76800"));
    EXPECT_THAT(refusal([](Scene& s) { s.lengthS = NAN; }), HasSubstr("length"));
    EXPECT_THAT(refusal([](Scene& s) { s.emitters[0].hex = "AB"; }), HasSubstr("2 digits"));
    EXPECT_THAT(refusal([](Scene& s) { s.flaws[2] = {}; }), HasSubstr("flawed channel"));
}

TEST(BurstGenerator, TwoLineElementsComeNearSgp4)
{
    const auto orbits = parseTle(kTle);
    ASSERT_TRUE(orbits) << orbits.error().message;
    EXPECT_EQ(orbits->at(0).name, "TEST SATELLITE");
    const meosar::State state = Trajectory(orbits->at(0), Scene{}.start).state(7200);
    EXPECT_LT((state.position - Vector{17423.1e3, 11420.5e3, 10919.8e3}).norm(), 60e3);

    std::string damaged(kTle);
    damaged[damaged.find("56.0")] = '4';
    EXPECT_EQ(parseTle(damaged).error().message, "line 3: its checksum is wrong");
    EXPECT_THAT(parseTle(kTle.substr(0, 87)).error().message, HasSubstr("ends in the middle"));
}

} // namespace
} // namespace watchdeck::simulation
