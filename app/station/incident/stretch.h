#pragma once

#include "app/station/incident/incident_export.h"
#include "app/station/journal/sqlite_reader.h"

namespace watchdeck {

/// The part of a journal that a request means.
struct Stretch {
    Time from;
    Time to;
    /// Without end if it runs to the journal's: the clock may have been set back before that.
    Time readThrough;
    std::string title; ///< May be empty.
};

/// Refuses what would harm the station's own files, before anything is opened.
[[nodiscard]] Result<void> checkRequest(const IncidentRequest& request);
[[nodiscard]] Result<Stretch> chooseStretch(const IncidentRequest& request,
                                            const JournalReader& journal,
                                            const JournalReader::Extent& extent);

} // namespace watchdeck
