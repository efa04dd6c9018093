#include "app/cli/record_writer.h"

#include "core/base/json_writer.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace watchdeck {

namespace {

/// Padded, so that four bytes can be copied from any of the digits.
constexpr auto kThreeDigits = [] {
    std::array<std::array<char, 6>, 1000> table{};
    for (std::size_t value = 0; value < table.size(); ++value) {
        table[value] = {static_cast<char>('0' + value / 100),
                        static_cast<char>('0' + value / 10 % 10),
                        static_cast<char>('0' + value % 10)};
    }
    return table;
}();

} // namespace

RecordWriter::RecordWriter(std::string& out, std::string_view kind)
    : m_out(out)
{
    append("{\"kind\":");
    write(kind);
}

void RecordWriter::spill()
{
    m_out.append(m_buffer.data(), std::exchange(m_size, 0));
}

void RecordWriter::finish()
{
    append("}");
    spill();
}

/// `count` is a multiple of three, or one more.
void RecordWriter::writeDigits(std::uint32_t value, std::size_t count)
{
    char* const first = m_buffer.data() + m_size;
    char* digit = first + count;
    for (; digit - first >= 3; value /= 1000) {
        digit -= 3;
        std::memcpy(digit, kThreeDigits[value % 1000].data(), 3);
    }
    if (digit != first) {
        *first = static_cast<char>('0' + value);
    }
    m_size += count;
}

void RecordWriter::write(std::int64_t value)
{
    if (value >= 0 && value < 1000) {
        const std::size_t zeros = (value < 100 ? 1U : 0U) + (value < 10 ? 1U : 0U);
        const char* digits = kThreeDigits[static_cast<std::size_t>(value)].data();
        std::memcpy(m_buffer.data() + m_size, digits + zeros, 4);
        m_size += 3 - zeros;
        return;
    }
    const char* end = std::to_chars(m_buffer.data() + m_size, m_buffer.end(), value).ptr;
    m_size = static_cast<std::size_t>(end - m_buffer.data());
}

void RecordWriter::write(double value)
{
    // Decoded values have at most seven decimals, which integers print far sooner than the search
    // for the shortest form.
    constexpr std::int64_t scale = 10'000'000;
    const double size = std::abs(value);
    const std::int64_t units = size < 1e8 ? std::lrint(size * scale) : 0;
    if (static_cast<double>(units) / scale != size) {
        spill();
        JsonWriter(m_out).number(value);
        return;
    }
    if (value < 0) {
        append("-");
    }
    write(units / scale);
    if (const auto fraction = static_cast<std::uint32_t>(units % scale); fraction != 0) {
        const bool tenths = fraction % (scale / 10) == 0;
        append(".");
        writeDigits(tenths ? fraction / (scale / 10) : fraction, tenths ? 1 : 7);
        while (m_buffer[m_size - 1] == '0') {
            --m_size;
        }
    }
}

void RecordWriter::write(std::string_view text)
{
    const auto isPlain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (text.size() > kFieldBytes / 2 || !std::ranges::all_of(text, isPlain)) {
        spill();
        JsonWriter(m_out).string(text);
        return;
    }
    append("\"");
    append(text);
    append("\"");
}

void RecordWriter::write(Mmsi mmsi)
{
    append("\"");
    writeDigits(mmsi.value, mmsi.value < 1'000'000'000 ? 9 : 10);
    append("\"");
}

void RecordWriter::write(Time time)
{
    spill();
    JsonWriter(m_out).time(time);
}

} // namespace watchdeck
