#include "app/station/incident/incident_writer.h"

#include <zlib.h>

namespace watchdeck {

namespace {

constexpr std::size_t kBlockBytes = std::size_t{1} << 18;
/// Twice as fast as the usual level, for a file that is a tenth larger.
constexpr int kLevel = 3;
constexpr int kGzipWindow = 15 + 16;

} // namespace

IncidentWriter::IncidentWriter(const QString& path)
    : m_file(path)
{
    if (!m_file.open(QIODevice::WriteOnly)) {
        noteFailure();
    } else if (path.endsWith(".gz", Qt::CaseInsensitive)) {
        m_gzip = std::make_unique<z_stream>();
        if (deflateInit2(m_gzip.get(), kLevel, Z_DEFLATED, kGzipWindow, 8, Z_DEFAULT_STRATEGY) !=
            Z_OK) {
            m_status = fail("there is no memory to pack {}", path.toStdString());
        }
    }
}

IncidentWriter::~IncidentWriter()
{
    if (m_gzip) {
        deflateEnd(m_gzip.get());
    }
}

void IncidentWriter::addLine(std::string_view json)
{
    m_buffer.append(json).push_back('\n');
    if (m_buffer.size() >= kBlockBytes) {
        flush(false);
    }
}

void IncidentWriter::addLine(std::string_view key, std::string_view json)
{
    m_buffer.append("{\"").append(key).append("\":").append(json);
    addLine("}");
}

void IncidentWriter::flush(bool isLast)
{
    if (!m_gzip) {
        write(m_buffer);
    } else if (m_status) {
        m_gzip->next_in = reinterpret_cast<Bytef*>(m_buffer.data());
        m_gzip->avail_in = static_cast<uInt>(m_buffer.size());
        std::string packed(kBlockBytes, '\0');
        for (bool isFull = true; isFull; isFull = m_gzip->avail_out == 0) {
            m_gzip->next_out = reinterpret_cast<Bytef*>(packed.data());
            m_gzip->avail_out = static_cast<uInt>(packed.size());
            deflate(m_gzip.get(), isLast ? Z_FINISH : Z_NO_FLUSH);
            write(std::string_view(packed).substr(0, packed.size() - m_gzip->avail_out));
        }
    }
    m_buffer.clear();
}

void IncidentWriter::write(std::string_view bytes)
{
    if (m_status &&
        m_file.write(bytes.data(), static_cast<qint64>(bytes.size())) != std::ssize(bytes)) {
        noteFailure();
    }
    m_size += std::ssize(bytes);
}

void IncidentWriter::noteFailure()
{
    m_status = fail("{} cannot be written: {}", m_file.fileName().toStdString(),
                    m_file.errorString().toStdString());
}

Result<std::int64_t> IncidentWriter::commit()
{
    flush(true);
    if (m_status && (!m_file.flush() || !m_file.commit())) {
        noteFailure();
    }
    return m_status.map([this] { return m_size; });
}

} // namespace watchdeck
