#pragma once

// What an officer can do with an eCall session.

#include "core/watch/ecall/session.h"

namespace watchdeck::ecall {

/// A command that needs only its session.
struct AboutSession {
    SessionId session = 0;

    static void fields(auto& self, auto& field) { field.required("session", self.session); }
};

/// Speak with the caller: takes a ringing call, resumes a held one, retrieves a parked or
/// transferred one. It acknowledges the alert, and puts the officer's other call on hold. With no
/// call up, it only makes the session the officer's.
struct Take : AboutSession {
    static constexpr std::string_view kName = "ecall_take";
};

struct Hold : AboutSession {
    static constexpr std::string_view kName = "ecall_hold";
};

struct Park : AboutSession {
    static constexpr std::string_view kName = "ecall_park";
};

struct RequestMsd : AboutSession {
    static constexpr std::string_view kName = "ecall_request_msd";
};

struct CallBack : AboutSession {
    static constexpr std::string_view kName = "ecall_call_back";
};

/// Clears the line down. The session stays open.
struct HangUp : AboutSession {
    static constexpr std::string_view kName = "ecall_hang_up";
};

/// Each is said now if the vehicle is on the line, and again at each call that it makes.
struct TellReceived : AboutSession {
    static constexpr std::string_view kName = "ecall_tell_received";
};

struct TellNotToCall : AboutSession {
    static constexpr std::string_view kName = "ecall_tell_not_to_call";
};

struct Mute {
    static constexpr std::string_view kName = "ecall_mute";
    SessionId session = 0;
    bool muted = false;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field("muted", self.muted);
    }
};

/// Hands the call and its data to a responder of the configuration, by name.
struct TransferCall {
    static constexpr std::string_view kName = "ecall_transfer";
    SessionId session = 0;
    std::string to;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field.required("to", self.to);
    }
};

/// Records that help was sent. A second is refused.
struct RecordDispatch {
    static constexpr std::string_view kName = "ecall_dispatch";
    SessionId session = 0;
    std::string to;
    std::string note;
    std::string vehicle;
    std::string sender;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field.required("to", self.to);
        field("note", self.note);
        field("vehicle", self.vehicle);
        field("sender", self.sender);
    }
};

/// Tells the vehicle not to call again, hangs up, closes the alert and erases the identity.
struct EndSession {
    static constexpr std::string_view kName = "ecall_end";
    SessionId session = 0;
    std::string reason; ///< Needed unless it was dispatched or is a test.
    /// The last that the officer has seen. It is refused if a later one is ringing.
    std::optional<CallId> lastCall;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field("reason", self.reason);
        field("last_call", self.lastCall);
    }
};

struct AboutTwoSessions {
    SessionId session = 0;
    SessionId other = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field.required("other", self.other);
    }
};

/// The older of the two takes the other in.
struct Merge : AboutTwoSessions {
    static constexpr std::string_view kName = "ecall_merge";
    bool despiteClash = false; ///< Needed if their MSDs show two vehicles.

    static void fields(auto& self, auto& field)
    {
        AboutTwoSessions::fields(self, field);
        field("despite_clash", self.despiteClash);
    }
};

struct KeepApart : AboutTwoSessions {
    static constexpr std::string_view kName = "ecall_keep_apart";
};

/// Gives one call a session of its own.
struct Split {
    static constexpr std::string_view kName = "ecall_split";
    SessionId session = 0;
    CallId call = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field.required("call", self.call);
    }
};

struct PasteMsd {
    static constexpr std::string_view kName = "ecall_paste";
    std::string msd;    ///< Hexadecimal, as people paste it.
    std::string number; ///< The caller's, if known.

    static void fields(auto& self, auto& field)
    {
        field.required("msd", self.msd);
        field("number", self.number);
    }
};

struct ListNuisance {
    static constexpr std::string_view kName = "ecall_list_nuisance";
    std::string caller; ///< A VIN, IMEI or number.
    std::string reason;

    static void fields(auto& self, auto& field)
    {
        field.required("caller", self.caller);
        field.required("reason", self.reason);
    }
};

struct UnlistNuisance {
    static constexpr std::string_view kName = "ecall_unlist_nuisance";
    std::string caller;

    static void fields(auto& self, auto& field) { field.required("caller", self.caller); }
};

} // namespace watchdeck::ecall
