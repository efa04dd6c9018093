#include "app/station/journal/postgres.h"

#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_url.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <libpq-fe.h>
#include <poll.h>

namespace watchdeck::postgres {

namespace {

using Kind = StoreError::Kind;

constexpr Oid kBigint = 20;
constexpr int kBinary = 1;

std::string firstLine(const char* message)
{
    const std::string_view text = message != nullptr ? message : "";
    std::string line(trim(text.substr(0, text.find('\n'))));
    // What comes before it only repeats the address, which the caller names.
    if (const std::size_t cause = line.rfind("FATAL:"); cause != std::string::npos) {
        line = trim(line.substr(cause + 6));
    }
    return line.empty() ? say("the connection was lost") : inOwnWords(line);
}

tl::unexpected<StoreError> errorOf(const PGresult* rows)
{
    const char* state = PQresultErrorField(rows, PG_DIAG_SQLSTATE);
    const char* message = PQresultErrorField(rows, PG_DIAG_MESSAGE_PRIMARY);
    const bool isRefusal = state != nullptr && std::string_view(state) == "42501";
    return sql::failure(isRefusal ? Kind::Refused : Kind::Unwritable,
                        firstLine(message != nullptr ? message : PQresultErrorMessage(rows)));
}

bool takeNotices(PGconn* connection)
{
    bool any = false;
    while (PGnotify* notice = PQnotifies(connection)) {
        PQfreemem(notice);
        any = true;
    }
    return any;
}

} // namespace

/// Values go and come in binary form, so nothing is ever quoted or parsed.
class Database::Query : public sql::Statement::Driver {
public:
    Query(const Database& database, std::string_view sql)
        : m_database(database)
    {
        for (int number = 0; const char c : sql) {
            m_sql += c == '?' ? '$' + std::to_string(++number) : std::string(1, c);
        }
    }

    void start(std::span<const sql::Value> values) override
    {
        m_values.assign(values.begin(), values.end());
        m_rows.reset();
    }

    bool next() override
    {
        if (m_result && !m_rows) {
            m_row = -1;
            m_result = m_database.collect(send()).map([&](Rows rows) { m_rows = std::move(rows); });
        }
        return m_result && ++m_row < PQntuples(m_rows.get());
    }

    StoreResult<void> finish() override
    {
        m_rows.reset();
        return m_result;
    }

    std::int64_t integer(int column) const override
    {
        const std::string_view digits = bytes(column);
        std::uint64_t value = !digits.empty() && (digits.front() & 0x80) != 0 ? UINT64_MAX : 0;
        for (const char byte : digits) {
            value = value << 8 | static_cast<unsigned char>(byte);
        }
        return static_cast<std::int64_t>(value);
    }

    std::string_view bytes(int column) const override
    {
        return {PQgetvalue(m_rows.get(), m_row, column),
                static_cast<std::size_t>(PQgetlength(m_rows.get(), m_row, column))};
    }

private:
    [[nodiscard]] bool send() const
    {
        const std::size_t count = m_values.size();
        std::vector<std::array<char, 8>> numbers(count);
        std::vector<Oid> types(count);
        std::vector<const char*> starts(count);
        std::vector<int> lengths(count);
        for (std::size_t index = 0; index < count; ++index) {
            std::string_view raw;
            if (const auto* number = std::get_if<std::int64_t>(&m_values[index])) {
                for (int shift = 64; char& byte : numbers[index]) {
                    byte = static_cast<char>(*number >> (shift -= 8));
                }
                raw = {numbers[index].data(), numbers[index].size()};
                types[index] = kBigint;
            } else if (const auto* text = std::get_if<std::string_view>(&m_values[index])) {
                raw = text->empty() ? "" : *text;
            } else if (const auto blob = std::get<sql::Blob>(m_values[index]).bytes;
                       !blob.empty()) {
                raw = blob;
            }
            starts[index] = raw.data();
            lengths[index] = static_cast<int>(raw.size());
        }
        return PQsendQueryParams(m_database.m_handle.get(), m_sql.c_str(), static_cast<int>(count),
                                 types.data(), starts.data(), lengths.data(),
                                 std::vector(count, kBinary).data(), kBinary) == 1;
    }

