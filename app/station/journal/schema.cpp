#include "app/station/journal/schema.h"

#include "core/base/language.h"

namespace watchdeck {

namespace {

constexpr std::int64_t kApplicationId = 0x57444B4A; // "WDKJ"

constexpr auto kMigrations = std::to_array<std::string_view>({R"(
CREATE TABLE record (
    seq INTEGER PRIMARY KEY,
    t INTEGER NOT NULL,
    kind TEXT NOT NULL,
    digest BLOB NOT NULL,
    chain BLOB NOT NULL,
    operator TEXT NOT NULL,
    category TEXT NOT NULL,
    subject TEXT NOT NULL,
    text TEXT NOT NULL,
    payload BLOB);
CREATE INDEX record_log ON record (seq) WHERE kind = 'fact';
CREATE INDEX record_expiry ON record (t)
    WHERE kind IN ('routine_inputs', 'routine_facts') AND payload IS NOT NULL;
CREATE TABLE snapshot (
    after_seq INTEGER NOT NULL,
    part INTEGER NOT NULL,
    parts INTEGER NOT NULL,
    digest BLOB NOT NULL,
    payload BLOB NOT NULL,
    UNIQUE (after_seq, part));
)",
                                                              R"(
CREATE TABLE personal (
    seq INTEGER PRIMARY KEY,
    t INTEGER NOT NULL);
CREATE INDEX personal_expiry ON personal (t);
)"});

tl::unexpected<StoreError> refuse(std::string message)
{
    return sql::failure(StoreError::Kind::Refused, std::move(message));
}

} // namespace

std::span<const std::string_view> journalMigrations()
{
    return kMigrations;
}

StoreResult<std::size_t> journalVersion(const sqlite::Database& database, std::size_t latest)
{
    auto row = database.prepare("SELECT application_id, user_version, "
                                "(SELECT count(*) FROM sqlite_master) "
                                "FROM pragma_application_id, pragma_user_version");
    if (!row.next()) {
        return row.finish().map([] { return std::size_t{0}; });
    }
    if (row.integer(2) == 0) {
        return 0;
    }
    if (row.integer(0) != kApplicationId) {
        return refuse(say("it is another program's database; name another file as the journal"));
    }
    const auto version = static_cast<std::size_t>(row.integer(1));
    if (version > latest) {
        return refuse(say("it has format version {}, and this Watchdeck reads up to {}; "
                          "use the later Watchdeck that wrote it",
                          version, latest));
    }
    return version;
}

StoreResult<void> migrate(const sqlite::Database& database, std::span<const std::string_view> steps)
{
    return journalVersion(database, steps.size()).and_then([&](std::size_t version) {
        if (version == steps.size()) {
            return StoreResult<void>{};
        }
        std::string sql;
        for (const std::string_view step : steps.subspan(version)) {
            sql.append(step).append("\n;");
        }
        sql += fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {};", kApplicationId,
                           steps.size());
        return database.transact([&] { return database.execute(sql); });
    });
}

} // namespace watchdeck
