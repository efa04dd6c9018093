#pragma once

// OASIS Common Alerting Protocol 1.2, as far as we write it.

#include "core/base/language.h"
#include "core/geo/position.h"

#include <vector>

namespace watchdeck::cap {

/// One alert for named recipients, with one `info`. Words of the standard are as it spells them.
struct Message {
    /// An earlier message of the same sender that this one updates.
    struct Earlier {
        std::string identifier;
        Time sent;
    };
    struct Area {
        std::string description;
        Position centre;
        double radiusKm = 0;
        std::vector<Position> polygon; ///< Not closed. It takes the place of the circle.
    };

    std::string identifier;
    std::string sender;
    Time sent;
    std::string status = verbatim("Actual");
    std::vector<std::string> addresses;
    std::optional<Earlier> updates;

    std::vector<std::string> categories;
    std::string event;
    std::string urgency = verbatim("Immediate");
    std::string severity = verbatim("Unknown");
    std::string certainty = verbatim("Unknown");
    std::optional<Time> onset;
    std::string senderName;
    std::string headline;
    std::string description;
    std::string instruction;
    std::string contact;
    std::vector<std::pair<std::string, std::string>> parameters;
    std::optional<Area> area;
};

/// With a blank for each character that XML cannot hold.
[[nodiscard]] std::string legalText(std::string_view text);

/// UTF-8. What XML or an identifier cannot hold is replaced, so the result is always valid.
[[nodiscard]] std::string toXml(const Message& message);

} // namespace watchdeck::cap
