#pragma once

#include "core/codec/dsc/symbols.h"
#include "core/receiver/radio/tone_bank.h"

namespace watchdeck::receiver {

/// One guess at where a DSC call lies in a tone bank, and what is read there.
class DscReader {
public:
    enum class State { Reading, Nothing, Damaged, Sound };

    /// `phasedAt` is the step at which the last bit of the phasing ends.
    DscReader(const ToneBank& bank, TonePair pair, std::int64_t phasedAt);

    /// Reads as far as the bank has come.
    void advance(const ToneBank& bank);

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] std::int64_t phasedAt() const { return m_phasedAt; }
    [[nodiscard]] TonePair pair() const { return m_pair; }
    [[nodiscard]] const dsc::Symbols& symbols() const { return m_symbols; }
    /// How well the symbols fit what was heard; more is better.
    [[nodiscard]] double fit() const;

private:
    using Soft = std::array<float, dsc::kSymbolBits>;

    /// Both copies of a symbol together, and how sure they are.
    struct Choice {
        int best = 0;
        int second = 0;
        float score = 0;
        float margin = 0;
        std::array<int, 2> copies{};  ///< Each by itself; lost if it fails its check.
        int plain = dsc::kLostSymbol; ///< A copy that passes with no bit in doubt.
    };

    [[nodiscard]] Choice choose(std::initializer_list<std::size_t> slots) const;
    void takeSymbol();
    void conclude(bool hasEnd);

    TonePair m_pair;
    std::int64_t m_phasedAt;
    double m_next; ///< The step of the next slot's first bit.
    /// They turn the two tones' levels into -1 for a zero and 1 for a one.
    float m_gain = 0;
    float m_offset = 0;
    std::vector<Soft> m_slots;
    std::vector<Choice> m_choices;
    dsc::Symbols m_symbols;
    State m_state = State::Reading;
};

} // namespace watchdeck::receiver
