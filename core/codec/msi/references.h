#pragma once

#include "core/base/time.h"

#include <vector>

namespace watchdeck::msi {

/// A warning by its issuer's number, as `NAVAREA XII 270/26`.
struct Reference {
    std::vector<std::string> series; ///< The words before the number. There may be none.
    std::string number;              ///< As written.

    [[nodiscard]] std::string toString() const;
    /// The number, if this is of a NAVAREA.
    [[nodiscard]] std::optional<int> navarea() const;
};

/// What a text says about itself and about other messages.
struct References {
    std::optional<Reference> own;
    std::string dateGroup; ///< The first `ddhhmm`.
    std::vector<Reference> cancels;
    std::vector<std::string> cancelsIds; ///< Of NAVTEX messages.
    std::optional<Time> endsAt;          ///< When it cancels itself.

    /// True if this text calls off the one whose own reference is `other`.
    [[nodiscard]] bool callsOff(const Reference& other) const;
};

/// A date with no year is taken near `now`. What has a lost character cancels nothing.
[[nodiscard]] References findReferences(std::string_view written, Time now);

} // namespace watchdeck::msi
