#pragma once

#include <string>
#include <vector>

namespace watchdeck {

struct DecodeOptions {
    std::string format; ///< Empty to detect each file's.
    std::vector<std::string> files;
};

[[nodiscard]] std::vector<std::string> decodeFormatNames();

/// Returns the exit code.
[[nodiscard]] int runDecode(const DecodeOptions& options);

} // namespace watchdeck
