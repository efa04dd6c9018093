#pragma once

#include "core/base/time.h"
#include "core/geo/position.h"

#include <array>
#include <optional>
#include <string>

namespace watchdeck {

using AlertId = int;

/// Most urgent first.
enum class Priority { Distress, Alarm, Warning, Caution };

constexpr auto enumNames(Priority)
{
    return std::to_array<std::string_view>({"distress", "alarm", "warning", "caution"});
}

/// IMO MSC.302(87). A caution is only ever active or normal.
enum class AlertState { Active, Silenced, Acknowledged, Rectified, Transferred, Normal };

constexpr auto enumNames(AlertState)
{
    return std::to_array<std::string_view>(
        {"active", "silenced", "acknowledged", "rectified", "transferred", "normal"});
}

struct Alert {
    AlertId id = 0;
    /// `sart`, `mob`, `epirb`, `cpa`, `geofence`, `link_down`, ...
    std::string type;
    /// Whom or what it is about: an MMSI, `own_ship`, the name of a link.
    std::string subject;
    /// Tells apart alerts of one type about one subject. With those two it is the alert's key.
    std::string instance;
    Priority priority = Priority::Caution;
    AlertState state = AlertState::Active;
    bool test = false;

    std::string title;  ///< What is wrong, in a few words.
    std::string text;   ///< The particulars.
    std::string advice; ///< What to do next.
    std::string source; ///< The link or part of the station that it came from.
    std::optional<Position> position;
    std::optional<Time> positionAt;

    std::string person; ///< Who needs help, if that is known.
    bool skipper = false;
    std::optional<Time> since;    ///< When they went into the water.
    std::optional<int> remaining; ///< How many are left on board.

    /// Set if the cause is watched and ends by itself, so that an officer cannot close the alert.
    bool selfClearing = false;
    /// Set for a warning that its concern, and not the list's timer, turns into an alarm.
    bool patient = false;
    bool cancelled = false; ///< Its sender has called it off. Only an officer closes it.
    std::optional<AlertId>
        group; ///< The alert that explains this one, and under which it is listed.

    Time raisedAt;
    Time heardAt;                  ///< When the cause was last confirmed.
    std::optional<Time> expiresAt; ///< The cause ends then, unless it is confirmed again.
    std::optional<Time> silencedUntil;
    std::optional<Time> escalatesAt;
    int escalation = 0;    ///< Steps climbed while nobody acknowledged.
    std::string handledBy; ///< The officer who acknowledged it, or to whom it was transferred.

    /// True while it flashes.
    [[nodiscard]] bool needsAcknowledgement() const
    {
        return priority != Priority::Caution &&
               (state == AlertState::Active || state == AlertState::Silenced ||
                state == AlertState::Rectified);
    }

    /// True once it has climbed every step, and for as long as nobody has taken it.
    [[nodiscard]] bool isEscalated() const
    {
        return escalation > 0 && !escalatesAt &&
               (state == AlertState::Active || state == AlertState::Silenced);
    }

    [[nodiscard]] bool isSounding() const
    {
        return priority != Priority::Caution && state == AlertState::Active;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("id", self.id);
        field("type", self.type);
        field("subject", self.subject);
        field("priority", self.priority);
        field("state", self.state);
        field.flat(self.position);
        field("test", self.test);
        field("instance", self.instance);
        field("title", self.title);
        field("text", self.text);
        field("advice", self.advice);
        field("source", self.source);
        field("person", self.person);
        field("skipper", self.skipper);
        field("since_t", self.since);
        field("remaining", self.remaining);
        field("self_clearing", self.selfClearing);
        field("patient", self.patient);
        field("cancelled", self.cancelled);
        field("group", self.group);
        field("position_t", self.positionAt);
        field("raised_t", self.raisedAt);
        field("heard_t", self.heardAt);
        field("expires_t", self.expiresAt);
        field("silenced_until_t", self.silencedUntil);
        field("escalates_t", self.escalatesAt);
        field("escalation", self.escalation);
        field("handled_by", self.handledBy);
    }
};

} // namespace watchdeck
