#pragma once

#include "core/meosar/dsp/signal.h"
#include "core/meosar/dsp/workers.h"
#include "core/meosar/recording.h"

#include <limits>

namespace watchdeck::meosar {

/// The last few seconds of a recording, as a spectrum of each channel every 0.1 s. They are 0.2 s
/// long under a sine window. That nearly matches a burst's carrier, for the search, and gives the
/// signal back whole when they are added up, for everything else.
///
/// Frame n is centred on n hops from sample 0. Bin 0 is 0 Hz, and bins wrap round.
class Spectra {
public:
    static constexpr int kKept = 26;
    /// That one call of load() may add.
    static constexpr int kBatch = 5;

    /// Of each spectrum it keeps at most `width` bins, which are then the ones that wrap round.
    Spectra(const Recording& recording, const Samples& samples, Workers& workers,
            int width = std::numeric_limits<int>::max());

    [[nodiscard]] int size() const { return m_size; }
    [[nodiscard]] double binHz() const { return m_recording.sampleRate / m_size; }
    [[nodiscard]] double hopS() const { return 0.5 / binHz(); }
    [[nodiscard]] double lengthS() const
    {
        return static_cast<double>(m_length) / m_recording.sampleRate;
    }
    /// In the whole recording.
    [[nodiscard]] int frames() const { return m_frames; }
    /// Those in memory run from begin() up to end().
    [[nodiscard]] int begin() const { return std::max(m_begin, m_end - kKept); }
    [[nodiscard]] int end() const { return m_end; }

    /// Forgets all, to go on from that frame.
    void seek(int frame) { m_begin = m_end = std::clamp(frame, 0, m_frames); }
    /// Forgets all, to keep the bins around that frequency of each channel.
    void tune(std::vector<double> middlesHz);
    /// Adds up to kBatch frames, short of that one.
    [[nodiscard]] Result<void> load(int until);

    /// `count` bins from `first`. They are copied into `spare` if they wrap round.
    [[nodiscard]] const Complex* bins(int frame, int channel, int first, int count,
                                      Signal& spare) const;
    [[nodiscard]] Complex& bin(int frame, int channel, int number) const;
    /// How many bins from that one lie side by side in memory.
    [[nodiscard]] int unbrokenFrom(int bin) const { return m_width - placeOf(bin, m_width); }
    /// The mean power of noise in a bin near that one, in one frame; 0 if the channel is silent.
    [[nodiscard]] float floorOf(int frame, int channel, int bin) const;
    /// The same over all that is in memory, so that a strong burst does not raise it.
    [[nodiscard]] float noiseOf(int channel, int bin) const;

    /// Of each channel: how many samples so far were NaN or absurd, and were taken as 0.
    [[nodiscard]] const std::vector<std::atomic<std::int64_t>>& damage() const { return m_damage; }

private:
    [[nodiscard]] Result<void> readPart(int hop, int part);
    void transform(int frame, int channel);
    [[nodiscard]] std::ptrdiff_t rowOf(int frame, int channel) const;
    [[nodiscard]] char* rawOf(int hop, int channel) const;
    [[nodiscard]] static int placeOf(int bin, int size);

    const Recording& m_recording;
    const Samples& m_samples;
    Workers& m_workers;
    int m_channels;
    int m_size;
    int m_width;
    int m_floorsInRow;
    std::int64_t m_length;
    int m_frames;
    int m_begin = 0;
    int m_end = 0;
    std::vector<double> m_middlesHz;
    std::vector<float> m_window;
    std::shared_ptr<void> m_raw; ///< The samples of the last few hops, a channel at a time.
    std::shared_ptr<void> m_bins;
    std::vector<float> m_floors;
    std::vector<std::atomic<std::int64_t>> m_damage;
};

} // namespace watchdeck::meosar
