#include "app/station/centre/centre_line.h"

#include "app/station/feeds/steady_utc.h"
#include "app/station/journal/sqlite_reader.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

namespace watchdeck {

namespace {

/// It runs on while the computer sleeps, so that a lease does not outlast that.
Duration uptime()
{
    return SteadyUtc::systemSources().elapsed();
}

Result<void> parseLines(const Watch& watch, std::string_view lines,
                        const std::function<void(Fact)>& take)
{
    Result<void> outcome;
    for (const std::string_view line : split(lines, '\n')) {
        if (auto parsed = line.empty() ? Result<void>() : watch.parseFact(line).map(take);
            !parsed) {
            outcome = std::move(parsed);
        }
    }
    return outcome;
}

} // namespace

CentreLine::CentreLine(std::string url, const Settings& settings, Events events)
    : m_url(std::move(url))
    , m_events(std::move(events))
    , m_waker(::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK))
    , m_rehearsal(settings)
    , m_thread([this] { run(); })
{
}

CentreLine::~CentreLine()
{
    m_stopping = true;
    wake();
    m_thread.join();
    ::close(m_waker);
}

void CentreLine::wake() const
{
    ::eventfd_write(m_waker, 1);
}

bool CentreLine::hasLease() const
{
    return uptime() < m_leaseEnds.load();
}

void CentreLine::vouch(bool isSaving)
{
    m_vouchedAt = uptime();
    m_isSaving = isSaving;
}

void CentreLine::answer(std::int64_t id, std::string refusal)
{
    const std::scoped_lock lock(m_mutex);
    m_answers.emplace_back(id, std::move(refusal));
    wake();
}

void CentreLine::run()
{
    const auto wait = static_cast<int>(kRound.count());
    while (!m_stopping) {
        eventfd_t ignored = 0;
        const auto done = connect().and_then([&] { return m_term > 0 ? lead() : follow(); });
        if (!done) {
            m_database.reset();
            m_mended.reset();
            m_holdsLock = false;
            m_wasLost = true;
            m_events.lost(done.error().message);
            pollfd waker{m_waker, POLLIN};
            ::poll(&waker, 1, 2 * wait);
        } else if (m_database) {
            m_database->awaitNotice(kRound, m_waker);
        }
        ::eventfd_read(m_waker, &ignored);
    }
    if (m_term > 0 && m_database) {
        m_leaseEnds = 0s;
        std::ignore = exchangeCommands().and_then([&] { return resign(*m_database, m_term); });
    }
}

StoreResult<void> CentreLine::connect()
{
    if (m_database) {
        return {};
    }
    return postgres::Database::open(m_url).and_then([&](postgres::Database database) {
        return postgres::migrate(database)
            .and_then([&] { return postgres::identify(database); })
            .and_then([&](const postgres::Member& member) {
                m_events.joined(m_member = member);
                return database.execute("SET idle_session_timeout = '5s'; LISTEN watchdeck");
            })
            .map([&] {
                m_database = std::move(database);
                m_claimsFrom = uptime() + (std::exchange(m_wasLost, false) ? kLeadersGrace : 0s);
            });
    });
}

StoreResult<void> CentreLine::bear(StoreResult<void> read) const
{
    if (!read && read.error().kind == StoreError::Kind::Damaged && m_database->isOpen()) {
        m_events.damaged(read.error().message);
        return {};
    }
    return read;
}

StoreResult<void> CentreLine::follow()
{
    const Duration began = uptime();
    auto row = m_database->prepare(
        "SELECT (SELECT max(seq) FROM record), mended, CASE WHEN beat IS NOT NULL THEN name END, "
        "saving AND beat > clock_timestamp() - interval '2 s', own_role()::text FROM leader");
    if (!row.next()) {
        return row.finish().and_then([]() -> StoreResult<void> {
            return sql::failure(StoreError::Kind::Refused, say("its login has lost its role"));
        });
    }
    const std::int64_t lastSeq = row.integer(0);
    const std::string leader(row.bytes(2));
    bool isKept = row.integer(3) != 0;
    if (const auto role = parseEnum<postgres::Role>(row.bytes(4)); role && *role != m_member.role) {
        m_member.role = *role;
        m_events.joined(m_member);
    }
    StoreResult<void> read;
    if (row.integer(1) != m_mended) {
        read = load(row.integer(1));
    } else if (m_untaken < kMaxUntaken) {
        read = readOn(std::min(lastSeq, m_through + kRecordsPerRound));
    }
    if (read && m_through < lastSeq) {
        // It is behind, and so no desk to rely on if that lasts.
        m_events.saw({});
        if (m_untaken < kMaxUntaken) {
            wake();
        }
        return read;
    }
    if (read && m_member.role == postgres::Role::Station && uptime() >= m_claimsFrom &&
        !m_stopping) {
        // The lead of one that has just beaten is free only if it has since stopped cleanly.
        const bool hasJustBeaten = isKept && uptime() - began < 1s;
        read = tryToLead(hasJustBeaten ? "" : leader).map([&](bool isHeld) {
            isKept = isKept && isHeld;
        });
    }
    if (read && m_term == 0) {
        m_events.saw(isKept ? leader : "");
    }
    return read;
}

