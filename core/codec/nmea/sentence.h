#pragma once

#include "core/base/result.h"

#include <array>
#include <optional>
#include <string_view>

namespace watchdeck::nmea {

[[nodiscard]] unsigned checksum(std::string_view bytes);
/// The value of the two hexadecimal digits that start the text.
[[nodiscard]] std::optional<unsigned> writtenChecksum(std::string_view text);

/// Where a whole sentence with a good checksum lies in a line.
struct Found {
    std::string_view before;
    std::string_view body; ///< Between the start character and the `*`.
    std::string_view after;
};

/// The first sound sentence, whatever surrounds it. Takes time in proportion to the text.
[[nodiscard]] std::optional<Found> findSentence(std::string_view text);

/// Why a text holds no sound sentence.
[[nodiscard]] Error diagnose(std::string_view text);

/// A sentence's body cut at its commas. Field 0 is the address; missing fields are empty.
class Fields {
public:
    static constexpr std::size_t kMaxFields = 16;

    explicit Fields(std::string_view body);

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] std::string_view operator[](std::size_t index) const
    {
        if (index >= m_size) {
            return {};
        }
        return {m_body.data() + m_starts[index], m_starts[index + 1] - m_starts[index] - 1};
    }

    /// The address less its talker: `RMC`. Empty for a proprietary sentence.
    [[nodiscard]] std::string_view kind() const
    {
        const std::string_view address = (*this)[0];
        return address.size() == 5 && address[0] != 'P' ? address.substr(2) : std::string_view();
    }

    [[nodiscard]] bool isAis() const { return kind() == "VDM" || kind() == "VDO"; }

private:
    std::string_view m_body;
    std::array<unsigned, kMaxFields + 1> m_starts{};
    std::size_t m_size = 0;
};

} // namespace watchdeck::nmea
