// writeScenario(), of scenario_file.h.

#include "core/base/fields.h"
#include "core/training/scenario_file.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

constexpr std::size_t kColumns = 100;

template <class T>
concept Table = requires(const T& value, FieldWriter& field) { T::fields(value, field); } &&
                !std::same_as<T, Position>;

struct Entry {
    std::string_view key;
    std::string value;
    bool isRequired = false;
};

template <class T>
std::string written(const T& value);

/// The visitor that `fields` takes.
struct TableWriter {
    bool isTop = false;
    std::vector<Entry> entries;
    std::string sections; ///< Only the top has any: deeper tables stand in braces.

    template <class T>
    void operator()(std::string_view key, const T& value);

    template <class T>
    void required(std::string_view key, const T& value)
    {
        entries.push_back({key, written(value), true});
    }
};

/// The keys of a table that are not at their defaults.
template <Table T>
TableWriter keysOf(const T& value, bool isTop = false)
{
    TableWriter own{isTop};
    TableWriter usual{isTop};
    T::fields(value, own);
    const T plain{};
    T::fields(plain, usual);
    std::erase_if(own.entries, [&](const Entry& entry) {
        return !entry.isRequired && std::ranges::any_of(usual.entries, [&](const Entry& other) {
            return other.key == entry.key && other.value == entry.value;
        });
    });
    return own;
}

std::string linesOf(const TableWriter& table)
{
    std::string text;
    for (const Entry& entry : table.entries) {
        text += fmt::format("{} = {}\n", entry.key, entry.value);
    }
    return text;
}

template <class T>
void TableWriter::operator()(std::string_view key, const T& value)
{
    if constexpr (Table<T>) {
        if (const std::string lines = linesOf(keysOf(value)); isTop) {
            sections += lines.empty() ? "" : fmt::format("\n[{}]\n{}", key, lines);
            return;
        }
    } else if constexpr (ListField<T>) {
        if constexpr (Table<typename T::value_type>) {
            if (isTop) {
                for (const auto& item : value) {
                    sections += fmt::format("\n[[{}]]\n{}", key, linesOf(keysOf(item)));
                }
                return;
            }
        }
    }
    entries.push_back({key, written(value)});
}

/// JSON's escapes are TOML's too.
std::string quoted(const std::string& text)
{
    const auto needsEscape = [](unsigned char c) {
        return (c < ' ' && c != '\n') || c == '\\' || c == 0x7F;
    };
    if (text.find('\n') != std::string::npos && text.find(R"(""")") == std::string::npos &&
        std::ranges::none_of(text, needsEscape)) {
        return "\"\"\"\n" + text + "\n\"\"\"";
    }
    std::string plain = text;
    std::erase(plain, '\x7F');
    return toJson(plain);
}

template <class T>
std::string listed(const std::vector<T>& list)
{
    std::string oneLine;
    std::string lines;
    for (const T& item : list) {
        oneLine += (oneLine.empty() ? "" : ", ") + written(item);
        lines += "    " + written(item) + ",\n";
    }
    return oneLine.size() < kColumns ? '[' + oneLine + ']' : "[\n" + lines + ']';
}

template <class T>
std::string written(const T& value)
{
    if constexpr (OptionalField<T>) {
        return value ? written(*value) : "";
    } else if constexpr (ListField<T>) {
        return listed(value);
    } else if constexpr (std::same_as<T, std::string>) {
        return quoted(value);
    } else if constexpr (std::same_as<T, Duration>) {
        return quoted(formatSpan(value));
    } else if constexpr (std::same_as<T, Time>) {
        return formatIsoTime(value);
    } else if constexpr (std::same_as<T, Position>) {
        return written(Waypoint{value});
    } else if constexpr (std::same_as<T, Waypoint>) {
        return fmt::format("[{:.8g}, {:.8g}{}]", value.position.lat, value.position.lon,
                           value.limitKn > 0 ? fmt::format(", {:g}", value.limitKn) : "");
    } else if constexpr (Table<T>) {
        std::string text;
        for (const Entry& entry : keysOf(value).entries) {
            text += fmt::format("{} {} = {}", text.empty() ? "" : ",", entry.key, entry.value);
        }
        return '{' + text + " }";
    } else {
        return toJson(value);
    }
}

} // namespace

std::string writeScenario(const Scenario& scenario)
{
    const TableWriter top = keysOf(scenario, true);
    return linesOf(top) + top.sections;
}

} // namespace watchdeck::training
