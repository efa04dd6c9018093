#pragma once

// The protocol `ecall`: one JSON object a line, between a link that carries calls and the watch.

#include "core/base/fields.h"
#include "core/geo/position.h"

#include <array>

namespace watchdeck::ecall {

inline constexpr std::string_view kProtocol = "ecall";

/// What the caller dialled.
enum class Service { Unknown, Automatic, Manual, Test };

constexpr auto enumNames(Service)
{
    return std::to_array<std::string_view>({"unknown", "automatic", "manual", "test"});
}

/// From a link to the watch.
struct CallEvent {
    enum class Kind {
        Posted,      ///< Data with no call of ours: the voice, if any, is on another telephone.
        Offered,     ///< A call has come, and is answered with the holding tone.
        Data,        ///< An MSD, or an identity, during a call.
        Answered,    ///< The vehicle has taken a call-back.
        Transferred, ///< Responders have answered, and speak with the vehicle.
        Returned,    ///< A transfer failed, or the responders hung up. The holding tone plays.
        Failed,      ///< An order, or the headset, did not work. The call goes on.
        Recording,   ///< A recording has begun.
        Ended,
        Reset, ///< The link has started, and has no calls.
    };

    /// Texts are cut to this; an MSD, which may be padded, to kMaxMsdBytes.
    static constexpr std::size_t kMaxTextBytes = 200;
    static constexpr std::size_t kMaxMsdBytes = 256;

    Kind kind = Kind::Posted;
    std::string call; ///< The link's name for it, which no other call ever has.
    Service service = Service::Unknown;
    /// Digests of temporary identities: the one that the caller showed, and one given to it now.
    std::string identity;
    std::string given;
    std::string imei;                 ///< Its first 14 digits.
    std::string number;               ///< To call back.
    std::string msd;                  ///< In hexadecimal, as it came, readable or not.
    std::optional<Position> position; ///< The network's estimate.
    std::string reason;               ///< Why it ended, failed or returned.
    std::string file;                 ///< Of a recording.

    [[nodiscard]] bool namesCaller() const
    {
        return !number.empty() || !imei.empty() || !identity.empty() || service != Service::Unknown;
    }

    static void fields(auto& self, auto& field)
    {
        field("event", self.kind);
        field("call", self.call);
        field("service", self.service);
        field("identity", self.identity);
        field("given", self.given);
        field("imei", self.imei);
        field("number", self.number);
        field("msd", self.msd);
        field.flat(self.position);
        field("reason", self.reason);
        field("file", self.file);
    }
};

constexpr auto enumNames(CallEvent::Kind)
{
    return std::to_array<std::string_view>({"posted", "offered", "data", "answered", "transferred",
                                            "returned", "failed", "recording", "ended", "reset"});
}

/// From the watch to a link. One for a call that the link does not have is answered with Ended.
struct CallOrder {
    enum class Kind {
        Talk, ///< Join the call to the headset, which has one at a time, with the microphone on.
        Mute, ///< As Talk, with the microphone off.
        Hold, ///< The holding tone.
        RequestMsd,
        TellReceived,
        TellNotToCall,
        HangUp,
        CallBack, ///< Dial the number `to`, as a new call of this name.
        Transfer, ///< Call the SIP address `to` with `msd`, and join it to this call.
    };

    Kind kind = Kind::Hold;
    std::string call;
    std::string to;
    std::string msd;

    static void fields(auto& self, auto& field)
    {
        field.required("order", self.kind);
        field.required("call", self.call);
        field("to", self.to);
        field("msd", self.msd);
    }
};

constexpr auto enumNames(CallOrder::Kind)
{
    return std::to_array<std::string_view>({"talk", "mute", "hold", "request_msd", "tell_received",
                                            "tell_not_to_call", "hang_up", "call_back",
                                            "transfer"});
}

/// A line is a CallEvent, or only an MSD in hexadecimal, which is taken as Posted. The MSD comes
/// back in capitals with no separators.
[[nodiscard]] Result<CallEvent> parseCallLine(std::string_view line);

} // namespace watchdeck::ecall
