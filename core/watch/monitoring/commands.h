#pragma once

// What an officer can do about a unit. `subject` is its IMEI or number, or any identity of its
// vessel in the register.

#include "core/watch/monitoring/unit.h"

namespace watchdeck {

struct PollUnit {
    static constexpr std::string_view kName = "poll";
    std::string subject;

    static void fields(auto& self, auto& field) { field.required("subject", self.subject); }
};

struct SetInterval {
    static constexpr std::string_view kName = "set_interval";
    static constexpr Duration kLeast = 5min;
    static constexpr Duration kLeastForBeacon = 30s;
    static constexpr Duration kMost = 3h;
    std::string subject;
    Duration interval{};

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("interval_s", self.interval);
    }
};

/// Free `text`, or the phrasebook's shore message `canned` with `values`, or dictionary `words`.
struct SendText {
    static constexpr std::string_view kName = "send_text";
    std::string subject;
    std::string text;
    std::optional<int> canned;
    std::vector<std::string> values;
    std::vector<int> words;
    std::optional<int> device; ///< A personal device, 0 to 15; else the base unit.

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("text", self.text);
        field("canned", self.canned);
        field("values", self.values);
        field("words", self.words);
        field("device", self.device);
    }
};

struct StartMonitoring {
    static constexpr std::string_view kName = "start_monitoring";
    std::string subject;

    static void fields(auto& self, auto& field) { field.required("subject", self.subject); }
};

/// An overdue vessel needs a reason.
struct StopMonitoring {
    static constexpr std::string_view kName = "stop_monitoring";
    std::string subject;
    std::string reason;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("reason", self.reason);
    }
};

struct ShutDownBeacon {
    static constexpr std::string_view kName = "shut_down_beacon";
    std::string subject;

    static void fields(auto& self, auto& field) { field.required("subject", self.subject); }
};

struct WakeBeacon {
    static constexpr std::string_view kName = "wake_beacon";
    std::string subject;

    static void fields(auto& self, auto& field) { field.required("subject", self.subject); }
};

/// The watch fills in the attempt's time and operator.
struct RecordContact {
    static constexpr std::string_view kName = "contact";
    std::string subject;
    Attempt attempt;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        Attempt::fields(self.attempt, field);
    }
};

/// Logs the dossier, and transfers the vessel's overdue and distress alerts.
struct HandOver {
    static constexpr std::string_view kName = "hand_over";
    std::string subject;
    std::string to;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("to", self.to);
    }
};

} // namespace watchdeck
