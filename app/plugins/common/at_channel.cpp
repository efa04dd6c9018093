#include "app/plugins/common/at_channel.h"

#include <QtEndian>

namespace watchdeck::plugin {
namespace {

constexpr qsizetype kMaxLineBytes = 4096;
constexpr qsizetype kMaxReplyLines = 2048;
/// The first byte of a length of up to 2047, which no line starts with.
constexpr uchar kHighestLengthByte = 7;

} // namespace

QList<int> AtChannel::Reply::numbers(const QByteArray& prefix) const
{
    for (const QByteArray& line : lines) {
        if (line.startsWith(prefix)) {
            return numbersIn(line);
        }
    }
    return {};
}

QList<int> AtChannel::numbersIn(const QByteArray& line)
{
    QList<int> numbers;
    for (const QByteArray& field : line.mid(line.indexOf(':') + 1).split(',')) {
        bool isNumber = false;
        const int number = field.trimmed().toInt(&isNumber);
        numbers += isNumber ? number : -1;
    }
    return numbers;
}

AtChannel::AtChannel(const QVariantMap& settings, Events events)
    : m_events(std::move(events))
    , m_line(settings, {.opened = m_events.opened,
                        .received =
                            [this](const QByteArray& bytes) {
                                m_unread += bytes;
                                while (takeSome()) {
                                }
                            },
                        .lost =
                            [this](const QString& cause) {
                                m_timeout.stop();
                                m_queue.clear();
                                m_unread.clear();
                                m_events.lost(cause);
                            }})
{
    m_timeout.setSingleShot(true);
    m_timeout.callOnTimeout([this] {
        const QByteArray& text = m_queue.front().command.text;
        fail(tr("The modem does not answer %1. Check its power, cable and speed")
                 .arg(QString::fromLatin1(text.mid(text.indexOf("AT")))));
    });
}

void AtChannel::run(Command command, Handler handler)
{
    m_queue.push_back({std::move(command), std::move(handler)});
    if (m_queue.size() == 1) {
        begin();
    }
}

void AtChannel::begin()
{
    m_reply = {};
    m_timeout.start(m_queue.front().command.timeout);
    m_line.write(m_queue.front().command.text + '\r');
}

bool AtChannel::takeSome()
{
    if (m_unread.isEmpty()) {
        return false;
    }
    const Command* command = isIdle() ? nullptr : &m_queue.front().command;
    if (command && command->isBinary && m_reply.binary.isEmpty() &&
        static_cast<uchar>(m_unread.front()) <= kHighestLengthByte) {
        const qsizetype size =
            m_unread.size() < 2 ? 4 : qFromBigEndian<quint16>(m_unread.constData()) + 4;
        if (m_unread.size() < size) {
            return false;
        }
        m_reply.binary = m_unread.first(size);
        m_unread.remove(0, size);
        return true;
    }
    // This prompt alone has no line end.
    if (command && command->prompt == ">" && m_unread.startsWith('>')) {
        m_unread.remove(0, 1);
        prompted();
        return true;
    }
    const qsizetype size = std::ranges::find_if(std::as_const(m_unread),
                                                [](char c) { return c == '\r' || c == '\n'; }) -
                           m_unread.cbegin();
    if (size == m_unread.size()) {
        m_unread = m_unread.right(kMaxLineBytes);
        return false;
    }
    const QByteArray line = m_unread.first(std::min(size, kMaxLineBytes)).trimmed();
    m_unread.remove(0, size + 1);
    if (!line.isEmpty() && !m_events.isNotice(line) && !isIdle()) {
        takeLine(line);
    }
    return true;
}

void AtChannel::takeLine(const QByteArray& line)
{
    const Command& command = m_queue.front().command;
    if (line == command.prompt) {
        prompted();
    } else if (line == "OK") {
        if (command.expects.isEmpty() || !m_reply.numbers(command.expects).isEmpty()) {
            end({});
        }
    } else if (line == "ERROR" || line.startsWith("+CMS ERROR") || line.startsWith("+CME ERROR") ||
               line == command.fatalLine) {
        end(line);
    } else if (m_reply.lines.size() < kMaxReplyLines) {
        m_reply.lines += line;
    }
}

void AtChannel::prompted()
{
    Command& command = m_queue.front().command;
    command.prompt.clear();
    m_line.write(QByteArray(command.data));
}

void AtChannel::end(const QByteArray& error)
{
    m_timeout.stop();
    Reply reply = std::exchange(m_reply, {});
    reply.error = error;
    const Handler handler = std::move(m_queue.front().handler);
    m_queue.pop_front();
    if (!isIdle()) {
        begin();
    }
    if (handler) {
        handler(reply);
    }
}

} // namespace watchdeck::plugin
