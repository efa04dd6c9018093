#pragma once

#include "core/base/language.h"
#include "core/watch/fact.h"
#include "core/watch/monitoring/unit.h"

namespace watchdeck {

/// A gateway has had a session with the unit, with or without a payload.
struct UnitHeard {
    static constexpr std::string_view kKind = "unit_heard";
    std::string subject;
    std::string link;
    Time sentAt;
    bool hasPayload = false;
    std::optional<std::uint32_t> mark;
    std::optional<std::uint32_t> routeFreeMark;
    std::optional<CoarseFix> coarse;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("link", self.link);
        field("sent_t", self.sentAt);
        field("payload", self.hasPayload);
        field("mark", self.mark);
        field("route_free_mark", self.routeFreeMark);
        field("coarse", self.coarse);
    }
};

/// It fills the track, and is the position only if it is the newest.
struct UnitMoved {
    static constexpr std::string_view kKind = "unit_position";
    std::string subject;
    UnitFix fix;
    bool isBeacon = false;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        UnitFix::fields(self.fix, field);
        field("beacon", self.isBeacon);
    }
};

struct ScheduleChanged {
    static constexpr std::string_view kKind = "schedule";
    std::string subject;
    Schedule schedule;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        Schedule::fields(self.schedule, field);
    }
};

struct SlotFilled {
    static constexpr std::string_view kKind = "report";
    std::string subject;
    Slot slot;
    std::size_t back = 0; ///< 0 adds it; 1 replaces the newest.

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        Slot::fields(self.slot, field);
        field("back", self.back);
    }
};

struct ConditionChanged {
    static constexpr std::string_view kKind = "condition";
    std::string subject;
    Condition condition;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        Condition::fields(self.condition, field);
    }
};

struct BeaconChanged {
    static constexpr std::string_view kKind = "float_free";
    std::string subject;
    std::optional<BeaconState> beacon; ///< Empty once it is back in its bracket.

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.flat(self.beacon);
    }
};

/// News of a unit for the log. It changes no state.
struct UnitEvent {
    static constexpr std::string_view kKind = "unit_event";
    std::string subject;
    std::string event;
    std::string text;

    [[nodiscard]] LogLine describe() const { return {"fleet", subject, text}; }
    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("event", self.event);
        field("text", self.text);
    }
};

struct MessageRefused {
    static constexpr std::string_view kKind = "bad_message";
    std::string subject;
    std::string hex;
    std::string reason;

    [[nodiscard]] LogLine describe() const
    {
        return {"fleet", subject, say("Bad message {}: {}", hex, reason)};
    }
    static void fields(auto& self, auto& field)
    {
        field("subject", self.subject);
        field("hex", self.hex);
        field("reason", self.reason);
    }
};

struct TextReceived {
    static constexpr std::string_view kKind = "text";
    std::string subject;
    UnitText text;

    [[nodiscard]] LogLine describe() const
    {
        return {"fleet", subject, say("Text received: \"{}\"", text.text)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        UnitText::fields(self.text, field);
    }
};

struct ContactRecorded {
    static constexpr std::string_view kKind = "contact";
    std::string subject;
    Attempt attempt;

    [[nodiscard]] LogLine describe() const { return {"fleet", subject, attempt.words()}; }
    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        Attempt::fields(self.attempt, field);
    }
};

struct HandedOver {
    static constexpr std::string_view kKind = "hand_over";
    std::string subject;
    std::string to;
    std::string dossier;

    [[nodiscard]] LogLine describe() const
    {
        return {"fleet", subject, say("Handed over to {}.\n{}", to, dossier)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("to", self.to);
        field("dossier", self.dossier);
    }
};

/// A whole unit, in a snapshot.
struct UnitRestored {
    static constexpr std::string_view kKind = "unit";
    Unit unit;

    static void fields(auto& self, auto& field) { Unit::fields(self.unit, field); }
};

} // namespace watchdeck
