#include "app/station/journal/postgres_schema.h"

#include "core/base/language.h"

#include <algorithm>

namespace watchdeck::postgres {

namespace {

using Kind = StoreError::Kind;

// A released step is never edited: add another. The advisory locks are (0x57444B4A, N): 1 is the
// lead, 2 a write, 3 a migration. A log's words are bytea, since text refuses a NUL or a stray
// byte from the air, and a record that cannot be written would hold up all after it.
constexpr auto kMigrations = std::to_array<std::string_view>({R"(
CREATE SCHEMA IF NOT EXISTS watchdeck;
CREATE TABLE version (version bigint NOT NULL);
INSERT INTO version VALUES (0);

CREATE TABLE record (
    seq bigint PRIMARY KEY,
    t bigint NOT NULL,
    kind text NOT NULL,
    digest bytea NOT NULL,
    chain bytea NOT NULL,
    operator bytea NOT NULL,
    category bytea NOT NULL,
    subject bytea NOT NULL,
    text bytea NOT NULL,
    payload bytea);
ALTER TABLE record ALTER payload SET STORAGE EXTERNAL;
CREATE INDEX record_log ON record (seq) WHERE kind = 'fact';
CREATE INDEX record_expiry ON record (t)
    WHERE kind IN ('routine_inputs', 'routine_facts') AND payload IS NOT NULL;
CREATE TABLE snapshot (
    after_seq bigint NOT NULL,
    part bigint NOT NULL,
    parts bigint NOT NULL,
    digest bytea NOT NULL,
    payload bytea NOT NULL,
    PRIMARY KEY (after_seq, part));
ALTER TABLE snapshot ALTER payload SET STORAGE EXTERNAL;
CREATE TABLE personal (seq bigint PRIMARY KEY, t bigint NOT NULL);
CREATE INDEX personal_expiry ON personal (t);

CREATE TABLE leader (
    term bigint PRIMARY KEY,
    name text NOT NULL,
    beat timestamptz,
    saving boolean NOT NULL,
    mended bigint NOT NULL);
INSERT INTO leader VALUES (0, '', NULL, true, 0);
CREATE TABLE command (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    given timestamptz NOT NULL DEFAULT clock_timestamp(),
    login text NOT NULL,
    name text NOT NULL,
    body bytea NOT NULL,
    term bigint NOT NULL DEFAULT 0,
    answer bytea);

CREATE TYPE rank AS ENUM ('viewer', 'trainee', 'officer', 'supervisor', 'station');
CREATE TABLE member (name text PRIMARY KEY, role rank NOT NULL);
CREATE TABLE permission (command text PRIMARY KEY, role rank NOT NULL);
INSERT INTO permission VALUES ('', 'officer'), ('mob', 'viewer'), ('note', 'trainee'),
    ('case_note', 'trainee'), ('carry_over', 'station');
INSERT INTO permission SELECT unnest(ARRAY['case_reopen', 'collision_limits',
    'ecall_list_nuisance', 'ecall_unlist_nuisance', 'import_fleet', 'remove_fence',
    'remove_radio_duty', 'remove_vessel', 'set_coast_stations', 'set_phrasebook',
    'set_procedures', 'set_radio_equipment', 'set_rescue_units', 'set_safety_filter',
    'shut_down_beacon']), 'supervisor';

CREATE FUNCTION own_role() RETURNS rank STABLE SECURITY DEFINER
SET search_path = watchdeck, pg_temp LANGUAGE sql AS $$
    SELECT coalesce((SELECT role FROM member WHERE name = session_user),
        CASE WHEN has_table_privilege(session_user, 'member', 'INSERT') THEN 'station'::rank END)
$$;

CREATE FUNCTION give(command_name text, command_body bytea) RETURNS bigint SECURITY DEFINER
SET search_path = watchdeck, pg_temp LANGUAGE plpgsql AS $$
DECLARE
    needed rank := (SELECT role FROM permission WHERE command IN (command_name, '')
                    ORDER BY command = '' LIMIT 1);
    number bigint;
BEGIN
    IF (own_role() >= needed) IS NOT TRUE THEN
        RAISE insufficient_privilege USING MESSAGE = format('this needs the role %s, and %s has %s',
            needed, session_user, coalesce('the role ' || own_role(), 'none'));
    END IF;
    IF length(command_body) > 64 << 20 OR
        (SELECT count(*) FROM command WHERE login = session_user AND answer IS NULL
         AND given > clock_timestamp() - interval '15 s') >= 2000 THEN
        RAISE program_limit_exceeded USING MESSAGE = 'it is over 64 MiB, or 2000 commands wait';
    END IF;
    INSERT INTO command (login, name, body) VALUES (session_user, command_name, command_body)
        RETURNING id INTO number;
    NOTIFY watchdeck;
    RETURN number;
END $$;

CREATE FUNCTION claim(station text) RETURNS bigint
SET search_path = watchdeck, pg_temp LANGUAGE plpgsql AS $$
DECLARE
    won bigint;
BEGIN
    IF own_role() IS DISTINCT FROM 'station' THEN
        RAISE insufficient_privilege USING MESSAGE = 'only a login with the role station may write';
    END IF;
    IF NOT pg_try_advisory_lock(1464093514, 1) THEN
        RETURN 0;
    END IF;
    -- The last leader's lease has run out by then. A term follows the clock, so that a replica
    -- that has missed one does not give it out again.
    UPDATE leader SET name = station, beat = clock_timestamp(), saving = true,
        term = greatest(term + 1, (extract(epoch FROM clock_timestamp()) * 1000)::bigint)
        WHERE beat IS NULL OR abs(extract(epoch FROM clock_timestamp() - beat)) > 4
        RETURNING term INTO won;
    IF won IS NULL THEN
        PERFORM pg_advisory_unlock(1464093514, 1);
    END IF;
    RETURN coalesce(won, -1);
END $$;

CREATE FUNCTION beat(own_term bigint, is_saving boolean, needs_lock boolean) RETURNS bigint
SET search_path = watchdeck, pg_temp LANGUAGE plpgsql AS $$
BEGIN
    IF needs_lock AND own_term = (SELECT term FROM leader) THEN
        IF NOT pg_try_advisory_lock(1464093514, 1) THEN
            RETURN -1;
        END IF;
    END IF;
    DELETE FROM command WHERE given < clock_timestamp() - interval '1 min';
    UPDATE leader SET beat = clock_timestamp(), saving = is_saving WHERE term = own_term;
    RETURN FOUND::int;
END $$;

CREATE FUNCTION fence() RETURNS trigger
SET search_path = watchdeck, pg_temp LANGUAGE plpgsql AS $$
BEGIN
    -- The row stays locked to the commit, so no write straddles a change of leader.
    PERFORM FROM leader WHERE term > 0 AND term::text = current_setting('watchdeck.term', true)
        FOR KEY SHARE;
    IF NOT FOUND THEN
        RAISE insufficient_privilege USING MESSAGE = 'only the station that leads may write';
    END IF;
    PERFORM pg_advisory_xact_lock(1464093514, 2);
    IF TG_TABLE_NAME = 'record' THEN
        NOTIFY watchdeck;
    END IF;
    RETURN NULL;
END $$;

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['record', 'snapshot', 'personal', 'leader', 'command'] LOOP
        EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', name);
        EXECUTE format('CREATE POLICY stations ON %I USING ((SELECT own_role()) = ''station'')',
            name);
        EXECUTE format('CREATE POLICY members ON %I FOR SELECT USING (%s)', name, CASE name
            WHEN 'command' THEN 'login = session_user' ELSE '(SELECT own_role()) IS NOT NULL' END);
    END LOOP;
    FOREACH name IN ARRAY ARRAY['record', 'snapshot', 'personal'] LOOP
        EXECUTE format('CREATE TRIGGER fence BEFORE INSERT OR UPDATE OR DELETE ON %I '
            'EXECUTE FUNCTION fence()', name);
    END LOOP;
END $$;
GRANT USAGE ON SCHEMA watchdeck TO PUBLIC;
GRANT SELECT ON version, record, snapshot, personal, leader, command, permission TO PUBLIC;
GRANT INSERT, UPDATE (subject, text, payload) ON record TO PUBLIC;
GRANT INSERT, DELETE ON snapshot, personal TO PUBLIC;
GRANT UPDATE ON leader TO PUBLIC;
GRANT UPDATE (term, answer, body), DELETE ON command TO PUBLIC;
)"});

StoreResult<std::size_t> versionOf(const Database& database)
{
    return database
        .integer("SELECT count(*) FROM pg_tables WHERE schemaname = 'watchdeck' AND tablename = "
                 "'version'")
        .and_then([&](std::int64_t tables) {
            return tables == 0 ? tables : database.integer("SELECT version FROM version");
        })
        .and_then([](std::int64_t version) -> StoreResult<std::size_t> {
            if (version > std::ssize(kMigrations)) {
                return sql::failure(Kind::Refused,
                                    say("it has format version {}, and this Watchdeck reads "
                                        "up to {}; use the later Watchdeck that wrote it",
                                        version, kMigrations.size()));
            }
            return static_cast<std::size_t>(version);
        });
}

/// What stands between the two, if the text is made of just those three parts.
std::optional<std::string_view> between(std::string_view text, std::string_view start,
                                        std::string_view end)
{
    if (text.size() < start.size() + end.size() || !text.starts_with(start) ||
        !text.ends_with(end)) {
        return std::nullopt;
    }
    return text.substr(start.size(), text.size() - start.size() - end.size());
}

/// The refusal of the function `give`.
std::optional<std::string> lackOfRole(std::string_view message)
{
    for (const std::string_view needed : enumNames(Role{})) {
        const std::string start = fmt::format(verbatim("this needs the role {}, and "), needed);
        const std::string role = nameOf(parseEnum<Role>(needed).value_or(Role{}));
        if (const auto login = between(message, start, verbatim(" has none"))) {
            return say("this needs the role {}, and {} has none", role, *login);
        }
        for (const std::string_view own : enumNames(Role{})) {
            if (const auto login =
                    between(message, start, fmt::format(verbatim(" has the role {}"), own))) {
                return say("this needs the role {}, and {} has the role {}", role, *login,
                           nameOf(parseEnum<Role>(own).value_or(Role{})));
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::string nameOf(Role role)
{
    constexpr std::array kNames{phrase("viewer"), phrase("trainee"), phrase("officer"),
                                phrase("supervisor"), phrase("station")};
    return translated(kNames.at(static_cast<std::size_t>(role)));
}

std::string inOwnWords(const std::string& message)
{
    constexpr auto kKnown =
        std::to_array<std::string_view>({phrase("only a login with the role station may write"),
                                         phrase("only the station that leads may write"),
                                         phrase("it is over 64 MiB, or 2000 commands wait")});
    if (std::ranges::count(kKnown, message) > 0) {
        return translated(message);
    }
    if (const auto login =
            between(message, verbatim("password authentication failed for user \""), "\"")) {
        return say("password authentication failed for user \"{}\"", *login);
    }
    return lackOfRole(message).value_or(message);
}

StoreResult<void> migrate(const Database& database)
{
    const auto applyFrom = [&](std::size_t version) {
        std::string sql;
        for (const std::string_view step : std::span(kMigrations).subspan(version)) {
            sql.append(step).append("\n;");
        }
        return database.execute(sql +
                                fmt::format("UPDATE version SET version = {}", kMigrations.size()));
    };
    // Another station may be at it, so the version is read again under the lock.
    const auto applyMissing = [&] {
        return database.execute("SELECT pg_advisory_xact_lock(1464093514, 3)")
            .and_then([&] { return versionOf(database); })
            .and_then([&](std::size_t version) {
                return version == kMigrations.size() ? StoreResult<void>() : applyFrom(version);
            });
    };
    return versionOf(database).and_then([&](std::size_t version) {
        return version == kMigrations.size() ? StoreResult<void>()
                                             : database.transact(applyMissing);
    });
}

StoreResult<Member> identify(const Database& database)
{
    return versionOf(database).and_then([&](std::size_t version) -> StoreResult<Member> {
        if (version != kMigrations.size()) {
            return sql::failure(Kind::Refused, say("it holds no journal"));
        }
        auto row = database.prepare("SELECT session_user::text, own_role()::text");
        if (!row.next()) {
            return row.finish().map([] { return Member(); });
        }
        const auto role = parseEnum<Role>(row.bytes(1));
        if (!role) {
            return sql::failure(Kind::Refused,
                                say("{} has no role in this centre; its owner gives one "
                                    "with \"watchdeck-cli member\"",
                                    row.bytes(0)));
        }
        return Member{std::string(row.bytes(0)), *role};
    });
}

} // namespace watchdeck::postgres
