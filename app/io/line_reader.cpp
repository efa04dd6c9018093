#include "app/io/line_reader.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// The first CR or LF, or the size of the text. Short windows keep a file that has only one of the
/// two from being searched to its end for the other, line after line.
std::size_t findLineEnd(std::string_view text, std::size_t from)
{
    constexpr std::size_t windowBytes = 256;
    for (; from < text.size(); from += windowBytes) {
        const std::string_view window = text.substr(from, windowBytes);
        const std::size_t feed = window.find('\n');
        const std::size_t end = std::min(feed, window.substr(0, feed).find('\r'));
        if (end != std::string_view::npos) {
            return from + end;
        }
    }
    return text.size();
}

} // namespace

Result<LineReader> LineReader::open(const std::string& path)
{
    auto source = TextSource::open(path);
    if (!source) {
        return fail(source.error());
    }
    return LineReader(std::move(*source));
}

LineReader::LineReader(std::unique_ptr<TextSource> source)
    : m_source(std::move(source))
{
}

std::string_view LineReader::unread() const
{
    return std::string_view(m_buffer).substr(m_start);
}

void LineReader::fill()
{
    if (m_onWait) {
        m_onWait();
    }
    m_buffer.erase(0, std::exchange(m_start, 0));
    m_progressBeforeBlock = m_source->progress();
    const auto more = m_source->read(m_buffer);
    m_ended = !more || !*more;
    if (!more) {
        m_status = fail(more.error());
    }
}

std::string_view LineReader::peek()
{
    while (unread().empty() && !m_ended) {
        fill();
    }
    return unread();
}

std::string_view LineReader::peek(std::size_t count)
{
    while (unread().size() < count && !m_ended) {
        fill();
    }
    return unread().substr(0, count);
}

/// A line is given out at its CR, so that a pipe's is not kept waiting. The LF may follow, or CR LF
/// in a file that was converted twice.
void LineReader::skipRestOfLineEnd()
{
    while (!m_ended && (unread().empty() || unread() == "\r")) {
        fill();
    }
    if (unread().starts_with('\n')) {
        m_start += 1;
    } else if (unread().starts_with("\r\n")) {
        m_start += 2;
    }
}

std::optional<std::string_view> LineReader::next()
{
    if (std::exchange(m_afterReturn, false)) {
        skipRestOfLineEnd();
    }
    m_truncated = false;
    std::size_t length = 0;
    while (true) {
        length = findLineEnd(unread(), length);
        if (length > m_maxLineBytes) {
            m_start += length - m_maxLineBytes;
            length = m_maxLineBytes;
            m_truncated = true;
        }
        if (length < unread().size() || m_ended) {
            break;
        }
        fill();
    }
    const std::string_view text = unread();
    if (text.empty()) {
        return std::nullopt;
    }
    m_afterReturn = length < text.size() && text[length] == '\r';
    m_start += std::min(length + 1, text.size());
    return text.substr(0, length);
}

double LineReader::progress() const
{
    if (m_buffer.empty() || (m_ended && unread().empty())) {
        return m_ended ? 1 : m_progressBeforeBlock;
    }
    const double share = static_cast<double>(m_start) / static_cast<double>(m_buffer.size());
    return m_progressBeforeBlock + share * (m_source->progress() - m_progressBeforeBlock);
}

} // namespace watchdeck
