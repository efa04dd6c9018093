#pragma once

#include "core/watch/tracks/target.h"

namespace watchdeck {

/// What sent the message. Empty if it tells neither its sender's position nor its particulars.
[[nodiscard]] std::optional<TargetKind> kindOfSender(const ais::Message& message);

/// How long after this report its sender counts as lost: about six missed reports.
[[nodiscard]] Duration lostAfter(const ais::Message& message, TargetKind kind);

/// The message must have a position.
[[nodiscard]] TargetFix fixFrom(const ais::Message& message, Time time, const std::string& source);

/// The known particulars, overlaid with those that the message gives.
[[nodiscard]] Particulars merged(Particulars known, const ais::Message& message);

} // namespace watchdeck
