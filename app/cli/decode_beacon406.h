#pragma once

#include "app/cli/decode_format.h"
#include "app/io/line_reader.h"

namespace watchdeck {

[[nodiscard]] bool looksLikeBeacon406(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeBeacon406Decoder();

/// The bursts in audio or IQ. A record's `line` is its burst's place in the recording.
[[nodiscard]] Result<void> decodeBeaconRecording(const std::string& path, LineReader& reader,
                                                 std::optional<double> rateHz, Records& records);

} // namespace watchdeck
