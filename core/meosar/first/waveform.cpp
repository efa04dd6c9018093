#include "core/meosar/first/waveform.h"

namespace watchdeck::meosar {

Signal Waveform::replica(const Baseband& baseband, double edgeS, double shiftS) const
{
    // The integral of biphase-L is a triangle on each bit, so its mean over an edge is simple.
    const auto integral = [&](double timeS) {
        const double place = (timeS - dataS) / bitS;
        const auto bit = static_cast<int>(place);
        return place <= 0 || bit >= countOf(bits)
                   ? 0
                   : bits[bit] * (0.5 - std::abs(place - bit - 0.5)) * bitS;
    };
    const auto sine = static_cast<float>(std::sin(deviationRad));
    const auto cosine = static_cast<float>(std::cos(deviationRad));
    const bool isSure = std::ranges::all_of(bits, [](float bit) { return std::abs(bit) == 1; });
    Signal samples(baseband.size());
    for (int at = 0; at < baseband.size(); ++at) {
        const double timeS = baseband.timeOf(at) - shiftS;
        const auto level =
            static_cast<float>((integral(timeS + edgeS / 2) - integral(timeS - edgeS / 2)) / edgeS);
        Complex value(timeS < dataS ? 1 : cosine, level * sine);
        if (isSure && timeS > dataS - edgeS && std::abs(level) < 0.999F) {
            value = std::polar(1.0F, level * static_cast<float>(deviationRad));
        }
        samples[at] = timeS >= startS && timeS < endS() ? value : 0;
    }
    return samples;
}

} // namespace watchdeck::meosar
