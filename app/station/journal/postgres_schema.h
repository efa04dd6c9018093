#pragma once

#include "app/station/journal/postgres.h"

namespace watchdeck::postgres {

/// What a login may do. Each may do all that those before it may.
enum class Role { Viewer, Trainee, Officer, Supervisor, Station };

constexpr auto enumNames(Role)
{
    return std::to_array<std::string_view>(
        {"viewer", "trainee", "officer", "supervisor", "station"});
}

/// In the officer's language.
[[nodiscard]] std::string nameOf(Role role);

/// What the server or the schema said, in the officer's language if it is a refusal that we know.
[[nodiscard]] std::string inOwnWords(const std::string& message);

/// A login as the database knows it.
struct Member {
    std::string name;
    Role role = Role::Viewer;

    bool operator==(const Member&) const = default;
};

/// Applies the steps that the database lacks, all or none. Refuses a later version.
[[nodiscard]] StoreResult<void> migrate(const Database& database);

/// Refuses a database that holds no journal of this version, and a login that has no role in it.
[[nodiscard]] StoreResult<Member> identify(const Database& database);

} // namespace watchdeck::postgres
