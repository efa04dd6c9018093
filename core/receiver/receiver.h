#pragma once

#include "core/base/result.h"
#include "core/receiver/burst.h"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace watchdeck::receiver {

struct Stream {
    enum class Content {
        Discriminator, ///< On any channel.
        Iq,
        Unknown, ///< Either, or sideband audio. Two channels may be I and Q.
    };

    double rateHz = 0;
    int channels = 1;
    Content content = Content::Unknown;
};

/// Turns a stream of samples into bursts, each once and in order, in bounded memory.
class Receiver {
public:
    static constexpr double kLeastRateHz = 4'000;
    static constexpr double kMaxRateHz = 10'000'000;
    static constexpr int kMaxChannels = 8;

    [[nodiscard]] static Result<Receiver> make(const Stream& stream);
    Receiver(Receiver&&) noexcept;
    Receiver& operator=(Receiver&&) noexcept;
    ~Receiver();

    /// Whole frames, with the channels interleaved, at any scale. A burst from a discriminator
    /// comes out within 0.5 s of its end, and any other within 3 s.
    [[nodiscard]] std::vector<Burst> push(std::span<const float> samples);
    /// The stream has ended.
    [[nodiscard]] std::vector<Burst> finish();

    /// How many samples were NaN, infinite or absurdly large, and so taken as zero.
    [[nodiscard]] std::int64_t unusableSamples() const { return m_unusable; }

private:
    class AudioChannel;
    class IqChannel;

    explicit Receiver(const Stream& stream);

    /// Keeps the best of those that are one burst.
    void hold(std::vector<Burst> bursts);
    [[nodiscard]] std::vector<Burst> release(double beforeS);

    std::size_t m_channels;
    std::vector<AudioChannel> m_audio;
    std::unique_ptr<IqChannel> m_iq;
    std::vector<Burst> m_held;
    std::int64_t m_unusable = 0;
};

} // namespace watchdeck::receiver
