#pragma once

#include "core/watch/cases/case.h"

namespace watchdeck {
class Watch;
}

namespace watchdeck::cases {

/// An alert or another case that may be the same casualty, for an officer to judge.
struct Offer {
    std::optional<AlertId> alert;
    std::optional<CaseId> other;
    std::string title;
    std::string reason;

    bool operator==(const Offer&) const = default;
};

/// Why they may be one casualty. Empty if nothing says so.
[[nodiscard]] std::string kinship(const Watch& watch, const Case& whole, const Alert& alert);
[[nodiscard]] std::string kinship(const Watch& watch, const Case& whole, const Case& other);

/// The open alerts and cases that an open case could take in, less those judged to be apart.
[[nodiscard]] std::vector<Offer> offersFor(const Watch& watch, const Case& whole);
/// The open cases that an alert with no case could join.
[[nodiscard]] std::vector<Offer> offersFor(const Watch& watch, const Alert& alert);

} // namespace watchdeck::cases
