#pragma once

#include "core/base/language.h"
#include "core/watch/alerts/alert.h"
#include "core/watch/fact.h"

namespace watchdeck {

/// A free entry in the log. It is both the command and its fact.
struct Note {
    static constexpr std::string_view kName = "note";
    static constexpr std::string_view kKind = kName;
    std::string text;
    std::string subject;

    [[nodiscard]] LogLine describe() const { return {"note", subject, text}; }
    static void fields(auto& self, auto& field)
    {
        field.required("text", self.text);
        field("subject", self.subject);
    }
};

/// The station has started, with these links.
struct Start {
    static constexpr std::string_view kName = "start_watch";
    static constexpr std::string_view kKind = "started";
    std::vector<std::string> links;
    std::string version;
    std::optional<Time> lastAt; ///< Of the journal's last fact.
    bool interrupted = false;   ///< The run before did not stop cleanly. The watch fills it in.

    [[nodiscard]] LogLine describe() const
    {
        const std::string gap =
            lastAt ? say("; nothing was recorded after {}", formatIsoTime(*lastAt)) : "";
        return {"station",
                {},
                interrupted
                    ? say("Watch started (Watchdeck {}) after a crash or power cut{}", version, gap)
                    : say("Watch started (Watchdeck {})", version)};
    }
    static void fields(auto& self, auto& field)
    {
        field("links", self.links);
        field("version", self.version);
        field("last_t", self.lastAt);
        field("interrupted", self.interrupted);
    }
};

struct Stop {
    static constexpr std::string_view kName = "stop_watch";
    static constexpr std::string_view kKind = "stopped";

    [[nodiscard]] static LogLine describe() { return {"station", {}, say("Watch stopped")}; }
    static void fields(auto& /*self*/, auto& /*field*/) {}
};

/// Says only that time has passed. A replay of stored inputs runs its clock no further than they
/// go, and would miss what a timer raised just before a crash.
struct Tick {
    static constexpr std::string_view kName = "tick";

    static void fields(auto& /*self*/, auto& /*field*/) {}
};

/// The computer's clock was set while the watch ran, or stands earlier than at the last stop.
struct StepClock {
    static constexpr std::string_view kName = "step_clock";
    Duration by{};

    static void fields(auto& self, auto& field) { field.required("by_s", self.by); }
};

struct ClockStepped {
    static constexpr std::string_view kKind = "clock_stepped";
    Duration by{};

    [[nodiscard]] LogLine describe() const
    {
        const std::string step = formatDuration(abs(by));
        return {
            "station",
            {},
            by < 0s
                ? say("The clock was set back by {}; running timers keep their length", step)
                : say("The clock was set forward by {}; running timers keep their length", step)};
    }
    static void fields(auto& self, auto& field) { field.required("by_s", self.by); }
};

/// Something is wrong with the station itself, or has been put right.
struct Fault {
    static constexpr std::string_view kName = "fault";
    std::string type;
    std::string subject;
    Priority priority = Priority::Caution;
    std::string title;
    std::string text;
    std::string advice;
    /// For a passing event: it ends after this long, or when an officer closes it.
    std::optional<Duration> lasts;
    bool ended = false;

    static void fields(auto& self, auto& field)
    {
        field.required("type", self.type);
        field("subject", self.subject);
        field("priority", self.priority);
        field("title", self.title);
        field("text", self.text);
        field("advice", self.advice);
        field("lasts_s", self.lasts);
        field("ended", self.ended);
    }
};

/// Routine traffic, or personal data, older than this was blanked in the journal.
struct Expired {
    static constexpr std::string_view kName = "expire";
    static constexpr std::string_view kKind = "expired";
    Time before;
    std::int64_t records = 0;
    bool personal = false;

    [[nodiscard]] LogLine describe() const
    {
        const std::string time = formatIsoTime(before);
        return {
            "station",
            {},
            personal
                ? say("Personal data before {} left the journal ({} records)", time, records)
                : say("Routine traffic before {} left the journal ({} records)", time, records)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("before_t", self.before);
        field("records", self.records);
        field("personal", self.personal);
    }
};

} // namespace watchdeck