StoreResult<void> CentreLine::load(std::int64_t mended)
{
    const auto apply = [&](std::string_view lines) {
        return parseLines(m_rehearsal, m_stopping ? "" : lines,
                          [&](const Fact& fact) { m_rehearsal.apply(fact); });
    };
    auto loaded = m_database->freeze()
                      .and_then([&] { return m_database->integer("SELECT max(seq) FROM record"); })
                      .and_then([&](std::int64_t lastSeq) {
                          m_through = lastSeq;
                          return bear(readState(*m_database, apply));
                      })
                      .and_then([&] { return m_database->execute("COMMIT"); });
    if (loaded && !m_stopping) {
        m_mended = mended;
        m_events.loaded({m_through, m_rehearsal.snapshot()});
    }
    m_rehearsal.clear();
    return loaded;
}

StoreResult<void> CentreLine::readOn(std::int64_t throughSeq)
{
    if (throughSeq <= m_through) {
        return {};
    }
    std::vector<Entry> entries;
    const auto take = [&](std::int64_t seq, const Record& record) {
        if (!record.holdsFacts()) {
            return Result<void>();
        }
        Entry& entry = entries.emplace_back(seq);
        return parseLines(m_rehearsal, record.lines, [&](Fact fact) {
            entry.facts.push_back(std::move(fact));
            ++m_untaken;
        });
    };
    auto read = bear(readRecords(*m_database, m_through, throughSeq, take));
    m_events.followed(entries);
    m_through = throughSeq;
    return read;
}

StoreResult<bool> CentreLine::tryToLead(const std::string& from)
{
    const Duration began = uptime();
    return postgres::claim(*m_database, m_member.name).and_then([&](postgres::Term term) {
        if (term <= 0) {
            return StoreResult<bool>(term == postgres::kHeldByAnother);
        }
        // The last leader may have written until this moment.
        return m_database->integer("SELECT max(seq) FROM record")
            .and_then([&](std::int64_t lastSeq) { return readOn(lastSeq); })
            .map([&] {
                m_term = term;
                m_holdsLock = true;
                m_leaseEnds = began + kLease;
                vouch(true);
                m_events.won(term, m_through, from);
                return true;
            });
    });
}

StoreResult<void> CentreLine::lead()
{
    const Duration now = uptime();
    if (now - m_vouchedAt.load() > kHung) {
        return {}; // The server ends a session that stays silent, and the lock with it.
    }
    if (m_holdsLock && now - m_beatAt < 2 * kRound) {
        return exchangeCommands();
    }
    return m_database->prepare("SELECT beat(?, ? = 1, ? = 1)")
        .with(m_term, m_isSaving ? 1 : 0, m_holdsLock ? 0 : 1)
        .single()
        .and_then([&](std::int64_t outcome) {
            if (outcome > 0 && !m_holdsLock) {
                m_events.regained();
            }
            m_holdsLock = outcome > 0;
            m_leaseEnds = m_holdsLock ? now + kLease : 0s;
            m_beatAt = now;
            if (outcome == 0) {
                m_term = 0;
                m_mended.reset();
                m_database.reset();
            }
            return m_holdsLock ? exchangeCommands() : StoreResult<void>();
        });
}

StoreResult<void> CentreLine::exchangeCommands()
{
    std::unique_lock lock(m_mutex);
    const auto answers = std::exchange(m_answers, {});
    lock.unlock();
    auto reply = m_database->prepare("UPDATE command SET answer = ?, body = '' WHERE id = ?");
    for (const auto& [id, refusal] : answers) {
        if (auto sent = reply.with(refusal, id).run(); !sent) {
            return sent;
        }
    }
    if (m_stopping) {
        return {};
    }
    // What the last leader took and never answered is taken again, since it may not be saved.
    auto row = m_database->prepare(
        "WITH taken AS (UPDATE command SET term = leader.term FROM leader WHERE leader.term = ? "
        "AND command.term <> leader.term AND answer IS NULL AND given > clock_timestamp() - "
        "interval '15 s' RETURNING id, login, command.name, body) SELECT * FROM taken ORDER BY id");
    std::vector<Given> commands;
    for (row.with(m_term); row.next();) {
        commands.push_back({row.integer(0), std::string(row.bytes(1)), std::string(row.bytes(2)),
                            std::string(row.bytes(3))});
    }
    if (!commands.empty()) {
        m_events.given(commands);
    }
    return row.finish();
}

} // namespace watchdeck
