#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <optional>
#include <string_view>

namespace watchdeck::nmea {

/// What networks and loggers write around a sentence. The views are into the line.
struct Annotations {
    std::optional<Time> time;
    std::string_view station;
    std::string_view group; ///< Shared by the lines of one message.
};

/// Reads a logger's timestamp and tag blocks from the text before a sentence. Fails, keeping what
/// it could read, if a tag block is damaged or the text holds the remains of another sentence.
[[nodiscard]] Result<void> readPrefix(std::string_view text, Annotations& annotations);

/// Reads the fields that follow a checksum, and returns the text after them.
[[nodiscard]] std::string_view readTrailer(std::string_view text, Annotations& annotations);

} // namespace watchdeck::nmea
