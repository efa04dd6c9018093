#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace watchdeck {

/// Gives the officer's words for an English text, or nothing if it has none. Any thread calls it.
using Translator = std::string (*)(std::string_view english);
/// Null is English.
void setTranslator(Translator translator);

/// Marks a text for the catalogues where it cannot be translated yet, as in a table of constants.
[[nodiscard]] constexpr const char* phrase(const char* english)
{
    return english;
}

/// Marks what looks like prose and is never translated: words of a protocol, a format or the radio.
[[nodiscard]] constexpr const char* verbatim(const char* text)
{
    return text;
}

/// A `phrase` in the officer's language. Never give it text from outside.
[[nodiscard]] std::string translated(std::string_view english);

[[nodiscard]] std::string formatTranslated(fmt::string_view format, fmt::format_args args);

/// `fmt::format` in the officer's language.
template <class... Args>
[[nodiscard]] std::string say(fmt::format_string<Args...> format, Args&&... args)
{
    return formatTranslated(format, fmt::make_format_args(args...));
}

/// While one lives, its thread writes English, nautical miles, knots, and degrees and minutes: for
/// what is read out on the radio, sent to another service, or parsed.
class StandardWords {
public:
    StandardWords();
    ~StandardWords();
    StandardWords(const StandardWords&) = delete;
    StandardWords& operator=(const StandardWords&) = delete;

    [[nodiscard]] static bool apply();
};

} // namespace watchdeck
