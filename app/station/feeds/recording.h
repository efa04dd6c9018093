#pragma once

#include "app/station/feeds/input_source.h"

#include <memory>

namespace watchdeck {

/// An incident file or a plain NMEA log, whichever it turns out to be. `-` is standard input.
[[nodiscard]] Result<std::unique_ptr<InputSource>> openRecording(const std::string& path);

} // namespace watchdeck
