#pragma once

#include "core/base/result.h"

#include <initializer_list>
#include <string_view>

namespace watchdeck {

/// BLAKE2b-256 of the parts, each preceded by its length as eight bytes, low byte first.
[[nodiscard]] std::string digestOf(std::initializer_list<std::string_view> parts);

/// A record's link in the hash chain, from the link before it.
[[nodiscard]] std::string chainOf(std::string_view before, std::int64_t seq,
                                  std::int64_t milliseconds, std::string_view kind,
                                  std::string_view digest);

/// JSON Lines as they are stored: as they are if short, else as a Zstandard frame.
[[nodiscard]] std::string packLines(std::string_view lines);
[[nodiscard]] Result<std::string> unpackLines(std::string_view payload);

} // namespace watchdeck
