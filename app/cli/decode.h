#pragma once

#include <optional>
#include <string>
#include <vector>

namespace watchdeck {

struct DecodeOptions {
    std::string format;           ///< Empty to detect each file's.
    std::optional<double> rateHz; ///< Of IQ that has no header.
    std::vector<std::string> files;
};

[[nodiscard]] std::vector<std::string> decodeFormatNames();

/// Returns the exit code.
[[nodiscard]] int runDecode(const DecodeOptions& options);

} // namespace watchdeck
