#pragma once

#include "core/codec/base_unit/message.h"
#include "core/watch/fact.h"

namespace watchdeck {

using MessageId = std::int64_t;

enum class Stage {
    Queued,    ///< No gateway has taken it yet.
    Taken,     ///< By a gateway.
    Delivered, ///< The gateway says that the unit has fetched it.
    Answered,
    Failed
};

constexpr auto enumNames(Stage)
{
    return std::to_array<std::string_view>({"queued", "taken", "delivered", "answered", "failed"});
}

/// The address of a bridge's own messages to its station.
inline constexpr std::string_view kShore = "shore";

/// A message to a base unit, a beacon or the shore, through all its repeats.
struct Outgoing {
    MessageId id = 0;
    std::string to;   ///< An IMEI, or a telephone number that starts with `+`.
    std::string name; ///< Its vessel's, if that is in the register.
    std::string hex;
    base_unit::Order::Kind kind = base_unit::Order::Kind::Poll;
    Stage stage = Stage::Queued;
    Time createdAt;
    int attempt = 1;
    int mostAttempts = 1;
    int answers = 0; ///< Since it was last sent, that may have been to it or to a later message.
    /// When it is repeated or given up. Empty once nothing more will happen to it.
    std::optional<Time> deadline;

    /// The links to try, in order. With none, every gateway that has an address, cheapest first.
    std::vector<std::string> bearers;
    std::string smsNumber; ///< The address on a telephone bearer, if `to` is not.
    std::string terminal;  ///< Likewise on Inmarsat-C.
    std::string replyLink; ///< To be tried before all others: what it answers came this way.
    int turn = 0;          ///< So many before it went unanswered: start that far along the bearers.

    std::string link;   ///< The one that took it, or last refused it.
    std::string detail; ///< The gateway's word, or why it failed.

    [[nodiscard]] bool isForShore() const { return to == kShore; }
    /// It is passed before others that wait for the same link.
    [[nodiscard]] bool goesFirst() const;
    /// `Poll`, `Text "..."`, `Acknowledgement of panic`.
    [[nodiscard]] std::string words() const;

    static void fields(auto& self, auto& field)
    {
        field.required("to", self.to);
        field("hex", self.hex);
        field.required("message_id", self.id);
        field("name", self.name);
        field("answers", self.answers);
        if (!self.isForShore()) {
            field("order", self.kind);
        }
        field("stage", self.stage);
        field("created_t", self.createdAt);
        field("attempt", self.attempt);
        field("most_attempts", self.mostAttempts);
        field("deadline_t", self.deadline);
        field("bearers", self.bearers);
        field("sms_number", self.smsNumber);
        field("terminal", self.terminal);
        field("reply_link", self.replyLink);
        field("turn", self.turn);
        field("link", self.link);
        field("detail", self.detail);
    }
};

/// The watch has decided to send it, for the first time or again. The station finds it a way.
struct Sent {
    static constexpr std::string_view kKind = "sent";
    Outgoing message;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Outgoing::fields(self.message, field); }
};

/// It has moved on, or is still queued for a new reason.
struct Delivery {
    static constexpr std::string_view kKind = "delivery";
    Outgoing message;

    static void fields(auto& self, auto& field) { Outgoing::fields(self.message, field); }
};

struct SendFailed {
    static constexpr std::string_view kKind = "send_failed";
    Outgoing message;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Outgoing::fields(self.message, field); }
};

/// The station's word on a queued message: `taken`; `failed` when every bearer has refused it for
/// good; or `queued` with the reason why it waits.
struct ReportDelivery {
    static constexpr std::string_view kName = "delivery";
    MessageId id = 0;
    Stage stage = Stage::Taken;
    std::string link;
    std::string detail;

    static void fields(auto& self, auto& field)
    {
        field.required("message_id", self.id);
        field("stage", self.stage);
        field("link", self.link);
        field("detail", self.detail);
    }
};

/// What a bearer calls a message, as Iridium's MTMSN does: from 1 to 65535.
[[nodiscard]] constexpr int shortNumberOf(MessageId id)
{
    return static_cast<int>((id - 1) % 65535) + 1;
}

} // namespace watchdeck
