#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace watchdeck::fuzz {

struct Target {
    std::string_view name;
    void (*take)(std::string_view bytes);
};

[[nodiscard]] std::vector<Target> messageTargets();
[[nodiscard]] std::vector<Target> modemTargets();
[[nodiscard]] std::vector<Target> fileTargets();
[[nodiscard]] std::vector<Target> gridTargets();
[[nodiscard]] std::vector<Target> watchTargets();

/// The path of a temporary file of that name, which now holds the bytes.
[[nodiscard]] std::string fileOf(std::string_view bytes, const char* name);

/// Ends the run as a crash does, so that libFuzzer keeps the input.
void require(bool holds, std::string_view what);

} // namespace watchdeck::fuzz
