#pragma once

#include "core/watch/cases/assessment.h"

namespace watchdeck::cases {

// The assessment may be null.

/// The next report, filled in from the case for an officer to amend.
[[nodiscard]] Sitrep draftSitrep(const Case& whole, const Assessment* assessment,
                                 const std::string& station);

struct CapHeading {
    std::string sender;
    std::string station;
    Time sent;
    bool isExercise = false;
};

/// CAP 1.2, for the parties that the case has told.
[[nodiscard]] std::string toCap(const Case& whole, const Assessment* assessment,
                                const CapHeading& heading);

} // namespace watchdeck::cases
