#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace watchdeck::anonymous {

/// A run of letters and digits in a text.
struct Word {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string key; ///< In capitals and without accents, as a radio would send it.
};

[[nodiscard]] std::vector<Word> wordsOf(std::string_view text);
/// The keys of its words with blanks between: the same however a name is spelt.
[[nodiscard]] std::string keyOf(std::string_view text);

/// True for a word that the watch reads or writes itself, or that names nobody. A vessel may be
/// called TEST, and `SART TEST` must still be a test.
[[nodiscard]] bool isCommon(std::string_view key);
/// In capitals if that is.
[[nodiscard]] std::string inCaseOf(std::string_view written, const std::string& standIn);
[[nodiscard]] bool isHex(std::string_view key);
[[nodiscard]] std::string digitsIn(std::string_view text);
/// Puts `digits` in the places of the text's last digits.
[[nodiscard]] std::string withLastDigits(std::string_view text, std::string_view digits);

} // namespace watchdeck::anonymous
