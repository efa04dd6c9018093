#pragma once

#include "core/watch/fences/fence.h"

namespace watchdeck {

struct FenceImport {
    static constexpr std::size_t kMaxFileBytes = std::size_t{32} << 20;
    static constexpr std::size_t kMaxFences = 1000;
    static constexpr std::size_t kMaxProblems = 100;

    std::vector<Fence> fences; ///< Valid, and not yet numbered.
    /// What was left out or changed, each naming its feature and line.
    std::vector<std::string> problems;
};

/// The areas of a GeoJSON, GPX or KML file, told apart by content. Fails only if the file as a
/// whole cannot be read or has no features. Unnamed areas are called after `fallbackName`.
[[nodiscard]] Result<FenceImport> importFences(std::string_view fileBytes,
                                               std::string_view fallbackName);

} // namespace watchdeck
