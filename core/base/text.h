#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace watchdeck {

/// Without leading and trailing ASCII white space.
[[nodiscard]] std::string_view trim(std::string_view text);
[[nodiscard]] std::string toUpper(std::string_view text);
[[nodiscard]] std::string toLower(std::string_view text);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);

/// True if the text is one or more decimal digits.
[[nodiscard]] bool isDigits(std::string_view text);

/// The whole text as a number, whatever the locale. Infinities and NaN are refused.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);
[[nodiscard]] std::optional<std::int64_t> parseInteger(std::string_view text);

[[nodiscard]] std::string toHex(std::string_view bytes);
/// Either case; blanks between bytes are allowed.
[[nodiscard]] std::optional<std::string> fromHex(std::string_view hex);

/// The length of the well-formed UTF-8 character that starts the text, or 0.
[[nodiscard]] std::size_t utf8Length(std::string_view text);
[[nodiscard]] bool isUtf8(std::string_view text);
void appendUtf8(std::string& out, char32_t character);

/// A whole text file as UTF-8 with no byte-order mark, whether it was saved as UTF-8, UTF-16 or
/// Latin-1.
[[nodiscard]] std::string decodeTextFile(std::string_view bytes);

/// Outside bytes made fit for a message or a label: anything but printable ASCII becomes `\xNN`,
/// and the text is cut with `...` after `limit` bytes.
[[nodiscard]] std::string printable(std::string_view bytes, std::size_t limit = 200);

} // namespace watchdeck
