#pragma once

#include "ui/log/log_query.h"
#include <QCoreApplication>
#include <QDate>

namespace watchdeck {

/// The radio log of some days, as a PDF. It reads the disk, so use it off the GUI thread.
struct LogPrint {
    Q_DECLARE_TR_FUNCTIONS(LogPrint)

public:
    /// Looked at, from the newest back.
    static constexpr std::size_t kMostEntries = 200'000;

    LogQuery query;
    QString station;
    QDate first;
    QDate last;

    /// How many entries it printed. After an error the file is as it was.
    [[nodiscard]] Result<int> write(const QString& path) const;
};

} // namespace watchdeck
