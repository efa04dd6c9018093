#include "core/codec/sit185/plain_text.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace watchdeck::sit185 {

namespace {

constexpr auto kNone = std::string_view::npos;

std::string replaced(std::string_view text, std::string_view from, std::string_view to)
{
    std::string out;
    for (std::size_t at = text.find(from); at != kNone; at = text.find(from)) {
        out.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return out.append(text);
}

std::string withLineFeeds(std::string_view text)
{
    return replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
}

std::string fromQuotedPrintable(std::string_view text)
{
    const std::string joined = replaced(text, "=\n", "");
    std::string out;
    for (std::size_t at = 0; at < joined.size(); ++at) {
        const auto byte = joined[at] == '=' ? fromHex(joined.substr(at + 1, 2)) : std::nullopt;
        const bool isCoded = byte && byte->size() == 1;
        out += isCoded ? byte->front() : joined[at];
        at += isCoded ? 2 : 0;
    }
    return out;
}

/// Each part of an e-mail that says it is in base 64 is replaced by its text.
std::string fromBase64Parts(std::string_view text)
{
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    std::string out;
    std::string part;
    bool isAnnounced = false;
    bool isInPart = false;
    unsigned bits = 0;
    int count = 0;
    for (const std::string_view raw : split(text, '\n')) {
        const std::string_view line = trim(raw);
        if (isInPart && line.find_first_not_of(digits) == kNone) {
            for (const char digit : line.substr(0, line.find('='))) {
                bits = bits << 6 | static_cast<unsigned>(digits.find(digit));
                if (count += 6; count >= 8) {
                    count -= 8;
                    part += static_cast<char>(bits >> count);
                }
            }
            continue;
        }
        out.append(decodeTextFile(std::exchange(part, {}))).append(isInPart ? "\n" : "");
        out.append(raw).append("\n");
        count = 0;
        isInPart = isAnnounced && line.empty();
        isAnnounced =
            (isAnnounced && !isInPart) || toLower(line) == "content-transfer-encoding: base64";
    }
    return out + decodeTextFile(part);
}

std::string withoutTags(std::string_view text)
{
    std::string out;
    for (std::size_t open = text.find('<'); open != kNone; open = text.find('<')) {
        const std::size_t close = text.find_first_of("<>", open + 1);
        const bool isTag = close != kNone && text[close] == '>';
        out += text.substr(0, open);
        const std::string_view tag = text.substr(open + 1);
        const auto isAny = [&](auto... names) { return (tag.starts_with(names) || ...); };
        out += isTag && isAny("BR", "/P", "/DIV", "/TR") ? "\n" : "";
        out += !isTag || isAny("/TD") ? " " : "";
        text.remove_prefix((isTag ? close : open) + 1);
    }
    return replaced(replaced(out.append(text), "&NBSP;", " "), "&GT;", ">");
}

std::string withoutRtfControls(std::string_view text)
{
    std::string out;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\\') {
            out += text[at] == '{' || text[at] == '}' || text[at] == '\n' ? "" : text.substr(at, 1);
            continue;
        }
        const std::size_t end = std::min(text.find_first_of(" \\{}\n", at + 1), text.size());
        const std::string_view word = text.substr(at + 1, end - at - 1);
        out += word.empty() || word == "PAR" || word == "LINE" ? "\n" : "";
        out += word == "TAB" || word.starts_with('\'') ? " " : "";
        out += word.starts_with('\'') ? word.substr(std::min<std::size_t>(3, word.size())) : "";
        at = end < text.size() && text[end] == ' ' ? end : end - 1;
    }
    return out;
}

/// Degree signs, hard blanks and the like all become a blank.
void appendLine(std::string& out, std::string_view raw)
{
    std::string line;
    for (const char character : raw) {
        const bool isBlank = character <= ' ' || character > '~';
        const bool isQuote = line.empty() && (character == '>' || character == '|');
        if (!isQuote && (!isBlank || (!line.empty() && line.back() != ' '))) {
            line += isBlank ? ' ' : character;
        }
    }
    std::string_view rest = trim(line);
    const std::size_t stop = rest.find_first_of(".)");
    if (stop <= 2 && isDigits(rest.substr(0, stop)) && !isDigits(rest.substr(stop + 1, 1))) {
        out += kParagraph;
        rest = trim(rest.substr(stop + 1));
    }
    out.append(rest).append("\n");
}

} // namespace

std::string plainText(std::string_view bytes)
{
    std::string text = withLineFeeds(decodeTextFile(bytes));
    const bool isQuoted = toLower(text).find(verbatim("encoding: quoted-printable")) != kNone;
    text = fromBase64Parts(text);
    text = toUpper(withLineFeeds(isQuoted ? fromQuotedPrintable(text) : text));
    if (text.starts_with("{\\RTF")) {
        text = withoutRtfControls(text);
    } else if (text.find("</") != kNone || text.find("<BR") != kNone) {
        text = withoutTags(text);
    }
    for (const char* dash : {"\u2010", "\u2011", "\u2013", "\u2014", "\u2212"}) {
        text = replaced(text, dash, "-");
    }
    std::string plain;
    for (const std::string_view line : split(text, '\n')) {
        appendLine(plain, line);
    }
    return plain;
}

} // namespace watchdeck::sit185
