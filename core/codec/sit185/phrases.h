#pragma once

#include "core/codec/sit185/message.h"

/// Finding things in what plainText() gives.
namespace watchdeck::sit185 {

/// What follows a phrase, if the text starts with it. A blank in the phrase stands for any run of
/// blanks, line ends and punctuation, or none; the phrase must not stop inside a word.
[[nodiscard]] std::optional<std::string_view> skip(std::string_view text, std::string_view phrase);
/// What follows the first place at which the phrase starts a word.
[[nodiscard]] std::optional<std::string_view> after(std::string_view text, std::string_view phrase);
/// The same for the first of these phrases that the text has.
[[nodiscard]] std::optional<std::string_view>
afterAny(std::string_view text, std::initializer_list<std::string_view> phrases);
[[nodiscard]] bool startsWord(std::string_view text, std::size_t at);
[[nodiscard]] std::string_view skipGap(std::string_view text);

/// Each takes what it reads, and the gap before it, off the front of the text.
[[nodiscard]] std::string_view takeWord(std::string_view& text);
[[nodiscard]] std::optional<double> takeNumber(std::string_view& text);
/// `08 JUN 24 1200`.
[[nodiscard]] std::optional<Time> takeTime(std::string_view& text);
/// `04 57.13 S 121 59.27 E`.
[[nodiscard]] std::optional<Position> takePosition(std::string_view& text);
/// 15 or 23 digits, perhaps in groups.
[[nodiscard]] std::string takeHexId(std::string_view& text);

inline constexpr auto kMonths = std::to_array<std::string_view>(
    {"JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"});

} // namespace watchdeck::sit185
