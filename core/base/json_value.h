#pragma once

#include "core/base/result.h"

#include <nlohmann/json_fwd.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace watchdeck {

/// A read-only node of a parsed JSON document, cheap to copy. It keeps the parser's large header
/// out of the rest of the code, and never throws.
class JsonValue {
public:
    static constexpr int kMaxDepth = 64;

    [[nodiscard]] static Result<JsonValue> parse(std::string_view text);

    /// A member; null if it is absent or this is not an object.
    [[nodiscard]] JsonValue operator[](std::string_view key) const;
    [[nodiscard]] std::vector<std::string> keys() const;
    /// Empty unless this is an array.
    [[nodiscard]] std::vector<JsonValue> items() const;

    [[nodiscard]] bool isNull() const;
    [[nodiscard]] bool isObject() const;
    [[nodiscard]] bool isArray() const;

    /// Each is empty if the value has another type. A string lives as long as its document.
    [[nodiscard]] std::optional<std::string_view> string() const;
    [[nodiscard]] std::optional<double> number() const;
    [[nodiscard]] std::optional<std::int64_t> integer() const;
    [[nodiscard]] std::optional<bool> boolean() const;

    [[nodiscard]] std::string dump() const;

private:
    [[nodiscard]] JsonValue child(const nlohmann::json& node) const;

    std::shared_ptr<const nlohmann::json> m_node;
};

} // namespace watchdeck
