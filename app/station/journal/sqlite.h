#pragma once

#include "app/station/journal/sql.h"

struct sqlite3;

namespace watchdeck::sqlite {

class Database : public sql::Database {
public:
    enum class Access { Read, Write };

    [[nodiscard]] static StoreResult<Database> open(const std::string& path, Access access);

    [[nodiscard]] sql::Statement prepare(std::string_view sql) const override;
    [[nodiscard]] StoreResult<void> execute(const std::string& sql) const override;
    [[nodiscard]] StoreResult<void> transact(const Work& work) const override;
    [[nodiscard]] StoreResult<void> freeze() const override { return execute("BEGIN"); }
    [[nodiscard]] int changes() const override;
    [[nodiscard]] std::string by(std::string_view index) const override;
    /// True if its path no longer leads to the open file, so that writing to it saves nothing.
    [[nodiscard]] bool hasMoved() const;

private:
    explicit Database(sqlite3* handle);

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle;
};

} // namespace watchdeck::sqlite
