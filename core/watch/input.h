#pragma once

#include "core/base/json_value.h"
#include "core/base/time.h"
#include "core/geo/position.h"

#include <string>
#include <variant>

namespace watchdeck {

/// What a gateway knows of a message beyond its bytes.
struct Postmark {
    std::optional<Time> sentAt;
    std::string reference;            ///< The gateway's number for it, the same if it comes again.
    std::optional<int> counter;       ///< The modem's own number for it, the same by every route.
    std::optional<Position> position; ///< The network's estimate, and no fix.
    std::optional<double> radiusKm;
    std::optional<int> delivered; ///< The short number of our message that the unit fetched.
    std::string failure;          ///< Why the session failed. Only distress in its bytes counts.

    static void fields(auto& self, auto& field)
    {
        field("sent_t", self.sentAt);
        field("reference", self.reference);
        field("momsn", self.counter);
        field("coarse", self.position);
        field("cep_km", self.radiusKm);
        field("delivered", self.delivered);
        field("failure", self.failure);
    }
};

/// One line or message as a link received it.
struct Frame {
    std::string protocol;
    std::string link;
    std::string from; ///< The peer or sender, if the link has several.
    std::string bytes;
    std::shared_ptr<const Postmark> postmark; ///< May be null.
    /// Not 0 if the link waits to be told, by this number, that the frame is on disk. Not stored.
    std::uint64_t receipt = 0;
};

/// Who may give a command.
enum class Issuer { Officer, Station };

/// Something the watch is told to do, by an officer or by the station itself.
struct Command {
    std::string name;
    JsonValue arguments; ///< An object.
    std::string operatorName;
};

/// All that the watch is ever told. Its facts are a function of these alone.
struct Input {
    Time time;
    std::variant<Frame, Command> content;
};

} // namespace watchdeck
