#include "app/station/journal/sqlite.h"

#include "core/base/language.h"

#include <sqlite3.h>

#include <system_error>

namespace watchdeck::sqlite {

namespace {

tl::unexpected<StoreError> lastError(sqlite3* database)
{
    const int code = sqlite3_errcode(database);
    // Our statements are fixed, so a plain error means that a table or column has gone.
    const bool isDamage = code == SQLITE_CORRUPT || code == SQLITE_NOTADB || code == SQLITE_ERROR ||
                          code == SQLITE_CONSTRAINT;
    std::string message = code == SQLITE_FULL ? say("the disk is full") : sqlite3_errmsg(database);
    if (const int cause = sqlite3_system_errno(database);
        cause != 0 && (code == SQLITE_IOERR || code == SQLITE_CANTOPEN)) {
        message += " (" + std::generic_category().message(cause) + ")";
    }
    return tl::unexpected(StoreError{
        isDamage ? StoreError::Kind::Damaged : StoreError::Kind::Unwritable, std::move(message)});
}

class Query : public sql::Statement::Driver {
public:
    Query(sqlite3* database, std::string_view sql)
        : m_database(database)
        , m_statement(nullptr, sqlite3_finalize)
    {
        sqlite3_stmt* statement = nullptr;
        if (sqlite3_prepare_v2(database, sql.data(), static_cast<int>(sql.size()), &statement,
                               nullptr) != SQLITE_OK) {
            m_result = lastError(database);
        }
        m_statement.reset(statement);
    }

    void start(std::span<const sql::Value> values) override
    {
        sqlite3_reset(m_statement.get());
        for (int index = 0; const sql::Value& value : values) {
            std::visit([&](auto content) { bind(++index, content); }, value);
        }
    }

    bool next() override
    {
        if (!m_result) {
            return false;
        }
        const int code = sqlite3_step(m_statement.get());
        if (code != SQLITE_ROW && code != SQLITE_DONE) {
            m_result = lastError(m_database);
        }
        return code == SQLITE_ROW;
    }

    StoreResult<void> finish() override
    {
        sqlite3_reset(m_statement.get());
        return m_result;
    }

    std::int64_t integer(int column) const override
    {
        return sqlite3_column_int64(m_statement.get(), column);
    }

    std::string_view bytes(int column) const override
    {
        const auto* data = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
        return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_statement.get(), column))};
    }

private:
    void bind(int index, std::int64_t value)
    {
        sqlite3_bind_int64(m_statement.get(), index, value);
    }

    void bind(int index, std::string_view text)
    {
        sqlite3_bind_text64(m_statement.get(), index, text.empty() ? "" : text.data(), text.size(),
                            SQLITE_STATIC, SQLITE_UTF8);
    }

    void bind(int index, sql::Blob blob)
    {
        sqlite3_bind_blob64(m_statement.get(), index,
                            blob.bytes.empty() ? nullptr : blob.bytes.data(), blob.bytes.size(),
                            SQLITE_STATIC);
    }

    sqlite3* m_database;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_statement;
    StoreResult<void> m_result;
};

} // namespace

Database::Database(sqlite3* handle)
    : m_handle(handle, sqlite3_close_v2)
{
}

StoreResult<Database> Database::open(const std::string& path, Access access)
{
    sqlite3* handle = nullptr;
    const int flags =
        access == Access::Read ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    const int code = sqlite3_open_v2(path.c_str(), &handle, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    Database database(handle);
    if (code != SQLITE_OK) {
        return lastError(handle);
    }
    sqlite3_busy_timeout(handle, 1000);
    return database;
}

StoreResult<void> Database::execute(const std::string& sql) const
{
    if (sqlite3_exec(m_handle.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        return lastError(m_handle.get());
    }
    return {};
}

sql::Statement Database::prepare(std::string_view sql) const
{
    return sql::Statement(std::make_unique<Query>(m_handle.get(), sql));
}

std::string Database::by(std::string_view index) const
{
    return fmt::format("INDEXED BY {}", index);
}

StoreResult<void> Database::transact(const Work& work) const
{
    auto result =
        execute("BEGIN IMMEDIATE").and_then(work).and_then([&] { return execute("COMMIT"); });
    if (sqlite3_get_autocommit(m_handle.get()) == 0) {
        sqlite3_exec(m_handle.get(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
    return result;
}

int Database::changes() const
{
    return sqlite3_changes(m_handle.get());
}

bool Database::hasMoved() const
{
    int moved = 0;
    sqlite3_file_control(m_handle.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

} // namespace watchdeck::sqlite
