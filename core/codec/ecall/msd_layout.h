#pragma once

#include <cstdint>
#include <string_view>

namespace watchdeck::ecall::layout {

inline constexpr std::string_view kVinAlphabet = "0123456789ABCDEFGHJKLMNPRSTUVWXYZ";
inline constexpr std::size_t kVinLength = 17;
inline constexpr std::int64_t kMasOffset = std::int64_t{1} << 31;
inline constexpr int kDeltaOffset = 512;

[[nodiscard]] constexpr int vehicleTypeBits(int version)
{
    return version == 3 ? 5 : 4;
}

[[nodiscard]] constexpr int vehicleTypes(int version)
{
    return version == 3 ? 23 : 13;
}

[[nodiscard]] constexpr int propulsionKinds(int version)
{
    return version == 1 ? 6 : 7;
}

} // namespace watchdeck::ecall::layout
