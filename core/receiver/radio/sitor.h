#pragma once

#include "core/receiver/radio/tone_bank.h"

#include <optional>
#include <string>

/// The telex of NAVTEX: ITU-R M.476 in its broadcast mode, where each character is sent twice.
namespace watchdeck::receiver {

/// Every character has four ones among seven bits. The first to be sent is the lowest.
struct SitorCode {
    unsigned bits = 0;
    char letter = 0;
    char figure = 0;
};

[[nodiscard]] std::span<const SitorCode> sitorCodes();
inline constexpr unsigned kSitorLetters = 0x5A;
inline constexpr unsigned kSitorFigures = 0x36;
/// Between messages, the first is in the place of first copies and the second in that of repeats.
inline constexpr std::array<unsigned, 2> kSitorPhasing{0x66, 0x0F};

/// Finds the signal in a narrow bank, and follows it.
class SitorReader {
public:
    /// After each step of the bank. Appends text, with `*` for a character that is lost.
    void step(const ToneBank& bank, std::string& out);

private:
    struct Lock {
        TonePair pair;
        double next = 0; ///< The step of the next first copy's first bit.
    };

    void search(const ToneBank& bank);
    void read(const ToneBank& bank, std::string& out);
    void lose(std::string& out);

    std::optional<Lock> m_lock;
    std::int64_t m_readTo = 0;
    std::uint32_t m_agreed = 0; ///< A bit for each recent character whose copies agreed.
    std::string m_unsure;       ///< Held back until it is known that the signal goes on.
    bool m_isFigures = false;
    bool m_isMidLine = false;
};

} // namespace watchdeck::receiver
