#include "core/watch/incident_head.h"

#include "core/watch/settings_json.h"

namespace watchdeck {

namespace {

constexpr std::string_view kMark = "EXERCISE";

struct Line : IncidentHead {
    std::string kind{kKind};
    int version = kVersion;
    std::string mark;
    std::optional<StoredSettings> stored;

    static void fields(auto& self, auto& field)
    {
        field("kind", self.kind);
        field.required("version", self.version);
        field("mark", self.mark);
        field("title", self.title);
        field("station", self.station);
        field("from_t", self.from);
        field("to_t", self.to);
        field("anonymous", self.isAnonymous);
        field("facts", self.hasFacts);
        field("missing", self.missing);
        field("settings", self.stored);
        field("recordings", self.recordings);
    }
};

} // namespace

Result<IncidentHead> parseIncidentHead(const JsonValue& json)
{
    if (json["version"].integer() > IncidentHead::kVersion) {
        return fail("it is of version {}, and needs a later Watchdeck", json["version"].dump());
    }
    return fromJson<Line>(json).and_then([](Line line) -> Result<IncidentHead> {
        line.isExercise = line.mark == kMark;
        if (line.stored) {
            auto settings = line.stored->checked();
            if (!settings) {
                return fail("\"settings\": {}", settings.error().message);
            }
            line.settings = std::move(*settings);
        }
        return static_cast<const IncidentHead&>(line);
    });
}

void appendJson(std::string& text, const IncidentHead& head)
{
    Line line{head};
    line.mark = head.isExercise ? kMark : "";
    if (head.settings) {
        line.stored = StoredSettings{*head.settings};
    }
    text += toJson(line);
}

} // namespace watchdeck
