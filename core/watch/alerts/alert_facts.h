#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/fact.h"

namespace watchdeck {

/// An alert was raised, or its state changed. Like the facts below, it carries the whole alert.
struct AlertChanged {
    static constexpr std::string_view kKind = "alert";

    enum class Change {
        Raised,
        Returned,
        Silenced,
        Sounding,
        Acknowledged,
        Transferred,
        Ended,
        Closed,
        Restored
    };

    Alert alert;
    Change change = Change::Raised;
    std::string reason; ///< Why an officer closed it.

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        Alert::fields(self.alert, field);
        field("change", self.change);
        field("reason", self.reason);
    }
};

constexpr auto enumNames(AlertChanged::Change)
{
    return std::to_array<std::string_view>({"raised", "returned", "silenced", "sounding",
                                            "acknowledged", "transferred", "ended", "closed",
                                            "restored"});
}

/// A distress alert has a new position, or an alert's cause has changed.
struct AlertUpdated {
    static constexpr std::string_view kKind = "alert_update";
    Alert alert;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Alert::fields(self.alert, field); }
};

struct AlertEscalated {
    static constexpr std::string_view kKind = "alert_escalated";
    Alert alert;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Alert::fields(self.alert, field); }
};

/// The cause was confirmed again, with no news worth a line in the log.
struct AlertHeard {
    static constexpr std::string_view kKind = "alert_heard";
    Alert alert;

    static void fields(auto& self, auto& field) { Alert::fields(self.alert, field); }
};

/// Keeps the numbering going across a snapshot.
struct AlertCount {
    static constexpr std::string_view kKind = "alert_count";
    AlertId lastId = 0;

    static void fields(auto& self, auto& field) { field("last_id", self.lastId); }
};

struct Acknowledge {
    static constexpr std::string_view kName = "acknowledge";
    AlertId alert = 0;

    static void fields(auto& self, auto& field) { field.required("alert", self.alert); }
};

/// Quietens every alert that is sounding, or only the one named.
struct Silence {
    static constexpr std::string_view kName = "silence";
    std::optional<AlertId> alert;

    static void fields(auto& self, auto& field) { field("alert", self.alert); }
};

struct Transfer {
    static constexpr std::string_view kName = "transfer";
    AlertId alert = 0;
    std::string to;

    static void fields(auto& self, auto& field)
    {
        field.required("alert", self.alert);
        field("to", self.to);
    }
};

/// Ends an alert whose cause the watch cannot see end. Distress needs a reason.
struct Close {
    static constexpr std::string_view kName = "close";
    AlertId alert = 0;
    std::string reason;

    static void fields(auto& self, auto& field)
    {
        field.required("alert", self.alert);
        field("reason", self.reason);
    }
};

} // namespace watchdeck
