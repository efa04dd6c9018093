#pragma once

#include "core/base/result.h"

#include <cstdint>
#include <optional>
#include <string_view>

/// Whole journals, each a file or a `postgresql://` URL.
namespace watchdeck::archive {

/// A record's number and its link in the chain, which vouches for all before it.
struct Anchor {
    std::int64_t seq = 0;
    std::string chain;

    /// `SEQ:HEX`.
    [[nodiscard]] std::string toString() const;
    [[nodiscard]] static std::optional<Anchor> parse(std::string_view text);
};

struct Verified {
    Anchor end;
    std::int64_t expired = 0;
    std::int64_t erased = 0;
    int snapshots = 0;
};

/// Checks every record and snapshot, also while a station writes. An error names the first fault.
[[nodiscard]] Result<Verified> verify(const std::string& journal,
                                      const std::optional<Anchor>& anchor = std::nullopt);

/// Copies a journal as it is at this moment into a new file, and then verifies the copy. One that
/// fails that is kept, since a damaged journal is worth a copy too.
[[nodiscard]] Result<Verified> backUp(const std::string& journal, const std::string& file);

/// Copies a sound journal that no station is using into a new file or an empty database.
[[nodiscard]] Result<Verified> restore(const std::string& file, const std::string& journal);

} // namespace watchdeck::archive
