#include "core/base/json_value.h"

#include "core/base/text.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace watchdeck {

namespace {

/// Printing a document recurses, so depth is bounded before anything is built.
bool nestsTooDeep(std::string_view text)
{
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size() && depth <= JsonValue::kMaxDepth; ++at) {
        const char c = text[at];
        if (c == '"') {
            quoted = !quoted;
        } else if (quoted) {
            at += c == '\\' ? 1 : 0;
        } else if (c == '[' || c == '{') {
            ++depth;
        } else if (c == ']' || c == '}') {
            --depth;
        }
    }
    return depth > JsonValue::kMaxDepth;
}

} // namespace

Result<JsonValue> JsonValue::parse(std::string_view text)
{
    if (nestsTooDeep(text)) {
        return fail("not usable JSON: nested more than {} deep", kMaxDepth);
    }
    try {
        JsonValue value;
        value.m_node = std::make_shared<const nlohmann::json>(nlohmann::json::parse(text));
        return value;
    } catch (const nlohmann::json::exception& error) {
        std::string_view reason = error.what();
        reason.remove_prefix(reason.find("] ") + 2);
        return fail("not JSON: {}", printable(reason));
    }
}

JsonValue JsonValue::child(const nlohmann::json& node) const
{
    JsonValue value;
    value.m_node = {m_node, &node};
    return value;
}

JsonValue JsonValue::operator[](std::string_view key) const
{
    if (!isObject()) {
        return {};
    }
    const auto found = m_node->find(key);
    return found == m_node->end() ? JsonValue{} : child(*found);
}

std::vector<std::string> JsonValue::keys() const
{
    std::vector<std::string> names;
    if (isObject()) {
        for (const auto& member : m_node->items()) {
            names.push_back(member.key());
        }
    }
    return names;
}

std::vector<JsonValue> JsonValue::items() const
{
    std::vector<JsonValue> values;
    if (isArray()) {
        values.reserve(m_node->size());
        for (const auto& item : *m_node) {
            values.push_back(child(item));
        }
    }
    return values;
}

bool JsonValue::isNull() const
{
    return !m_node || m_node->is_null();
}

bool JsonValue::isObject() const
{
    return m_node && m_node->is_object();
}

bool JsonValue::isArray() const
{
    return m_node && m_node->is_array();
}

std::optional<std::string_view> JsonValue::string() const
{
    if (!m_node || !m_node->is_string()) {
        return std::nullopt;
    }
    return m_node->get_ref<const std::string&>();
}

std::optional<double> JsonValue::number() const
{
    return m_node && m_node->is_number() ? std::optional(m_node->get<double>()) : std::nullopt;
}

std::optional<std::int64_t> JsonValue::integer() const
{
    const auto value = number();
    if (!value || *value != std::floor(*value) || std::abs(*value) > 0x1p53) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(*value);
}

std::optional<bool> JsonValue::boolean() const
{
    return m_node && m_node->is_boolean() ? std::optional(m_node->get<bool>()) : std::nullopt;
}

std::string JsonValue::dump() const
{
    return m_node ? m_node->dump() : "null";
}

} // namespace watchdeck
