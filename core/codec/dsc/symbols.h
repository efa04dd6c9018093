#pragma once

#include "core/codec/dsc/call.h"

#include <span>

namespace watchdeck::dsc {

/// A call as it is on the air: the format twice, the body, the end and the error check.
using Symbols = std::vector<int>;
inline constexpr int kLostSymbol = -1;
inline constexpr std::size_t kMaxSymbols = 48;
inline constexpr int kSymbolBits = 10;
/// Slots of phasing before the first format symbol.
inline constexpr int kPhasingSlots = 12;
/// How many slots after a symbol its second copy comes.
inline constexpr int kRepeatSlots = 5;
inline constexpr double kChannel70Khz = 156'525;

[[nodiscard]] bool isFormat(int symbol);
[[nodiscard]] bool isEnd(int symbol);
/// 0 if the error check holds, else the bits in which it fails. No symbol may be lost.
[[nodiscard]] int checkOf(std::span<const int> symbols);
/// The ten bits, with the first to be sent lowest.
[[nodiscard]] unsigned bitsOf(int symbol);
[[nodiscard]] int phasingSymbol(int slot);

[[nodiscard]] Result<Call> readSymbols(const Symbols& symbols);
[[nodiscard]] Symbols writeSymbols(const Call& call);
/// All the bits of a transmission: dots, phasing, and each symbol twice.
[[nodiscard]] std::vector<bool> transmission(const Symbols& symbols, int dots);

/// A call from a demodulator. The `dsc` protocol carries it as `2187.5: 112 112 25 ? ... 127 52`.
struct Reception {
    double khz = 0; ///< 0 if it is not known.
    Symbols symbols;

    [[nodiscard]] std::string toString() const;
    [[nodiscard]] static Result<Reception> parse(std::string_view line);
};

} // namespace watchdeck::dsc
