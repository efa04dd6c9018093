#pragma once

#include "core/meosar/baseband.h"

namespace watchdeck::meosar {

/// A first-generation burst (C/S T.001). Times are counted from its emitter's, which is kept near
/// the middle of the burst.
struct Waveform {
    static constexpr double kCarrierS = 0.160;
    static constexpr double kBitS = 0.0025;
    /// A usual beacon's, as our bandwidth shows it.
    static constexpr double kEdgeS = 200e-6;
    static constexpr int kSyncBits = 24;
    static constexpr int kShortBits = 112;
    static constexpr int kLongBits = 144;
    static constexpr double kHalfS = (kCarrierS + kLongBits * kBitS) / 2;
    /// 6.4 kHz holds the edges, by which the time of arrival is measured.
    static constexpr Cut kCut{1280, -kHalfS - 0.04, kHalfS + 0.06};

    double startS = -kHalfS;
    double dataS = kCarrierS - kHalfS;
    double bitS = kBitS;
    double deviationRad = 1.1;
    /// From -1 for a sure 0 to 1 for a sure 1. With all unknown, it is the carrier that remains.
    std::vector<float> bits = std::vector<float>(kLongBits);

    /// From the middle of a burst to the middle of its plain carrier.
    [[nodiscard]] static Emitter atCarrier(Emitter emitter)
    {
        emitter.timeS -= kHalfS - kCarrierS / 2;
        return emitter;
    }

    [[nodiscard]] double endS() const { return dataS + countOf(bits) * bitS; }
    /// At one sample for each of the baseband's, with edges that take so long, and later by a
    /// shift.
    [[nodiscard]] Signal replica(const Baseband& baseband, double edgeS = kEdgeS,
                                 double shiftS = 0) const;
};

} // namespace watchdeck::meosar
