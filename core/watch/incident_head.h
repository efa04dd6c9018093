#pragma once

#include "core/base/json_value.h"
#include "core/watch/settings.h"

namespace watchdeck {

/// The first line of an incident file. docs/incidents.md has the format.
struct IncidentHead {
    static constexpr std::string_view kKind = "incident";
    static constexpr int kVersion = 1;

    /// A MEOSAR recording, and when it came in.
    struct Recording {
        Time time;
        std::string file;

        static void fields(auto& self, auto& field)
        {
            field.required("t", self.time);
            field.required("file", self.file);
        }
    };

    std::string title;
    std::string station;
    std::optional<Time> from;
    std::optional<Time> to;
    bool isExercise = false;
    bool isAnonymous = false;
    bool hasFacts = false; ///< What the watch decided is recorded too, in `saw` lines.
    std::optional<Settings> settings;
    std::vector<Recording> recordings;
    std::vector<std::string> missing; ///< What it should hold and does not, a sentence each.
};

/// Refuses a later version.
[[nodiscard]] Result<IncidentHead> parseIncidentHead(const JsonValue& json);
/// Without the line end.
void appendJson(std::string& text, const IncidentHead& head);

} // namespace watchdeck
