#pragma once

#include "core/base/time.h"
#include "core/codec/ais/mmsi.h"

#include <array>
#include <cstring>
#include <optional>
#include <string>

namespace watchdeck {

/// Writes one flat JSON object by the rules of FieldWriter: what is empty or false is left out.
/// Printing is most of decode's work, and this way is quicker: fields gather in a
/// fixed buffer, and their keys are copied inline.
class RecordWriter {
public:
    RecordWriter(std::string& out, std::string_view kind);

    template <class T>
    [[gnu::always_inline]] void operator()(std::string_view key, const T& value)
    {
        if constexpr (requires { value.has_value(); }) {
            if (value) {
                writeKey(key);
                write(*value);
            }
        } else if (!isBlank(value)) {
            writeKey(key);
            write(value);
        }
    }

    void required(std::string_view key, const auto& value) { (*this)(key, value); }

    template <class T>
    void flat(const std::optional<T>& value)
    {
        if (value) {
            T::fields(*value, *this);
        }
    }

    /// Members that are JSON already, for what is not flat.
    void members(std::string_view json)
    {
        spill();
        m_out.append(",").append(json);
    }

    /// Closes the object and appends it to the output.
    void finish();

private:
    /// Room for a key and any value but a long text.
    static constexpr std::size_t kFieldBytes = 256;

    template <class T>
    static bool isBlank(const T& value)
    {
        if constexpr (requires { value.empty(); }) {
            return value.empty();
        } else if constexpr (std::is_same_v<T, bool>) {
            return !value;
        } else {
            return false;
        }
    }

    [[gnu::always_inline]] void append(std::string_view text)
    {
        std::memcpy(m_buffer.data() + m_size, text.data(), text.size());
        m_size += text.size();
    }

    [[gnu::always_inline]] void writeKey(std::string_view key)
    {
        if (m_size + kFieldBytes > m_buffer.size()) {
            spill();
        }
        append(",\"");
        append(key.substr(0, kFieldBytes / 4));
        append("\":");
    }

    void write(bool value) { append(value ? "true" : "false"); }
    void write(int value) { write(std::int64_t{value}); }
    void write(std::int64_t value);
    void write(double value);
    void write(std::string_view text);
    void write(Mmsi mmsi);
    void write(Time time);
    void writeDigits(std::uint32_t value, std::size_t count);
    void spill();

    std::string& m_out;
    std::size_t m_size = 0;
    std::array<char, 4 * kFieldBytes> m_buffer;
};

} // namespace watchdeck
