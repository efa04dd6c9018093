#pragma once

#include <string>
#include <string_view>

namespace watchdeck::sit185 {

/// Stands for a paragraph's number.
inline constexpr char kParagraph = '\f';

/// A file or a paste as ASCII capitals with single blanks, and LF at the end of each line. The
/// dress of e-mail, HTML and RTF is taken off.
[[nodiscard]] std::string plainText(std::string_view bytes);

} // namespace watchdeck::sit185
