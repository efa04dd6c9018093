#pragma once

#include "core/base/result.h"
#include "core/receiver/radio/dsc_search.h"
#include "core/receiver/radio/sitor.h"

namespace watchdeck::receiver {

/// DSC calls and NAVTEX text from the audio of a marine receiver.
class RadioReceiver {
public:
    struct Wanted {
        bool vhfDsc = false;
        bool hfDsc = false;
        bool navtex = false;
    };

    struct Heard {
        std::vector<HeardCall> calls;
        std::string text;
    };

    /// Of several channels the first two are listened to, each by itself.
    [[nodiscard]] static Result<RadioReceiver> make(double rateHz, int channels, Wanted wanted);

    /// Whole frames.
    [[nodiscard]] Heard push(std::span<const float> samples);
    [[nodiscard]] Heard finish();

private:
    struct Channel {
        Resampler<float> resampler;
        ToneBank vhf = ToneBank::vhf();
        ToneBank narrow = ToneBank::narrow();
        DscSearch vhfSearch{vhf};
        DscSearch narrowSearch{narrow};
        SitorReader sitor;
    };

    RadioReceiver(double rateHz, int channels, Wanted wanted);
    void listen(std::size_t index, std::span<const float> samples, Heard& heard);

    Wanted m_wanted;
    std::size_t m_stride;
    std::vector<Channel> m_channels;
    std::vector<HeardCall> m_recent;
    std::size_t m_textChannel = 0;
    double m_textAtS = -100;
};

/// Continuous-phase keying, as a radio's microphone input takes it.
[[nodiscard]] std::vector<float> keyed(const std::vector<bool>& bits, double baud, double oneHz,
                                       double zeroHz, double rateHz);
[[nodiscard]] std::vector<float> dscAudio(const dsc::Symbols& symbols, bool isVhf, double rateHz);

} // namespace watchdeck::receiver
