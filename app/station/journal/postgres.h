#pragma once

#include "app/station/journal/sql.h"

struct pg_conn;
struct pg_result;

namespace watchdeck::postgres {

/// In place of the one that a URL names.
struct Login {
    std::string user;
    std::string password;
};

/// One connection. No call waits for a silent server longer than its patience, after which the
/// connection is closed. A statement's rows are all fetched at once, so a long read goes in pages.
class Database : public sql::Database {
public:
    static constexpr Duration kPatience = 3s;

    [[nodiscard]] static StoreResult<Database> open(const std::string& url, const Login& login = {},
                                                    Duration patience = kPatience);

    [[nodiscard]] sql::Statement prepare(std::string_view sql) const override;
    [[nodiscard]] StoreResult<void> execute(const std::string& sql) const override;
    [[nodiscard]] StoreResult<void> transact(const Work& work) const override;
    [[nodiscard]] StoreResult<void> freeze() const override;
    [[nodiscard]] int changes() const override { return m_changes; }
    [[nodiscard]] std::string by(std::string_view /*index*/) const override { return {}; }

    /// False once the server has hung up, or has been given up.
    [[nodiscard]] bool isOpen() const;
    /// Returns at a notification, when the descriptor `waker` can be read, or after so long.
    void awaitNotice(Duration most, int waker) const;

private:
    class Query;
    using Rows = std::unique_ptr<pg_result, void (*)(pg_result*)>;

    Database(pg_conn* handle, Duration patience);
    /// The outcome of what has just been sent.
    [[nodiscard]] StoreResult<Rows> collect(bool isSent) const;
    [[nodiscard]] StoreResult<void> awaitAnswer() const;
    [[nodiscard]] tl::unexpected<StoreError> giveUp(std::string reason) const;

    mutable std::unique_ptr<pg_conn, void (*)(pg_conn*)> m_handle;
    mutable int m_changes = 0;
    Duration m_patience;
};

} // namespace watchdeck::postgres
