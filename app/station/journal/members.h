#pragma once

#include "app/station/journal/postgres_schema.h"

namespace watchdeck::postgres {

struct RoleChange {
    std::string login; ///< Empty changes nothing.
    std::string role;  ///< Empty takes it away.
};

/// Who has a role, after the change. Only the journal's owner may ask. An empty database is given
/// its tables first.
[[nodiscard]] Result<std::vector<Member>> members(const std::string& url, const RoleChange& change);

} // namespace watchdeck::postgres
