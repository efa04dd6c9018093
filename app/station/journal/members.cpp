#include "app/station/journal/members.h"

#include "app/station/journal/postgres_url.h"
#include "core/base/language.h"

namespace watchdeck::postgres {

namespace {

StoreResult<void> make(const Database& database, const RoleChange& change)
{
    if (change.login.empty()) {
        return {};
    }
    const bool removes = change.role.empty();
    auto done =
        removes ? database.prepare("DELETE FROM member WHERE name = ?").with(change.login).run()
                : database
                      .prepare(
                          "INSERT INTO member SELECT rolname, ?::text::rank FROM pg_roles WHERE "
                          "rolname::text = ? ON CONFLICT (name) DO UPDATE SET role = excluded.role")
                      .with(change.role, change.login)
                      .run();
    if (done && database.changes() == 0) {
        return sql::failure(
            StoreError::Kind::Refused,
            removes ? say("that login has no role")
                    : say("the server has no such login; make it with \"createuser -P\""));
    }
    return done;
}

StoreResult<std::vector<Member>> list(const Database& database)
{
    std::vector<Member> all;
    auto row = database.prepare("SELECT name, role::text FROM member ORDER BY name");
    while (row.next()) {
        all.push_back(
            {std::string(row.bytes(0)), parseEnum<Role>(row.bytes(1)).value_or(Role::Viewer)});
    }
    return row.finish().map([&] { return all; });
}

} // namespace

Result<std::vector<Member>> members(const std::string& url, const RoleChange& change)
{
    if (!isDatabaseUrl(url)) {
        return fail("{} is a file, which one desk uses with no sign-in; roles need PostgreSQL",
                    url);
    }
    return Database::open(url)
        .and_then([&](const Database& database) {
            return migrate(database).and_then([&] { return make(database, change); }).and_then([&] {
                return list(database);
            });
        })
        .map_error([&](const StoreError& error) {
            return Error{fmt::format("{}: {}", nameOfJournal(url), error.message)};
        });
}

} // namespace watchdeck::postgres
