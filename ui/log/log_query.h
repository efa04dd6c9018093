#pragma once

#include "app/station/journal/log_entry.h"

#include <QStringList>

#include <atomic>
#include <deque>

namespace watchdeck {

class Desk;

/// A log line's category in the officer's language. The journal and exports keep the English key.
[[nodiscard]] std::string categoryWords(const std::string& category);

/// Matches the entries that hold every word, in any column and letter case.
class LogFilter {
public:
    explicit LogFilter(const QString& text = {});
    [[nodiscard]] bool matches(const LogEntry& entry) const;

private:
    QStringList m_words;
};

/// Shared with work on another thread.
struct LogProgress {
    std::atomic<bool> cancelled = false;
    std::atomic<qint64> entries = 0;
};

/// The log as it stood at one moment. It reads the disk, so use it off the GUI thread.
struct LogQuery {
    [[nodiscard]] static LogQuery of(Desk& desk, LogFilter filter);

    std::vector<LogPart> saved; ///< Oldest first.
    std::deque<LogEntry> unsaved;
    LogFilter filter;
    QString mark; ///< For whatever is written from it.

    struct Found {
        std::deque<LogEntry> entries; ///< Newest first.
        std::string problem;          ///< Why some may be missing.
    };
    [[nodiscard]] Found newest(std::size_t most, const LogProgress& progress) const;

    /// Every match, oldest first. After an error or a cancellation the file is as it was.
    [[nodiscard]] Result<void> exportCsv(const QString& path, LogProgress& progress) const;
};

} // namespace watchdeck
