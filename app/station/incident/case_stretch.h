#pragma once

#include "core/base/time.h"
#include "core/watch/cases/case.h"
#include "core/watch/settings.h"

namespace watchdeck {

/// What an incident file holds of a case.
struct CaseStretch {
    static constexpr Duration kLeadIn = 30min;

    /// Before its first alert; for a vessel that was overdue, before its last report.
    Time from;
    std::optional<Time> to; ///< Empty while it is open.
    std::string title;

    [[nodiscard]] static CaseStretch of(const cases::Record& record, const Settings& settings);
};

} // namespace watchdeck
