#include "app/station/journal/sql.h"

namespace watchdeck::sql {

namespace {

constexpr std::size_t kRowsPerInsert = 50;

} // namespace

tl::unexpected<StoreError> failure(StoreError::Kind kind, std::string message)
{
    return tl::unexpected(StoreError{kind, std::move(message)});
}

Statement& Statement::withAll(std::span<const Value> values)
{
    m_driver->start(values);
    return *this;
}

StoreResult<void> Statement::run()
{
    while (next()) {
    }
    return finish();
}

StoreResult<std::int64_t> Statement::single()
{
    const std::int64_t value = next() ? integer(0) : 0;
    return finish().map([value] { return value; });
}

StoreResult<std::int64_t> Database::integer(std::string_view sql) const
{
    return prepare(sql).single();
}

StoreResult<void> Database::insert(std::string_view table, std::size_t columns,
                                   std::span<const Value> values) const
{
    StoreResult<void> result;
    while (result && !values.empty()) {
        const auto some = values.first(std::min(values.size(), kRowsPerInsert * columns));
        std::string sql = fmt::format("INSERT INTO {} VALUES (?", table);
        for (std::size_t index = 1; index < some.size(); ++index) {
            sql += index % columns == 0 ? "), (?" : ", ?";
        }
        result = prepare(sql + ')').withAll(some).run();
        values = values.subspan(some.size());
    }
    return result;
}

} // namespace watchdeck::sql
