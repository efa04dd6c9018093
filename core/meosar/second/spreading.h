#pragma once

#include "core/meosar/baseband.h"

namespace watchdeck::meosar {

/// The spreading of a second-generation burst (C/S T.018), sampled at one rate from one time. Times
/// are counted from the middle of the burst.
class Spreading {
public:
    static constexpr double kCarrierHz = 406.05e6;
    static constexpr double kHalfS = 0.5;
    static constexpr double kPreambleS = 1.0 / 6;
    /// In order of time: I, Q, I, Q, ...
    static constexpr int kSymbols = 300;
    static constexpr int kPreambleSymbols = 50;

    struct Code {
        /// The standard's diagram sends I - jQ, and open modulators I + jQ.
        bool isConjugate = false;
        bool selfTest = false;
    };

    Spreading(Code code, double rate, double fromS, int size);

    [[nodiscard]] Code code() const { return m_code; }
    /// With 1 or -1 for each symbol, or 0 for one that is not known; later by a shift.
    [[nodiscard]] Signal replica(std::span<const float> symbols, double shiftS = 0) const;
    [[nodiscard]] static std::vector<float> preamble();
    /// Each symbol's value, in noise of unit power.
    [[nodiscard]] Signal despread(const Signal& signal) const;
    [[nodiscard]] static double timeOf(int symbol)
    {
        return (symbol / 2.0 + 0.5) / (kSymbols / 2.0) - kHalfS;
    }

private:
    [[nodiscard]] std::vector<float> armOf(int arm, std::span<const float> symbols,
                                           double shiftS) const;

    Code m_code;
    double m_rate;
    double m_fromS;
    int m_size;
    mutable std::vector<Signal> m_arms; ///< With no data on them. Made when first needed.
};

} // namespace watchdeck::meosar
