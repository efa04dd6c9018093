#include "app/plugins/file/followed_file.h"

#include "app/plugins/common/retry.h"

#include <QFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace watchdeck::plugin {
namespace {

constexpr qint64 kRememberedBytes = 256;

std::optional<QStringDecoder> utf16Decoder(const QByteArray& head)
{
    if (head.startsWith("\xFF\xFE")) {
        return QStringDecoder(QStringDecoder::Utf16LE);
    }
    if (head.startsWith("\xFE\xFF")) {
        return QStringDecoder(QStringDecoder::Utf16BE);
    }
    return std::nullopt;
}

} // namespace

FollowedFile::FollowedFile(const QString& path)
    : m_path(QFile::encodeName(path))
    , m_descriptor(open(m_path.constData(), O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY))
{
    struct stat status{};
    if (m_descriptor < 0 || fstat(m_descriptor, &status) != 0) {
        m_error = qt_error_string(errno);
    } else if (!S_ISREG(status.st_mode) && !S_ISFIFO(status.st_mode)) {
        m_error = tr("Neither a file nor a named pipe");
    }
    m_isRegular = S_ISREG(status.st_mode);
}

FollowedFile::~FollowedFile()
{
    if (m_descriptor >= 0) {
        close(m_descriptor);
    }
}

QByteArray FollowedFile::read()
{
    QByteArray bytes(kChunkBytes, Qt::Uninitialized);
    const ssize_t size = ::read(m_descriptor, bytes.data(), kChunkBytes);
    if (size < 0 && errno != EAGAIN && errno != EINTR) {
        m_error = qt_error_string(errno);
    }
    if (size <= 0) {
        return {};
    }
    bytes.resize(size);
    m_lastBytes = (m_lastBytes + bytes.right(kRememberedBytes)).right(kRememberedBytes);
    if (std::exchange(m_offset, m_offset + size) == 0) {
        m_decoder = utf16Decoder(bytes);
        if (bytes.startsWith("\xEF\xBB\xBF")) {
            bytes.remove(0, 3);
        }
    }
    return m_decoder ? QString(m_decoder->decode(bytes)).toUtf8() : bytes;
}

void FollowedFile::skipToEnd()
{
    if (m_isRegular) {
        m_decoder = utf16Decoder(readAt(0, 2));
        m_offset = lseek(m_descriptor, 0, SEEK_END);
        const qint64 size = std::min(m_offset, kRememberedBytes);
        m_lastBytes = readAt(m_offset - size, size);
    }
}

bool FollowedFile::wasRewritten() const
{
    // Comparing sizes would miss a file that has already grown past the old end again.
    return m_isRegular && readAt(m_offset - m_lastBytes.size(), m_lastBytes.size()) != m_lastBytes;
}

bool FollowedFile::wasReplaced() const
{
    struct stat named{};
    struct stat opened{};
    return stat(m_path.constData(), &named) != 0 || fstat(m_descriptor, &opened) != 0 ||
           named.st_ino != opened.st_ino || named.st_dev != opened.st_dev;
}

QByteArray FollowedFile::readAt(qint64 offset, qint64 size) const
{
    QByteArray bytes(size, Qt::Uninitialized);
    bytes.resize(std::max<ssize_t>(0, pread(m_descriptor, bytes.data(), size, offset)));
    return bytes;
}

} // namespace watchdeck::plugin
