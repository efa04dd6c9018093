#pragma once

#include "app/station/config/config.h"

#include <functional>
#include <optional>

namespace watchdeck {

struct IncidentRequest {
    QString journal; ///< It may be in use.
    QString output;  ///< Gzipped if it ends in `.gz`.
    /// Gives the settings, the station's name and the folders of recordings, and nothing else.
    std::optional<Config> config;
    /// Each is else that of the case, or of the journal.
    std::optional<Time> from;
    std::optional<Time> to;
    int caseNumber = 0;
    std::string title; ///< Else that of the case, or the times.
    bool isAnonymous = false;
    bool isExercise = false;
};

struct ExportedIncident {
    Time from;
    Time to;
    std::int64_t inputs = 0;
    std::int64_t facts = 0;
    std::int64_t bytes = 0;
    std::vector<std::string> attachments;
    std::vector<std::string> missing; ///< As in its head.
};

enum class ExportStep { Reading, Writing, Enclosing };
/// Told the share of a step that is done. Returning false cancels the export.
using ExportProgress = std::function<bool(ExportStep, double)>;

/// Writes an incident file, on this thread and in bounded memory. After an error, or when it is
/// cancelled, there is no new file, and an older one of that name is untouched.
[[nodiscard]] Result<ExportedIncident> exportIncident(const IncidentRequest& request,
                                                      const ExportProgress& progress = {});

} // namespace watchdeck
