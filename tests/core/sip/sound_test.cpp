#include "core/codec/sip/jitter_buffer.h"

#include <gtest/gtest.h>
#include <sndfile.h>
#include <sys/mman.h>
#include <unistd.h>

#include <numeric>

namespace watchdeck::sip {
namespace {

constexpr std::uint32_t kFrame = std::tuple_size_v<Frame>;

std::array<std::int16_t, 256> levelsByLibsndfile(Law law)
{
    std::array<std::uint8_t, 256> codes{};
    std::iota(codes.begin(), codes.end(), 0);
    const int descriptor = memfd_create("codes", 0);
    EXPECT_EQ(pwrite(descriptor, codes.data(), codes.size(), 0), 256);
    SF_INFO format{.samplerate = kSampleRateHz,
                   .channels = 1,
                   .format = SF_FORMAT_RAW | (law == Law::A ? SF_FORMAT_ALAW : SF_FORMAT_ULAW)};
    SNDFILE* file = sf_open_fd(descriptor, SFM_READ, &format, SF_TRUE);
    std::array<std::int16_t, 256> levels{};
    EXPECT_EQ(sf_read_short(file, levels.data(), levels.size()), 256);
    sf_close(file);
    return levels;
}

TEST(G711, EachCodeHasTheLevelThatLibsndfileGivesIt)
{
    for (const Law law : {Law::A, Law::Mu}) {
        std::uint8_t code = 0;
        for (const std::int16_t level : levelsByLibsndfile(law)) {
            EXPECT_EQ(expand(law, code++), level);
            EXPECT_EQ(expand(law, compress(law, level)), level);
        }
    }
}

TEST(G711, EverySampleComesBackWithinHalfAStep)
{
    for (const Law law : {Law::A, Law::Mu}) {
        for (int sample = -32768; sample < 32768; ++sample) {
            const int back = expand(law, compress(law, static_cast<std::int16_t>(sample)));
            ASSERT_LE(std::abs(back - sample), 8 + std::abs(sample) / 32) << sample;
        }
    }
}

/// Packets are told apart by their one code, which is their number; 0 stands for silence.
class Jitter : public testing::Test {
protected:
    void put(std::uint32_t number, std::uint32_t source = 1)
    {
        // The timestamps wrap after the second packet.
        m_buffer.put({source, (number - 3) * kFrame, Law::A,
                      std::string(kFrame, static_cast<char>(number))});
    }

    std::vector<int> take(int count)
    {
        std::vector<int> numbers;
        for (; count > 0; --count) {
            const std::int16_t sample = m_buffer.take().back();
            numbers.push_back(sample == 0 ? 0 : compress(Law::A, sample));
        }
        return numbers;
    }

private:
    JitterBuffer m_buffer;
};

TEST_F(Jitter, PacketsArePutInOrderAndALostOrLateOneIsSilence)
{
    for (const std::uint32_t number : {1, 3, 2, 2, 5}) {
        put(number);
    }
    EXPECT_EQ(take(7), (std::vector{0, 0, 0, 1, 2, 3, 0}));
    put(4);
    EXPECT_EQ(take(14), (std::vector{5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}));
}

TEST_F(Jitter, ItFollowsAStreamThatFallsBehindJumpsOrIsReplaced)
{
    put(1);
    take(20);
    for (const std::uint32_t number : {2, 3, 4}) {
        put(number);
    }
    EXPECT_EQ(take(4), (std::vector{0, 0, 0, 4}));
    put(100);
    EXPECT_EQ(take(4), (std::vector{0, 0, 0, 100}));
    put(7, 2);
    EXPECT_EQ(take(4), (std::vector{0, 0, 0, 7}));
}

} // namespace
} // namespace watchdeck::sip
