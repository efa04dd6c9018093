#pragma once

// MIME bodies, as bytes: a part may hold NULs and line ends.

#include <string>
#include <string_view>
#include <vector>

namespace watchdeck::sip {

struct Part {
    std::string type; ///< The whole Content-Type.
    std::string bytes;
    std::string id; ///< The Content-ID, without its brackets.
    std::string disposition;

    bool operator==(const Part&) const = default;
};

inline constexpr std::size_t kMaxParts = 32;

/// The parts of a body, those of nested ones included; any other body is its own one part. It
/// saves what it can from a damaged one: the boundary may be unnamed or wrongly named, lines may
/// end in LF alone, and a last part that is cut is kept.
[[nodiscard]] std::vector<Part> splitBody(const Part& body);
/// As `multipart/mixed`, with a boundary that no part holds.
[[nodiscard]] Part joinParts(const std::vector<Part>& parts);

} // namespace watchdeck::sip
