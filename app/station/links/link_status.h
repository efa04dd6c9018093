#pragma once

#include "app/station/config/config.h"
#include "core/watch/links/link_state.h"

#include <QStringList>

namespace watchdeck {

/// A link as the officer sees it.
struct LinkStatus {
    static constexpr int kRecentLines = 100;

    LinkConfig config;
    LinkState state = LinkState::Starting;
    QString detail; ///< The address in use, or why the link is down.
    double linesPerSecond = 0;
    qint64 lines = 0;
    qint64 errors = 0;
    qint64 thinned = 0; ///< Routine lines dropped under overload.
    QString lastError;
    QStringList recentLines; ///< Oldest first, made printable.
};

} // namespace watchdeck
