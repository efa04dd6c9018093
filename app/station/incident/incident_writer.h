#pragma once

#include "core/base/result.h"

#include <QSaveFile>

#include <memory>

struct z_stream_s;

namespace watchdeck {

/// Lines into a file, which is gzipped if its name ends in `.gz`. Nothing stands under that name,
/// and an older file is untouched, until commit(). The first failure sticks.
class IncidentWriter {
public:
    explicit IncidentWriter(const QString& path);
    IncidentWriter(const IncidentWriter&) = delete;
    IncidentWriter& operator=(const IncidentWriter&) = delete;
    ~IncidentWriter();

    void addLine(std::string_view json);
    /// `{"key":json}`.
    void addLine(std::string_view key, std::string_view json);
    [[nodiscard]] const Result<void>& status() const { return m_status; }
    /// Returns the size of the file.
    [[nodiscard]] Result<std::int64_t> commit();

private:
    void flush(bool isLast);
    void write(std::string_view bytes);
    void noteFailure();

    QSaveFile m_file;
    std::unique_ptr<z_stream_s> m_gzip;
    std::string m_buffer;
    std::int64_t m_size = 0;
    Result<void> m_status;
};

} // namespace watchdeck
