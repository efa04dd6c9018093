#pragma once

#include "core/base/time.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace watchdeck {

/// Appends compact JSON to a string, with no tree in between: `decode` and the journal write
/// hundreds of thousands of objects a second. Commas place themselves.
class JsonWriter {
public:
    explicit JsonWriter(std::string& out)
        : m_out(out)
    {
    }

    void beginObject() { open('{'); }
    void endObject() { close('}'); }
    void beginArray() { open('['); }
    void endArray() { close(']'); }

    /// Keys are our own and are not escaped.
    JsonWriter& key(std::string_view name)
    {
        separate();
        m_out += '"';
        m_out += name;
        m_out += "\":";
        m_afterValue = false;
        return *this;
    }

    /// Bytes that are not UTF-8 become U+FFFD.
    void string(std::string_view text);
    void integer(std::int64_t value);
    /// The shortest form that reads back as the same value.
    void number(double value);
    void boolean(bool value) { raw(value ? "true" : "false"); }
    void time(Time value);

    /// A value that is JSON already.
    void raw(std::string_view json)
    {
        separate();
        m_out += json;
    }

private:
    void separate()
    {
        if (m_afterValue) {
            m_out += ',';
        }
        m_afterValue = true;
    }

    void open(char bracket)
    {
        separate();
        m_out += bracket;
        m_afterValue = false;
    }

    void close(char bracket)
    {
        m_out += bracket;
        m_afterValue = true;
    }

    std::string& m_out;
    bool m_afterValue = false;
};

} // namespace watchdeck
