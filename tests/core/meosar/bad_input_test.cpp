#include "tests/core/meosar/solving.h"

#include <gmock/gmock.h>

#include <cstring>

namespace watchdeck::meosar {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

class BadInput : public testing::Test {
protected:
    BadInput() { make({.emitters = {beacon(32)}}); }

    void make(simulation::Scene scene)
    {
        scene.format = Recording::Format::Float32;
        const auto generated = simulation::generate(std::move(scene)).value();
        recording = generated.recording;
        bytes.resize(static_cast<std::size_t>(generated.samples->size()));
        EXPECT_TRUE(generated.samples->read(0, bytes));
    }

    [[nodiscard]] std::size_t bytesIn(double timeS) const
    {
        return static_cast<std::size_t>(timeS * recording.sampleRate) * recording.frameBytes();
    }

    void swapIAndQ()
    {
        for (auto at = bytes.begin(); at != bytes.end(); at += 2 * sizeof(float)) {
            std::swap_ranges(at, at + sizeof(float), at + sizeof(float));
        }
    }

    /// Whatever is wrong, a fix that is given must hold the beacon.
    [[nodiscard]] Found found() const
    {
        Found it = solved(recording, SamplesInMemory(bytes));
        for (const Burst& burst : it.bursts) {
            EXPECT_TRUE(burst.fix ? reachOf(burst.fix) < 1.5 : !burst.problem.empty())
                << reachOf(burst.fix) << it.remarks;
        }
        EXPECT_THAT(it.interferers, testing::IsEmpty());
        return it;
    }

    Recording recording;
    std::string bytes;
};

MATCHER_P(Reads, hex, "")
{
    return arg.bursts.size() == 1 && arg.bursts[0].hex == hex;
}

TEST_F(BadInput, NanIsNamedAndTheBurstIsStillFound)
{
    const float nan = NAN;
    std::memcpy(&bytes[recording.frameBytes() * 9000], &nan, sizeof nan);
    const Found it = found();
    EXPECT_THAT(it.remarks, HasSubstr("1 of its samples are NaN"));
    ASSERT_EQ(it.bursts.size(), 1);
    EXPECT_LT(reachOf(it.bursts[0].fix), 1.5);
    bytes.assign(bytes.size(), '\xFF');
    EXPECT_THAT(found().error, HasSubstr("NaN"));
}

TEST_F(BadInput, TruncationIsNamed)
{
    bytes.resize(bytes.size() - 3);
    EXPECT_THAT(found().remarks, HasSubstr("truncated"));
    bytes.resize(1000);
    EXPECT_THAT(found().error, HasSubstr("truncated"));
}

TEST_F(BadInput, StatesMustCoverTheRecording)
{
    for (State& state : recording.channels[2].states) {
        state.timeS += 500;
    }
    EXPECT_THAT(found().error, HasSubstr(recording.channels[2].satellite + " do not cover"));
}

TEST_F(BadInput, ChannelsInTheWrongOrderGiveNoConfidentWrongPosition)
{
    std::ranges::rotate(recording.channels, recording.channels.begin() + 1);
    const Found it = found();
    ASSERT_FALSE(it.bursts.empty());
    for (const Burst& burst : it.bursts) {
        EXPECT_FALSE(burst.fix);
        EXPECT_NE(burst.problem, "");
    }
}

TEST_F(BadInput, ASoundRecordingDrawsNoRemark)
{
    EXPECT_EQ(found().remarks, "");
}

TEST_F(BadInput, AWrongStationIsNamedAndTheBurstIsStillRead)
{
    make({.satellites = 10, .emitters = {beacon(38)}});
    const Position station = recording.station;
    for (const Position wrong : {Position{station.lat + 0.05, station.lon},
                                 {station.lat, station.lon + 1},
                                 {station.lat, -station.lon},
                                 {station.lon, station.lat}}) {
        SCOPED_TRACE(testing::Message() << wrong.lat << ' ' << wrong.lon);
        recording.station = wrong;
        const Found it = found();
        EXPECT_THAT(it, Reads(kFirst));
        EXPECT_THAT(it.remarks, HasSubstr("the station's position"));
    }
}

TEST_F(BadInput, AWrongStationIsNamedByTheSecondGeneration)
{
    make(secondGenerationScene(30));
    recording.station.lat += 0.02;
    const Found it = found();
    EXPECT_THAT(it, Reads(kSecond));
    EXPECT_THAT(it.remarks, HasSubstr("the station's position"));
}

TEST_F(BadInput, MirroredIqIsNamedAndTheBurstIsStillRead)
{
    make({.emitters = {beacon(36)}});
    swapIAndQ();
    const Found it = found();
    EXPECT_THAT(it, Reads(kFirst));
    EXPECT_THAT(it.remarks, HasSubstr("I and Q seem to be swapped"));
}

TEST_F(BadInput, MirroredIqIsSuggestedByABurstTooWeakToRead)
{
    make({.emitters = {beacon(26)}});
    swapIAndQ();
    EXPECT_THAT(found().remarks, HasSubstr("I and Q"));
}

TEST_F(BadInput, AChannelCountThatTheDataContradictsIsRefused)
{
    const std::vector<Channel> channels = recording.channels;
    for (const std::size_t count : {4, 7, 9}) {
        recording.channels = channels;
        recording.channels.resize(count, channels.front());
        EXPECT_THAT(found().error, HasSubstr("as if there were 8 channels")) << count;
    }
}

TEST_F(BadInput, ABurstThatTheEndCutsShortIsNamed)
{
    for (const double endS : {1.0, 0.9, 0.8}) {
        bytes.resize(bytesIn(endS));
        EXPECT_THAT(found().remarks, HasSubstr("cut short by the end")) << endS;
    }
    make(secondGenerationScene(32));
    bytes.resize(bytesIn(1.0));
    EXPECT_THAT(found().remarks, HasSubstr("cut short by the end"));
}

TEST_F(BadInput, SamplesDroppedInABurstAreNamed)
{
    for (const auto& [atS, lostS] : {std::pair(0.65, 0.001), {0.8, 0.0002}, {0.8, 0.05}}) {
        SCOPED_TRACE(lostS);
        make({.emitters = {beacon(36)}});
        bytes.erase(bytesIn(atS), bytesIn(lostS));
        EXPECT_THAT(found().remarks, ContainsRegex("samples (may|seem to) have been dropped"));
    }
}

} // namespace
} // namespace watchdeck::meosar
