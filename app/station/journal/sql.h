#pragma once

#include "app/station/journal/journal_store.h"

#include <variant>

/// What the journal needs of a database. Statements are fixed text, with `?` for each value.
namespace watchdeck::sql {

/// Marks bytes to be bound as a blob and not as text. Empty ones are bound as NULL.
struct Blob {
    std::string_view bytes;
};

using Value = std::variant<std::int64_t, std::string_view, Blob>;

[[nodiscard]] tl::unexpected<StoreError> failure(StoreError::Kind kind, std::string message);

/// A prepared statement. Its first failure sticks, and comes out of finish().
class Statement {
public:
    class Driver {
    public:
        Driver() = default;
        Driver(const Driver&) = delete;
        Driver& operator=(const Driver&) = delete;
        virtual ~Driver() = default;

        virtual void start(std::span<const Value> values) = 0;
        [[nodiscard]] virtual bool next() = 0;
        [[nodiscard]] virtual StoreResult<void> finish() = 0;
        [[nodiscard]] virtual std::int64_t integer(int column) const = 0;
        [[nodiscard]] virtual std::string_view bytes(int column) const = 0;
    };

    explicit Statement(std::unique_ptr<Driver> driver)
        : m_driver(std::move(driver))
    {
    }

    /// Starts it again with these parameters, which must outlive its steps.
    template <class... Values>
    Statement& with(const Values&... values)
    {
        return withAll(std::array<Value, sizeof...(values)>{Value(values)...});
    }
    Statement& withAll(std::span<const Value> values);

    /// True while there is a row.
    [[nodiscard]] bool next() { return m_driver->next(); }
    /// Runs it to its end.
    [[nodiscard]] StoreResult<void> run();
    /// Runs it for the first column of the first row, or 0.
    [[nodiscard]] StoreResult<std::int64_t> single();
    [[nodiscard]] StoreResult<void> finish() { return m_driver->finish(); }

    /// 0 for NULL.
    [[nodiscard]] std::int64_t integer(int column) const { return m_driver->integer(column); }
    /// Text or a blob; it holds until the next step.
    [[nodiscard]] std::string_view bytes(int column) const { return m_driver->bytes(column); }

private:
    std::unique_ptr<Driver> m_driver;
};

class Database {
public:
    using Work = std::function<StoreResult<void>()>;

    virtual ~Database() = default;

    /// The statement must not outlive the database, nor a move of it.
    [[nodiscard]] virtual Statement prepare(std::string_view sql) const = 0;
    /// Any number of statements with no parameters.
    [[nodiscard]] virtual StoreResult<void> execute(const std::string& sql) const = 0;
    /// Commits if the work succeeds, else rolls back.
    [[nodiscard]] virtual StoreResult<void> transact(const Work& work) const = 0;
    /// From now on it is read as it is at this moment.
    [[nodiscard]] virtual StoreResult<void> freeze() const = 0;
    /// The rows that the last statement changed.
    [[nodiscard]] virtual int changes() const = 0;
    /// What to write after a table's name, where the database must be told to use an index.
    [[nodiscard]] virtual std::string by(std::string_view index) const = 0;

    /// The first column of the first row, or 0.
    [[nodiscard]] StoreResult<std::int64_t> integer(std::string_view sql) const;
    /// Whole rows, one after another. Many go in one statement, to spare journeys to a server.
    [[nodiscard]] StoreResult<void> insert(std::string_view table, std::size_t columns,
                                           std::span<const Value> values) const;

protected:
    Database() = default;
    Database(Database&&) = default;
    Database& operator=(Database&&) = default;
};

} // namespace watchdeck::sql
