#include "core/codec/sip/g711.h"

#include <algorithm>
#include <bit>

namespace watchdeck::sip {
namespace {

// A code is a sign, a segment of three bits and a step of four, sent with some bits inverted.
constexpr unsigned kSign = 0x80;
constexpr unsigned kInvertedInA = 0x55;
constexpr unsigned kInvertedInMu = 0x7F;
/// It puts the ends of the segments of mu-law on powers of two.
constexpr unsigned kMuBias = 132;

} // namespace

std::uint8_t compress(Law law, std::int16_t sample)
{
    auto size = static_cast<unsigned>(sample < 0 ? -1 - sample : sample);
    if (law == Law::Mu) {
        size = std::min(size + kMuBias, 0x7FFFU);
    }
    const unsigned segment = std::bit_width(size >> 8U);
    const unsigned shift = 3 + (law == Law::A ? std::max(segment, 1U) : segment);
    const unsigned code = (sample < 0 ? 0 : kSign) | segment << 4U | (size >> shift & 15U);
    return static_cast<std::uint8_t>(code ^ (law == Law::A ? kInvertedInA : kInvertedInMu));
}

std::int16_t expand(Law law, std::uint8_t code)
{
    const unsigned bits = code ^ (law == Law::A ? kInvertedInA : kInvertedInMu);
    const unsigned segment = bits >> 4U & 7U;
    const unsigned middle = (bits & 15U) * 2 + 1;
    unsigned size = (middle + 32) << (segment + 2);
    if (law == Law::Mu) {
        size -= kMuBias;
    } else if (segment == 0) {
        size = middle << 3U;
    }
    return static_cast<std::int16_t>(static_cast<int>(size) * ((bits & kSign) != 0 ? 1 : -1));
}

} // namespace watchdeck::sip
