#pragma once

#include "app/station/journal/journal_store.h"

struct sqlite3;
struct sqlite3_stmt;

namespace watchdeck::sqlite {

/// Marks bytes to be bound as a blob and not as text. Empty ones are bound as NULL.
struct Blob {
    std::string_view bytes;
};

/// A prepared statement. Its first failure sticks, and comes out of finish().
class Statement {
public:
    Statement(sqlite3* database, std::string_view sql);

    /// Starts it again with these parameters, which must outlive its steps.
    template <class... Values>
    Statement& with(const Values&... values)
    {
        reset();
        int index = 0;
        (bind(++index, values), ...);
        return *this;
    }

    /// True while there is a row.
    [[nodiscard]] bool next();
    /// Runs it to its end.
    [[nodiscard]] StoreResult<void> run();
    [[nodiscard]] StoreResult<void> finish();

    [[nodiscard]] std::int64_t integer(int column) const;
    /// Text or a blob; it holds until the next step.
    [[nodiscard]] std::string_view bytes(int column) const;

private:
    void reset();
    void bind(int index, std::int64_t value);
    void bind(int index, std::string_view text);
    void bind(int index, Blob blob);

    sqlite3* m_database;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_statement;
    StoreResult<void> m_result;
};

class Database {
public:
    enum class Access { Read, Write };

    [[nodiscard]] static StoreResult<Database> open(const std::string& path, Access access);

    [[nodiscard]] Statement prepare(std::string_view sql) const { return {m_handle.get(), sql}; }
    /// Any number of statements with no parameters.
    [[nodiscard]] StoreResult<void> execute(const std::string& sql) const;
    /// The first column of the first row, or 0.
    [[nodiscard]] StoreResult<std::int64_t> integer(std::string_view sql) const;
    /// Commits if the work succeeds, else rolls back.
    [[nodiscard]] StoreResult<void> transact(const std::function<StoreResult<void>()>& work) const;
    [[nodiscard]] int changes() const;
    /// True if its path no longer leads to the open file, so that writing to it saves nothing.
    [[nodiscard]] bool hasMoved() const;

private:
    explicit Database(sqlite3* handle);

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle;
};

} // namespace watchdeck::sqlite
