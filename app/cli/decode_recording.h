#pragma once

#include "app/cli/decode_format.h"
#include "app/io/line_reader.h"

namespace watchdeck {

/// A sound file or IQ. With no `format`, sound is searched for 406 MHz bursts, DSC and NAVTEX.
[[nodiscard]] Result<void> decodeRecording(const std::string& path, LineReader& reader,
                                           std::string_view format, std::optional<double> rateHz,
                                           Records& records);

} // namespace watchdeck
