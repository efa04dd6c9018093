#pragma once

// JSON for plain structs. A struct lists its members once,
//
//     static void fields(auto& self, auto& field) { field("speed_kn", self.speedKn); }
//
// and is then written by toJson() and read by fromJson(). Empty optionals, strings and lists and
// false flags are left out, so such members default to empty or false. A key that is absent leaves
// its member alone and unknown keys are ignored, which is what lets a stored format grow.
// An enum takes part by declaring `constexpr auto enumNames(TheEnum)` beside it, and a type that is
// one string by having `toString()` and a static `parse()`.

#include "core/base/json_value.h"
#include "core/base/json_writer.h"
#include "core/base/language.h"

#include <concepts>
#include <type_traits>
#include <utility>

namespace watchdeck {

template <class Enum>
[[nodiscard]] constexpr std::string_view enumName(Enum value)
{
    return enumNames(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
[[nodiscard]] Result<Enum> parseEnum(std::string_view name)
{
    constexpr auto names = enumNames(Enum{});
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (name == names.at(index)) {
            return static_cast<Enum>(index);
        }
    }
    std::string choices;
    for (const std::string_view choice : names) {
        choices.append(choices.empty() ? "" : ", ").append(choice);
    }
    return fail("must be one of: {}", choices);
}

template <class T>
concept OptionalField = std::same_as<T, std::optional<typename T::value_type>>;
template <class T>
concept ListField = std::same_as<T, std::vector<typename T::value_type>>;
template <class T>
concept TextField = requires(const T& value) { T::parse(value.toString()); };

template <class T>
void writeJson(JsonWriter& out, const T& value);
template <class T>
[[nodiscard]] Result<void> readJson(const JsonValue& json, T& value);

class FieldWriter {
public:
    explicit FieldWriter(JsonWriter& out)
        : m_out(out)
    {
    }

    template <class T>
    void operator()(std::string_view key, const T& value)
    {
        if constexpr (OptionalField<T>) {
            if (value) {
                required(key, *value);
            }
        } else if constexpr (ListField<T> || std::same_as<T, std::string>) {
            if (!value.empty()) {
                required(key, value);
            }
        } else if constexpr (std::same_as<T, bool>) {
            if (value) {
                required(key, value);
            }
        } else {
            required(key, value);
        }
    }

    template <class T>
    void required(std::string_view key, const T& value)
    {
        writeJson(m_out.key(key), value);
    }

    /// An optional struct whose fields stand among the parent's.
    template <class T>
    void flat(const std::optional<T>& value)
    {
        if (value) {
            T::fields(*value, *this);
        }
    }

private:
    JsonWriter& m_out;
};

class FieldReader {
public:
    explicit FieldReader(const JsonValue& object)
        : m_object(object)
    {
    }

    template <class T>
    void operator()(std::string_view key, T& value)
    {
        if (const JsonValue member = m_object[key]; !member.isNull()) {
            ++m_found;
            if (const auto read = readJson(member, value); !read) {
                refuse(key, read.error().message);
            }
        }
    }

    template <class T>
    void required(std::string_view key, T& value)
    {
        if (m_object[key].isNull()) {
            refuse(key, say("is missing"));
        }
        (*this)(key, value);
    }

    template <class T>
    void flat(std::optional<T>& value)
    {
        FieldReader inner(m_object);
        T part{};
        T::fields(part, inner);
        if (inner.m_found > 0) {
            value = std::move(part);
            m_result = m_result ? inner.m_result : m_result;
        }
    }

    [[nodiscard]] const Result<void>& result() const { return m_result; }

private:
    void refuse(std::string_view key, std::string_view reason)
    {
        if (m_result) {
            m_result = fail("\"{}\" {}", key, reason);
        }
    }

    const JsonValue& m_object;
    Result<void> m_result;
    int m_found = 0;
};

template <class T>
void writeJson(JsonWriter& out, const T& value)
{
    if constexpr (std::same_as<T, bool>) {
        out.boolean(value);
    } else if constexpr (std::integral<T>) {
        out.integer(static_cast<std::int64_t>(value));
    } else if constexpr (std::same_as<T, double>) {
        out.number(value);
    } else if constexpr (std::same_as<T, std::string>) {
        out.string(value);
    } else if constexpr (std::same_as<T, Time>) {
        out.time(value);
    } else if constexpr (std::same_as<T, Duration>) {
        out.number(toSeconds(value));
    } else if constexpr (std::is_enum_v<T>) {
        out.string(enumName(value));
    } else if constexpr (TextField<T>) {
        out.string(value.toString());
    } else if constexpr (ListField<T>) {
        out.beginArray();
        for (const auto& item : value) {
            writeJson(out, item);
        }
        out.endArray();
    } else {
        out.beginObject();
        FieldWriter writer(out);
        T::fields(value, writer);
        out.endObject();
    }
}

template <class T, class Parsed>
[[nodiscard]] Result<void> assignField(T& value, const Parsed& parsed, std::string_view wanted)
{
    if (!parsed) {
        return fail("must be {}", wanted);
    }
    value = static_cast<T>(*parsed);
    return {};
}

template <class T>
[[nodiscard]] Result<void> readJsonList(const JsonValue& json, std::vector<T>& list)
{
    if (!json.isArray()) {
        return fail("must be a list");
    }
    list.clear();
    for (const JsonValue& item : json.items()) {
        if (const auto read = readJson(item, list.emplace_back()); !read) {
            return fail("item {}: {}", list.size(), read.error().message);
        }
    }
    return {};
}

template <class T>
Result<void> readJson(const JsonValue& json, T& value)
{
    const auto store = [&](auto parsed) { value = std::move(parsed); };
    if constexpr (OptionalField<T>) {
        return readJson(json, value.emplace());
    } else if constexpr (std::same_as<T, bool>) {
        return assignField(value, json.boolean(), say("true or false"));
    } else if constexpr (std::integral<T>) {
        const auto number = json.integer();
        return assignField(value, number && std::in_range<T>(*number) ? number : std::nullopt,
                           say("a whole number"));
    } else if constexpr (std::same_as<T, double>) {
        return assignField(value, json.number(), say("a number"));
    } else if constexpr (std::same_as<T, std::string>) {
        return assignField(value, json.string(), say("text"));
    } else if constexpr (std::same_as<T, Time>) {
        return assignField(value, parseIsoTime(json.string().value_or("")),
                           say("a time such as 2026-03-14T03:00:00Z"));
    } else if constexpr (std::same_as<T, Duration>) {
        const double seconds = json.number().value_or(1e12);
        const bool fits = seconds > -1e11 && seconds < 1e11;
        return assignField(value, fits ? std::optional(fromSeconds(seconds)) : std::nullopt,
                           say("a number of seconds"));
    } else if constexpr (std::is_enum_v<T>) {
        return parseEnum<T>(json.string().value_or("")).map(store);
    } else if constexpr (TextField<T>) {
        return (json.string() ? T::parse(*json.string()) : T::parse(json.dump())).map(store);
    } else if constexpr (ListField<T>) {
        return readJsonList(json, value);
    } else {
        FieldReader reader(json);
        T::fields(value, reader);
        return json.isObject() ? reader.result() : fail("must be an object");
    }
}

template <class T>
[[nodiscard]] std::string toJson(const T& value)
{
    std::string text;
    JsonWriter out(text);
    writeJson(out, value);
    return text;
}

template <class T>
[[nodiscard]] Result<T> fromJson(const JsonValue& json)
{
    T value{};
    if (const auto read = readJson(json, value); !read) {
        return fail(read.error());
    }
    return value;
}

} // namespace watchdeck
