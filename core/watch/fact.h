#pragma once

#include "core/base/fields.h"

#include <memory>

namespace watchdeck {

/// A fact as the log shows it.
struct LogLine {
    std::string category;
    std::string subject;
    std::string text;
};

/// A fact is a struct with `fields` and a `kKind`. One that can `describe()` itself goes into the
/// log, is on disk before it is shown, and is kept. Any other is routine: batched, and expired.
template <class T>
concept LoggedFact = requires(const T& body) { body.describe(); };

/// What can be done with one kind of fact without knowing its type.
struct FactType {
    std::string_view kind;
    void (*write)(const void* body, JsonWriter& out);
    Result<std::shared_ptr<const void>> (*read)(const JsonValue& json);
    LogLine (*describe)(const void* body); ///< Null for a routine fact.
};

template <class T>
consteval FactType makeFactType()
{
    FactType type{T::kKind};
    type.write = [](const void* body, JsonWriter& out) {
        FieldWriter writer(out);
        T::fields(*static_cast<const T*>(body), writer);
    };
    type.read = [](const JsonValue& json) -> Result<std::shared_ptr<const void>> {
        auto body = std::make_shared<T>();
        if (const auto read = readJson(json, *body); !read) {
            return fail(read.error());
        }
        return body;
    };
    if constexpr (LoggedFact<T>) {
        type.describe = [](const void* body) { return static_cast<const T*>(body)->describe(); };
    }
    return type;
}

template <class T>
inline constexpr FactType kFactType = makeFactType<T>();

/// Something the watch decided. Immutable, and cheap to copy and to pass between threads.
struct Fact {
    Time time;
    std::string operatorName; ///< Whose command caused it, if anyone's.
    const FactType* type = nullptr;
    std::shared_ptr<const void> body;

    template <class T>
    [[nodiscard]] static Fact make(Time time, T body, std::string operatorName = {})
    {
        return {time, std::move(operatorName), &kFactType<T>,
                std::make_shared<const T>(std::move(body))};
    }

    /// Null if the fact is of another kind.
    template <class T>
    [[nodiscard]] const T* as() const
    {
        return type == &kFactType<T> ? static_cast<const T*>(body.get()) : nullptr;
    }

    [[nodiscard]] bool isRoutine() const { return type->describe == nullptr; }
    /// Not for routine facts.
    [[nodiscard]] LogLine describe() const { return type->describe(body.get()); }

    /// One line of JSON, as it is printed and stored, without the line end.
    void appendJson(std::string& text) const
    {
        JsonWriter out(text);
        out.beginObject();
        out.key("kind").string(type->kind);
        out.key("t").time(time);
        type->write(body.get(), out);
        if (!operatorName.empty()) {
            out.key("operator").string(operatorName);
        }
        out.endObject();
    }
};

} // namespace watchdeck
