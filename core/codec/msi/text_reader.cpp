#include "core/codec/msi/text_reader.h"

#include "core/base/text.h"
#include "core/codec/msi/egc_header.h"
#include <algorithm>
#include <utility>

namespace watchdeck::msi {

namespace {

constexpr auto kNone = std::string_view::npos;

/// Where `ZCZC` is, with at most one of its letters lost.
std::size_t findStart(std::string_view line)
{
    if (const auto whole = line.rfind("ZCZC"); whole != kNone) {
        return whole;
    }
    for (std::size_t at = 0; at + 4 <= line.size(); ++at) {
        const std::string_view four = line.substr(at, 4);
        if (std::ranges::count_if(four, isErrorMark) == 1 &&
            std::ranges::equal(four, std::string_view("ZCZC"), [](char got, char wanted) {
                return got == wanted || isErrorMark(got);
            })) {
            return at;
        }
    }
    return kNone;
}

/// Takes B1 to B4 from what follows `ZCZC`.
std::string takeId(std::string_view& rest)
{
    rest = trim(rest);
    if (rest.size() > 4 && isErrorMark(rest[0]) && rest[4] != ' ') {
        rest.remove_prefix(1); // The blank was lost.
    }
    std::string id = toUpper(rest.substr(0, 4));
    if (id.size() < 2 || id.find(' ') != kNone ||
        (rest.size() > 4 && rest[4] > '9' && id[3] > '9')) {
        return {};
    }
    rest = trim(rest.substr(id.size()));
    id.resize(4, '*');
    for (std::size_t at = 0; at < id.size(); ++at) {
        const bool fits = at < 2 ? id[at] >= 'A' && id[at] <= 'Z' : isDigits(id.substr(at, 1));
        id[at] = fits ? id[at] : '*';
    }
    return id;
}

/// `NNN`, `NN*N` and their like, alone on a line.
bool isBrokenEnd(std::string_view line)
{
    return line.size() >= 3 && line.size() <= 5 && line.find_first_not_of("N*_") == kNone &&
           std::ranges::count(line, 'N') >= 2;
}

/// Noise between messages is not worth keeping; a message whose header was lost is.
bool isWorthKeeping(const Message& message)
{
    const auto letters =
        std::ranges::count_if(toUpper(message.text), [](char c) { return c >= 'A' && c <= 'Z'; });
    return (letters >= 20 && message.errorRate() <= 0.33) ||
           toUpper(message.text).find("MAYDAY") != kNone;
}

} // namespace

std::string plainText(std::string_view bytes)
{
    std::string text = isUtf8(bytes) ? std::string(bytes) : std::string();
    for (const char byte : text.empty() ? bytes : std::string_view()) {
        appendUtf8(text, static_cast<unsigned char>(byte));
    }
    // Printers are also sent bells, form feeds and padding.
    std::erase_if(text,
                  [](char c) { return c == '\0' || c == '\a' || c == '\f' || (c > 0 && c <= 4); });
    std::ranges::replace_if(
        text, [](char c) { return c >= 0 && c < ' ' && c != '\t' && c != '\r' && c != '\n'; }, '*');
    return text;
}

bool isLastLine(std::string_view line)
{
    return trim(line).ends_with("NNNN");
}

bool looksLikeNavtex(std::string_view line)
{
    const auto start = findStart(line);
    std::string_view rest = start == kNone ? "" : line.substr(start + 4);
    const std::string id = takeId(rest);
    return !id.empty() && std::ranges::count(id, '*') <= 1;
}

bool looksLikeEgc(std::string_view line)
{
    const std::string capitals = toUpper(trim(line));
    return capitals == "ZCZC" || startsPrintout(capitals) || startsWithDate(capitals) ||
           capitals.starts_with("NAVAREA ") || capitals.starts_with("CODE:");
}

void TextReader::add(std::string_view line, std::vector<Message>& out)
{
    const std::string text = plainText(line);
    m_medium == Medium::Navtex ? addNavtex(text, out) : addEgc(text, out);
}

void TextReader::addNavtex(std::string_view line, std::vector<Message>& out)
{
    if (const auto start = findStart(line); start != kNone) {
        if (const auto before = trim(line.substr(0, start)); m_message && before.size() > 2) {
            append(before, out);
        }
        finish(out);
        line.remove_prefix(start + 4);
        m_message = Message{.id = takeId(line)};
        m_hasHeader = true;
        if (line.empty()) {
            return;
        }
    }
    if (m_message && isBrokenEnd(trim(line))) {
        end(trim(line).starts_with("NNNN"), out);
    } else {
        append(line, out);
    }
}

void TextReader::addEgc(std::string_view line, std::vector<Message>& out)
{
    const std::string capitals = toUpper(trim(line));
    const bool isStart = capitals.starts_with("ZCZC");
    const bool isPrintout = startsPrintout(capitals);
    if (m_message && m_hasBody) {
        const std::string_view sofar = trim(m_message->text);
        const bool isBare = !m_hasHeader && !m_isFromTerminal;
        if (isStart || isPrintout ||
            (isBare && startsWithDate(capitals) &&
             (sofar.ends_with('.') || sofar.ends_with('/') || m_message->text.ends_with("\n\n")))) {
            finish(out);
        }
    }
    if (!capitals.empty() && !m_message) {
        m_message = Message{.medium = Medium::Egc};
    }
    if (m_message) {
        m_hasHeader = m_hasHeader || isStart;
        m_isFromTerminal = m_isFromTerminal || isPrintout;
        const bool isHeading = readEgcHeader(capitals, !m_hasBody, *m_message);
        m_hasBody =
            m_hasBody || (!isHeading && !isStart && capitals.find_first_not_of("-=*_ ") != kNone);
        append(line, out);
    }
}

void TextReader::append(std::string_view line, std::vector<Message>& out)
{
    if (!m_message && trim(line).empty()) {
        return;
    }
    if (!m_message) {
        m_message = Message{.medium = m_medium};
    }
    while (m_message->text.size() + line.size() > Message::kMaxBytes) {
        std::size_t room = m_message->text.empty() ? Message::kMaxBytes : 0;
        while (room > 0 && utf8Length(line.substr(room)) == 0) {
            --room;
        }
        Message part = *m_message;
        part.text = std::exchange(m_message->text, {}).append(line.substr(0, room));
        part.isCut = m_message->isCut = true;
        out.push_back(std::move(part));
        line.remove_prefix(room);
    }
    const bool isLast = isLastLine(line);
    m_message->text.append(isLast && m_medium == Medium::Navtex ? line.substr(0, line.rfind("NNNN"))
                                                                : line) += '\n';
    if (isLast) {
        end(true, out);
    }
}

void TextReader::finish(std::vector<Message>& out)
{
    if (m_message) {
        end(m_medium == Medium::Egc && !m_hasHeader, out);
    }
}

void TextReader::end(bool isWhole, std::vector<Message>& out)
{
    Message message = *std::exchange(m_message, {});
    message.text = trim(message.text);
    const bool isHeadless = m_medium == Medium::Navtex && !m_hasHeader;
    message.isCut = message.isCut || !isWhole || isHeadless;
    if (isHeadless ? isWorthKeeping(message)
                   : m_medium == Medium::Navtex || m_hasBody || message.priority) {
        out.push_back(std::move(message));
    }
    m_hasHeader = m_hasBody = m_isFromTerminal = false;
}

} // namespace watchdeck::msi
