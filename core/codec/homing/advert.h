#pragma once

#include "core/base/result.h"
#include "core/base/time.h"
#include "core/geo/position.h"

#include <cstdint>
#include <optional>
#include <string>
#include <variant>

/// What search beacons and searchers advertise. docs/search-beacon.md has the bytes.
namespace watchdeck::homing {

inline constexpr std::uint16_t kCompany = 0xFFFF;
/// With the flags and the headers it fills a legacy advertisement.
inline constexpr std::size_t kAdvertBytes = 24;
inline constexpr std::uint32_t kEveryBeacon = 0xFFFF'FFFF;
inline constexpr int kMostHops = 7;

struct Call {
    bool isFast = false;
    bool isFound = false; ///< Its wearer has been told so.
    bool byDeadMan = false;
    bool wasWoken = false;
    bool isTest = false;
    bool hasTone = false;
    bool isCancelled = false;
    std::optional<std::uint8_t> batteryPercent;
    std::optional<Position> position;
    Duration positionAge{};
    std::optional<std::uint8_t> accuracyM;
    int activation = 0; ///< From 0 to 15. It changes with each new call for help.
    int textSeen = 0;   ///< The number of the last text that came whole, or 0.
};

struct Reply {
    bool isFound = false;
    bool wakes = false;
    std::uint32_t searcher = 0;
    int textSeen = 0;
};

struct TextPart {
    static constexpr std::size_t kBytes = 12;
    static constexpr int kMostParts = 4;

    bool isForBeacon = false;
    int number = 1; ///< From 1 to 15.
    int part = 0;
    int lastPart = 0;
    std::string bytes;
};

struct Advert {
    std::uint32_t beacon = 0; ///< That it comes from, or is for.
    std::uint16_t counter = 0;
    int hops = 0;
    int hopLimit = 0;
    std::variant<Call, Reply, TextPart> body;

    [[nodiscard]] bool isFromSearcher() const;
    /// Of two adverts with one slot, the later takes the place of the earlier.
    [[nodiscard]] std::uint64_t slot() const;
};

[[nodiscard]] std::string encode(const Advert& advert);
/// Whether manufacturer data claims to be an advert, be it sound or not.
[[nodiscard]] bool hasMagic(std::string_view bytes);
[[nodiscard]] Result<Advert> decodeAdvert(std::string_view bytes);

/// Eight hexadecimal digits.
[[nodiscard]] std::string formatBeaconId(std::uint32_t id);
[[nodiscard]] std::optional<std::uint32_t> parseBeaconId(std::string_view text);

} // namespace watchdeck::homing
