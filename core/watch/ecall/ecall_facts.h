#pragma once

// The kind of every fact here that holds personal data starts with `ecall_`: see privacy.h.

#include "core/base/language.h"
#include "core/watch/ecall/session.h"
#include "core/watch/fact.h"

namespace watchdeck::ecall {

/// It carries the whole session.
struct SessionChanged {
    static constexpr std::string_view kKind = "ecall_session";
    Session session;
    std::string text; ///< What happened.

    [[nodiscard]] LogLine describe() const
    {
        return {"ecall", session.subject, fmt::format("eCall {}: {}", session.id, text)};
    }
    static void fields(auto& self, auto& field)
    {
        Session::fields(self.session, field);
        field("text", self.text);
    }
};

/// Only its timer has changed.
struct TimerSet {
    static constexpr std::string_view kKind = "ecall_timer";
    SessionId session = 0;
    std::optional<Time> dueAt;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field("due_t", self.dueAt);
    }
};

/// Comes once for a session, for a program that passes it on.
struct Dispatched {
    static constexpr std::string_view kKind = "ecall_dispatched";
    SessionId session = 0;
    std::string subject;
    std::string to;
    std::string cap;

    [[nodiscard]] LogLine describe() const
    {
        return {"ecall", subject, say("eCall {}: CAP message made for {}", session, to)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field("subject", self.subject);
        field("to", self.to);
        field("cap", self.cap);
    }
};

/// For a link. Only a live station has links, so in a replay it goes nowhere.
struct Ordered {
    static constexpr std::string_view kKind = "ecall_order";
    std::string link;
    std::string peer;
    CallOrder order;

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("peer", self.peer);
        CallOrder::fields(self.order, field);
    }
};

/// A caller on the nuisance list, or with no `reason` one taken off it.
struct Nuisance {
    static constexpr std::string_view kKind = "ecall_nuisance";
    std::string caller;
    std::string reason;
    std::string by;
    Time listedAt;

    [[nodiscard]] LogLine describe() const
    {
        return {"ecall", caller,
                reason.empty() ? say("Taken off the nuisance list")
                               : say("Put on the nuisance list: {}", reason)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("caller", self.caller);
        field("reason", self.reason);
        field("by", self.by);
        field("listed_t", self.listedAt);
    }
};

/// Sessions that ended, and callers that were listed, at or before that time are gone.
struct Forgotten {
    static constexpr std::string_view kKind = "personal_data_forgotten";
    Time through;

    [[nodiscard]] LogLine describe() const
    {
        return {"ecall", {}, say("What eCall kept up to {} is forgotten", formatIsoTime(through))};
    }
    static void fields(auto& self, auto& field) { field.required("through_t", self.through); }
};

/// A link has shown that it carries calls. It holds until the station stops.
struct VoiceLink {
    static constexpr std::string_view kKind = "voice_link";
    std::string link;
    std::string peer;

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("peer", self.peer);
    }
};

/// Keeps the numbering going across a snapshot.
struct Counts {
    static constexpr std::string_view kKind = "ecall_counts";
    SessionId session = 0;
    CallId call = 0;

    static void fields(auto& self, auto& field)
    {
        field("last_session", self.session);
        field("last_call", self.call);
    }
};

} // namespace watchdeck::ecall
