// parseScenario(), of scenario_file.h.

#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "core/training/scenario_file.h"

#include <toml++/toml.h>

#include <algorithm>
#include <set>

namespace watchdeck::training {

namespace {

/// Its message is whole. Any other error still lacks the line and the key.
bool isPlaced(const std::string& message)
{
    const std::string placed = say("line {}: {}", '\n', "");
    return message.starts_with(placed.substr(0, placed.find('\n')));
}

template <class T>
Result<void> read(const toml::node& node, T& value);

/// The visitor that `fields` takes. Keys may be in any letter case, and none may be left over.
class TableReader {
public:
    explicit TableReader(const toml::table& table)
        : m_table(table)
    {
    }

    template <class T>
    void operator()(std::string_view key, T& value)
    {
        if (const toml::node* node = take(key)) {
            if (const auto done = read(*node, value); !done) {
                refuse(*node, key, done.error().message);
            }
        }
    }

    template <class T>
    void required(std::string_view key, T& value)
    {
        if (take(key) == nullptr) {
            m_missing = m_missing.empty() ? key : m_missing;
        }
        (*this)(key, value);
    }

    Result<void> finish()
    {
        for (const auto& [key, node] : m_table) {
            if (!m_known.contains(toLower(key.str()))) {
                std::string keys;
                for (const std::string& each : m_known) {
                    keys += (keys.empty() ? "" : ", ") + each;
                }
                refuse(node, printable(key.str(), 40),
                       say("is not a key here. These are: {}", keys));
            }
        }
        if (!m_missing.empty()) {
            refuse(m_table, m_missing, say("is missing"));
        }
        return m_result;
    }

private:
    const toml::node* take(std::string_view key)
    {
        m_known.emplace(key);
        const toml::node* found = nullptr;
        for (const auto& [each, node] : m_table) {
            if (toLower(each.str()) == key && std::exchange(found, &node) != nullptr) {
                refuse(node, key, say("is given twice, in different letter case"));
            }
        }
        return found;
    }

    void refuse(const toml::node& node, std::string_view key, const std::string& reason)
    {
        if (m_result) {
            m_result = isPlaced(reason)
                           ? fail("{}", reason)
                           : fail("line {}: {}", std::max(node.source().begin.line, 1U),
                                  fmt::format("\"{}\" {}", key, reason));
        }
    }

    const toml::table& m_table;
    std::set<std::string> m_known;
    std::string_view m_missing;
    Result<void> m_result;
};

Result<void> readValue(const toml::node& node, std::string& value)
{
    // An IMEI or a call sign may well be written with no quotes.
    auto text =
        node.is_integer() ? std::to_string(*node.value<std::int64_t>()) : node.value<std::string>();
    if (!text || text->size() > Scenario::kMaxTextBytes) {
        return fail("must be text in quotes, of at most {} bytes", Scenario::kMaxTextBytes);
    }
    std::erase(*text, '\r');
    value = trim(*text);
    return {};
}

Result<void> readValue(const toml::node& node, bool& value)
{
    return assignField(value, node.value_exact<bool>(), say("true or false"));
}

Result<void> readValue(const toml::node& node, int& value)
{
    return assignField(value, node.is_number() ? node.value<int>() : std::nullopt,
                       say("a whole number"));
}

Result<void> readValue(const toml::node& node, double& value)
{
    const auto number = node.is_number() ? node.value<double>() : std::nullopt;
    return assignField(value, number && std::isfinite(*number) ? number : std::nullopt,
                       say("a number"));
}

Result<void> readValue(const toml::node& node, Duration& value)
{
    const std::string text = node.is_number() ? fmt::format("{:f}s", *node.value<double>())
                                              : node.value_or(std::string());
    return parseSpan(text).map([&](Duration span) { value = span; });
}

Result<void> readValue(const toml::node& node, Time& value)
{
    auto time = parseIsoTime(node.value_or(std::string()));
    if (const auto stamp = node.value<toml::date_time>()) {
        time = makeTime(stamp->date.year, stamp->date.month, stamp->date.day, stamp->time.hour,
                        stamp->time.minute, stamp->time.second);
        if (time && stamp->offset) {
            *time -= std::chrono::minutes(stamp->offset->minutes);
        }
    }
    return assignField(value, time, say("a time such as 2026-03-14T03:00:00Z"));
}

Result<void> readValue(const toml::node& node, Waypoint& value)
{
    if (const auto text = node.value<std::string>()) {
        return parsePosition(*text)
            .map([&](Position position) { value.position = position; })
            .map_error(
                [](const Error& error) { return Error{say("is no position: {}", error.message)}; });
    }
    std::vector<double> numbers;
    if (!read(node, numbers) || numbers.size() < 2 || numbers.size() > 3 ||
        !Position{numbers[0], numbers[1]}.isValid()) {
        return fail(
            R"(must be [latitude, longitude] in degrees, or text such as "50 12.5N 4 08W")");
    }
    value = {{numbers[0], numbers[1]}, numbers.size() == 3 ? numbers[2] : 0};
    return {};
}

Result<void> readValue(const toml::node& node, Position& value)
{
    Waypoint point;
    return readValue(node, point).map([&] { value = point.position; });
}

Result<void> readValue(const toml::node& node, Mmsi& value)
{
    std::string text;
    return readValue(node, text).and_then([&] { return Mmsi::parse(text); }).map([&](Mmsi mmsi) {
        value = mmsi;
    });
}

template <class T>
Result<void> readList(const toml::node& node, std::vector<T>& list)
{
    const toml::array* array = node.as_array();
    if (array == nullptr || array->size() > Scenario::kMaxItems) {
        return fail("must be a list of at most {}, as [[two brackets]] make", Scenario::kMaxItems);
    }
    for (const toml::node& item : *array) {
        if (const auto done = read(item, list.emplace_back()); !done) {
            return isPlaced(done.error().message)
                       ? done
                       : fail("item {} {}", list.size(), done.error().message);
        }
    }
    return {};
}

template <class T>
Result<void> read(const toml::node& node, T& value)
{
    if constexpr (requires { readValue(node, value); }) {
        return readValue(node, value);
    } else if constexpr (OptionalField<T>) {
        return read(node, value.emplace());
    } else if constexpr (ListField<T>) {
        return readList(node, value);
    } else if constexpr (std::is_enum_v<T>) {
        return parseEnum<T>(toLower(trim(node.value_or(std::string())))).map([&](T parsed) {
            value = parsed;
        });
    } else {
        if (!node.is_table()) {
            return fail("must be a table");
        }
        if constexpr (requires { value.line; }) {
            value.line = static_cast<int>(node.source().begin.line);
        }
        TableReader reader(*node.as_table());
        T::fields(value, reader);
        return reader.finish();
    }
}

} // namespace

Result<Scenario> parseScenario(std::string_view bytes)
{
    if (bytes.size() > Scenario::kMaxFileBytes) {
        return fail("a scenario may be {} MiB long", Scenario::kMaxFileBytes >> 20);
    }
    std::string text = decodeTextFile(bytes);
    if (text.find('\n') == std::string::npos) {
        std::ranges::replace(text, '\r', '\n');
    }
    std::erase(text, '\r');
    try {
        const toml::table table = toml::parse(text);
        if (table["format"].value_or(0) > Scenario::kFormat) {
            return fail("it is of format {}, and needs a later Watchdeck",
                        table["format"].value_or(0));
        }
        Scenario scenario;
        return read(table, scenario).map([&] { return std::move(scenario); });
    } catch (const toml::parse_error& error) {
        return fail("line {}: {}", error.source().begin.line, error.description());
    }
}

} // namespace watchdeck::training