    const Database& m_database;
    std::string m_sql;
    std::vector<sql::Value> m_values;
    Rows m_rows{nullptr, PQclear};
    int m_row = -1;
    StoreResult<void> m_result;
};

Database::Database(pg_conn* handle, Duration patience)
    : m_handle(handle, PQfinish)
    , m_patience(patience)
{
}

StoreResult<Database> Database::open(const std::string& url, const Login& login, Duration patience)
{
    if (const auto sound = checkDatabaseUrl(url); !sound) {
        return sql::failure(Kind::Refused, say("it {}", sound.error().message));
    }
    // The URL overrides what stands before it. An empty value counts as none.
    const std::array<const char*, 8> keys{"connect_timeout",  "target_session_attrs",
                                          "application_name", "dbname",
                                          "client_encoding",  "user",
                                          "password"};
    const std::array<const char*, 8> values{
        "2",    "primary",          "watchdeck",           url.c_str(),
        "UTF8", login.user.c_str(), login.password.c_str()};
    Database database(PQconnectdbParams(keys.data(), values.data(), 1), patience);
    PGconn* handle = database.m_handle.get();
    if (PQstatus(handle) != CONNECTION_OK || PQsetnonblocking(handle, 1) != 0) {
        return sql::failure(Kind::Unwritable, firstLine(PQerrorMessage(handle)));
    }
    PQsetNoticeProcessor(handle, [](void*, const char*) {}, nullptr);
    // The server must notice a dead computer soon, since that frees what it had locked.
    return database
        .execute(
            verbatim("SET search_path = watchdeck; SET jit = off; SET tcp_keepalives_idle = 2; "
                     "SET tcp_keepalives_interval = 1; SET tcp_keepalives_count = 3"))
        .map([&] { return std::move(database); });
}

sql::Statement Database::prepare(std::string_view sql) const
{
    return sql::Statement(std::make_unique<Query>(*this, sql));
}

StoreResult<void> Database::execute(const std::string& sql) const
{
    return collect(PQsendQuery(m_handle.get(), sql.c_str()) == 1).map([](const Rows&) {});
}

StoreResult<void> Database::transact(const Work& work) const
{
    auto result = execute("BEGIN").and_then(work).and_then([&] { return execute("COMMIT"); });
    if (m_handle && PQtransactionStatus(m_handle.get()) != PQTRANS_IDLE) {
        std::ignore = execute("ROLLBACK");
    }
    return result;
}

StoreResult<void> Database::freeze() const
{
    return execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
}

tl::unexpected<StoreError> Database::giveUp(std::string reason) const
{
    m_handle.reset();
    return sql::failure(Kind::Unwritable, std::move(reason));
}

StoreResult<void> Database::awaitAnswer() const
{
    PGconn* connection = m_handle.get();
    while (true) {
        const int unsent = PQflush(connection);
        if (unsent == 0 && PQisBusy(connection) == 0) {
            return {};
        }
        pollfd socket{PQsocket(connection),
                      static_cast<short>(POLLIN | (unsent > 0 ? POLLOUT : 0))};
        if (unsent >= 0 && ::poll(&socket, 1, static_cast<int>(m_patience.count())) == 0) {
            return giveUp(say("the database does not answer"));
        }
        if (unsent < 0 || PQconsumeInput(connection) == 0) {
            return giveUp(firstLine(PQerrorMessage(connection)));
        }
    }
}

StoreResult<Database::Rows> Database::collect(bool isSent) const
{
    if (!isSent) {
        return giveUp(firstLine(m_handle ? PQerrorMessage(m_handle.get()) : nullptr));
    }
    StoreResult<Rows> last = Rows(nullptr, PQclear);
    while (true) {
        if (const auto answered = awaitAnswer(); !answered) {
            return tl::unexpected(last ? answered.error() : last.error());
        }
        Rows rows(PQgetResult(m_handle.get()), PQclear);
        if (!rows) {
            return last;
        }
        if (PQresultStatus(rows.get()) == PGRES_FATAL_ERROR) {
            last = errorOf(rows.get());
        } else if (last) {
            m_changes = static_cast<int>(parseInteger(PQcmdTuples(rows.get())).value_or(0));
            last = std::move(rows);
        }
    }
}

bool Database::isOpen() const
{
    // The first read takes the server's parting words, and the second finds it gone.
    return m_handle && PQconsumeInput(m_handle.get()) == 1 && PQconsumeInput(m_handle.get()) == 1;
}

void Database::awaitNotice(Duration most, int waker) const
{
    if (!m_handle || takeNotices(m_handle.get())) {
        return;
    }
    std::array sources{pollfd{PQsocket(m_handle.get()), POLLIN}, pollfd{waker, POLLIN}};
    ::poll(sources.data(), sources.size(), static_cast<int>(most.count()));
    PQconsumeInput(m_handle.get());
    takeNotices(m_handle.get());
}

} // namespace watchdeck::postgres
