#include "app/station/links/line_framer.h"

#include "core/base/text.h"
#include "core/codec/sit185/message.h"

#include <algorithm>

namespace watchdeck {
namespace {

/// Longer than any message, so that one cut by the limit is still found.
constexpr std::size_t kTailBytes = 1024;

} // namespace

void LineFramer::add(std::string_view bytes, Output& out)
{
    if (m_protocol->framing == Protocol::Framing::Packets) {
        for (const std::string& body : m_packets.add(bytes)) {
            out.lines.push_back(toHex(body));
        }
    }
    if (m_protocol->framing == Protocol::Framing::Messages) {
        gather(bytes, out);
    }
    while (!bytes.empty() && m_protocol->framing == Protocol::Framing::Lines) {
        const auto size = static_cast<std::size_t>(
            std::ranges::find_if(bytes, [](char c) { return c == '\n' || c == '\r'; }) -
            bytes.begin());
        extend(bytes.substr(0, size), out);
        if (size == bytes.size()) {
            return;
        }
        finish(out);
        bytes.remove_prefix(size + 1);
    }
}

void LineFramer::finish(Output& out)
{
    if (m_isOverlong) {
        rescueMessages(out);
    } else if (!m_line.empty()) {
        out.lines.push_back(m_line);
    }
    m_line.clear();
    m_isOverlong = false;
}

void LineFramer::pause(Output& out)
{
    if (m_isOverlong) {
        rescueMessages(out);
        return;
    }
    std::string_view rest = m_line;
    for (auto found = m_protocol->findMessage(rest); !found.empty();
         found = m_protocol->findMessage(rest)) {
        rest = {found.end(), rest.end()};
    }
    const bool isMessages = m_protocol->framing == Protocol::Framing::Messages;
    if (rest.empty() || (isMessages && sit185::isLastLine(rest))) {
        finish(out);
    }
}

void LineFramer::gather(std::string_view bytes, Output& out)
{
    for (const char byte : bytes) {
        const bool endsLine = byte == '\n' || byte == '\r';
        if (endsLine && m_line.empty()) {
            continue;
        }
        const std::size_t lineStart = endsLine ? m_line.find_last_of("\r\n") + 1 : m_line.size();
        m_line += byte;
        if (m_line.size() >= m_protocol->maxLineBytes ||
            (endsLine && sit185::isLastLine(std::string_view(m_line).substr(lineStart)))) {
            finish(out);
        }
    }
}

void LineFramer::extend(std::string_view bytes, Output& out)
{
    while (m_line.size() + bytes.size() > m_protocol->maxLineBytes) {
        const std::size_t room = m_protocol->maxLineBytes - m_line.size();
        m_line += bytes.substr(0, room);
        bytes.remove_prefix(room);
        out.overlongLines += m_isOverlong ? 0 : 1;
        m_isOverlong = true;
        rescueMessages(out);
        m_line.erase(0, m_line.size() - std::min(m_line.size(), kTailBytes));
    }
    m_line += bytes;
}

void LineFramer::rescueMessages(Output& out)
{
    std::string_view rest = m_line;
    for (auto found = m_protocol->findMessage(rest); !found.empty();
         found = m_protocol->findMessage(rest)) {
        out.lines.emplace_back(found);
        rest = {found.end(), rest.end()};
    }
    m_line.erase(0, m_line.size() - rest.size());
}

} // namespace watchdeck
