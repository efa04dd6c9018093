#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QStringDecoder>

#include <optional>

namespace watchdeck::plugin {

/// A file or named pipe that another program may be writing. No call waits for the writer.
class FollowedFile {
    Q_DECLARE_TR_FUNCTIONS(FollowedFile)

public:
    explicit FollowedFile(const QString& path);
    ~FollowedFile();
    Q_DISABLE_COPY_MOVE(FollowedFile)

    /// Why the file could not be opened or read; empty if all is well.
    [[nodiscard]] const QString& error() const { return m_error; }
    /// The next bytes, UTF-16 turned into UTF-8; none at the end.
    [[nodiscard]] QByteArray read();
    void skipToEnd();
    /// What was read is no longer there: the file was truncated or written over.
    [[nodiscard]] bool wasRewritten() const;
    /// The path now names another file, or none.
    [[nodiscard]] bool wasReplaced() const;

private:
    [[nodiscard]] QByteArray readAt(qint64 offset, qint64 size) const;

    QByteArray m_path;
    int m_descriptor;
    bool m_isRegular = false;
    QString m_error;
    qint64 m_offset = 0;
    QByteArray m_lastBytes;
    std::optional<QStringDecoder> m_decoder;
};

} // namespace watchdeck::plugin
