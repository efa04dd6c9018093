#include "app/io/text_source.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

namespace watchdeck {

namespace {

constexpr std::size_t kBlockBytes = 65536;
/// Enough to recognise any encoding.
constexpr std::size_t kSignatureBytes = 4;

std::string lastSystemError()
{
    return std::generic_category().message(errno);
}

} // namespace

Result<std::unique_ptr<TextSource>> TextSource::open(const std::string& path)
{
    const bool isInput = path == "-";
    const std::string name = isInput ? say("standard input") : path;
    const int descriptor = isInput ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                   : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0) {
        return fail("cannot open {}: {}", name, lastSystemError());
    }
    struct stat status{};
    const bool isFile = ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    auto source = std::make_unique<TextSource>(descriptor, name, isFile ? status.st_size : 0);
    if (S_ISDIR(status.st_mode)) {
        return fail("cannot read {}: it is a directory; name the files in it", name);
    }
    return source;
}

TextSource::TextSource(int descriptor, std::string name, std::uint64_t size)
    : m_descriptor(descriptor)
    , m_name(std::move(name))
    , m_size(size)
{
}

TextSource::~TextSource()
{
    if (m_gzip) {
        inflateEnd(m_gzip.get());
    }
    ::close(m_descriptor);
}

double TextSource::progress() const
{
    const std::uint64_t used = m_offset - m_packed.size();
    return m_size == 0 ? 0 : std::min(1.0, static_cast<double>(used) / static_cast<double>(m_size));
}

Result<bool> TextSource::readRaw(std::string& out)
{
    const std::size_t held = out.size();
    out.resize(held + kBlockBytes);
    ssize_t count = 0;
    while ((count = ::read(m_descriptor, out.data() + held, kBlockBytes)) < 0) {
        if (errno == EAGAIN) { // Standard input may be inherited in non-blocking mode.
            pollfd wanted{m_descriptor, POLLIN, 0};
            ::poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            out.resize(held);
            return fail("cannot read {}: {}", m_name, lastSystemError());
        }
    }
    out.resize(held + static_cast<std::size_t>(count));
    m_offset += static_cast<std::uint64_t>(count);
    return count > 0;
}

Result<bool> TextSource::inflateInto(std::string& out)
{
    if (m_packed.empty() && !m_outputWaiting) {
        auto more = readRaw(m_packed);
        if (more && !*more && !m_betweenMembers) {
            return fail("cannot read all of {}: the gzip data is cut short", m_name);
        }
        if (!more || !*more) {
            return more;
        }
    }
    if (m_betweenMembers) { // Archivers pad with zeros.
        m_packed.erase(0, m_packed.find_first_not_of('\0'));
        if (m_packed.empty()) {
            return true;
        }
    }
    const std::size_t held = out.size();
    out.resize(held + kBlockBytes);
    m_gzip->next_in = reinterpret_cast<Bytef*>(m_packed.data());
    m_gzip->avail_in = static_cast<uInt>(m_packed.size());
    m_gzip->next_out = reinterpret_cast<Bytef*>(out.data() + held);
    m_gzip->avail_out = kBlockBytes;
    const int status = inflate(m_gzip.get(), Z_NO_FLUSH);
    out.resize(out.size() - m_gzip->avail_out);
    m_packed.erase(0, m_packed.size() - m_gzip->avail_in);
    m_betweenMembers = status == Z_STREAM_END;
    m_outputWaiting = m_gzip->avail_out == 0 && !m_betweenMembers;
    if (m_betweenMembers) {
        inflateReset(m_gzip.get());
    } else if (status != Z_OK && status != Z_BUF_ERROR) {
        return fail("cannot read all of {}: the gzip data is damaged ({})", m_name,
                    m_gzip->msg ? m_gzip->msg : zError(status));
    }
    return true;
}

Result<bool> TextSource::readUnpacked(std::string& out)
{
    if (m_started) {
        return m_gzip ? inflateInto(out) : readRaw(out);
    }
    auto more = readRaw(m_packed);
    m_started = m_packed.size() >= 2 || !more || !*more;
    if (m_packed.starts_with("\x1F\x8B")) {
        m_gzip = std::make_unique<z_stream>();
        if (inflateInit2(m_gzip.get(), MAX_WBITS + 16) != Z_OK) {
            return fail("cannot read {}: there is no memory to unpack it", m_name);
        }
    } else if (m_started) {
        out += std::exchange(m_packed, {});
    }
    return more;
}

void TextSource::detectEncoding()
{
    // Without a mark, UTF-16 shows as letters with a zero byte between them.
    const auto zerosFrom = [&](std::size_t first) {
        const std::size_t count = std::min<std::size_t>(m_undecoded.size(), 32);
        for (std::size_t at = 0; at < count; ++at) {
            if ((m_undecoded[at] == 0) != (at % 2 == first)) {
                return false;
            }
        }
        return count >= kSignatureBytes;
    };
    if (zerosFrom(0) || zerosFrom(1)) {
        m_undecoded.insert(0, m_undecoded[0] == 0 ? "\xFE\xFF" : "\xFF\xFE");
    }
    const bool wide = m_undecoded.starts_with("\xFF\xFE") || m_undecoded.starts_with("\xFE\xFF");
    m_encoding = wide ? Encoding::Utf16 : Encoding::Bytes;
    if (m_undecoded.starts_with("\xEF\xBB\xBF")) {
        m_undecoded.erase(0, 3);
    }
}

Result<bool> TextSource::read(std::string& text)
{
    if (m_encoding == Encoding::Bytes) {
        return readUnpacked(text);
    }
    auto more = readUnpacked(m_undecoded);
    const bool last = !more || !*more;
    if (m_encoding == Encoding::Unknown && (last || m_undecoded.size() >= kSignatureBytes)) {
        detectEncoding();
    }
    if (m_encoding == Encoding::Bytes) {
        text += std::exchange(m_undecoded, {});
    } else if (m_encoding == Encoding::Utf16) {
        // Half a unit, or half a surrogate pair, waits for the next block.
        std::size_t whole = m_undecoded.size() / 2 * 2;
        const char high = m_undecoded[whole - (m_undecoded[0] == '\xFE' ? 2 : 1)];
        whole -= !last && (high & 0xFC) == 0xD8 ? 2 : 0;
        text += decodeTextFile(std::string_view(m_undecoded).substr(0, whole));
        m_undecoded.erase(2, whole - 2);
    }
    return more;
}

} // namespace watchdeck
