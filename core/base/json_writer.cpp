#include "core/base/json_writer.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace watchdeck {

namespace {

template <class Number>
void writeNumber(JsonWriter& writer, Number value)
{
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.begin(), digits.end(), value).ptr;
    writer.raw({digits.data(), end});
}

bool isPlain(char c)
{
    return c >= ' ' && c <= '~' && c != '"' && c != '\\';
}

} // namespace

void JsonWriter::string(std::string_view text)
{
    raw("\"");
    while (true) {
        const auto plain = static_cast<std::size_t>(
            std::ranges::find_if_not(text, [](char c) { return isPlain(c); }) - text.begin());
        m_out += text.substr(0, plain);
        text.remove_prefix(plain);
        if (text.empty()) {
            break;
        }
        const std::size_t length = utf8Length(text);
        if (text[0] == '"' || text[0] == '\\') {
            m_out += '\\';
            m_out += text[0];
        } else if (length == 1) {
            m_out += "\\u00" + toHex(text.substr(0, 1));
        } else {
            m_out += length == 0 ? "\uFFFD" : text.substr(0, length);
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    m_out += '"';
}

void JsonWriter::integer(std::int64_t value)
{
    writeNumber(*this, value);
}

void JsonWriter::number(double value)
{
    if (std::isfinite(value)) {
        writeNumber(*this, value);
    } else {
        raw("null");
    }
}

void JsonWriter::time(Time value)
{
    raw("\"");
    appendIsoTime(m_out, value);
    m_out += '"';
}

} // namespace watchdeck
