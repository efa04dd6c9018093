#pragma once

// The minimum set of data of EN 15722, versions 1 to 3, in unaligned PER.

#include "core/base/result.h"
#include "core/geo/position.h"

#include <array>
#include <cstdint>
#include <vector>

namespace watchdeck::ecall {

/// In wire order, as the bits of Msd::propulsion from the lowest.
inline constexpr auto kPropulsionNames = std::to_array<std::string_view>(
    {"gasoline", "diesel", "cng", "lpg", "electric", "hydrogen", "other"});

/// Values are as sent, "unknown" codes included. A field that a cut message lacks is empty, and is
/// named in `missing`.
struct Msd {
    static constexpr std::size_t kMaxBytes = 140;
    static constexpr std::int32_t kUnknownMas = 2147483647;
    static constexpr int kUnknown = 255; ///< Of a direction, or of occupants.

    /// In steps of 100 milliarcseconds, from -512 to 511.
    struct Delta {
        int lat = 0;
        int lon = 0;

        bool operator==(const Delta&) const = default;
    };
    /// What a later edition added in one place: each addition's bytes, if it is present.
    using Extensions = std::vector<std::optional<std::string>>;

    int version = 3;
    std::optional<int> messageId;
    std::optional<bool> automatic;
    std::optional<bool> test;
    std::optional<bool> positionTrusted;
    std::optional<int> vehicleType;      ///< From 1, which is M1.
    std::optional<int> laterVehicleType; ///< Seven bits that stand for a type of a later edition.
    /// Shorter than 17 if it was cut. A code outside the alphabet is `?`.
    std::string vin;
    std::optional<unsigned> propulsion;
    unsigned propulsionDenied = 0; ///< Stores that were listed, as false.
    std::optional<std::uint32_t> timestamp;
    std::optional<std::int32_t> latMas;
    std::optional<std::int32_t> lonMas;
    std::optional<int> direction; ///< In steps of 2 degrees.
    std::optional<Delta> n1;
    std::optional<Delta> n2;
    std::optional<int> occupants;
    std::string oid; ///< Of the additional data, as `1.4.1`.
    std::optional<std::string> additional;
    Extensions propulsionExtensions;
    Extensions structureExtensions;
    Extensions messageExtensions;

    /// By their names in JSON. Optional fields that the sender left out are not among them.
    std::vector<std::string> missing;
    std::vector<std::string> warnings;

    bool operator==(const Msd&) const = default;

    /// True if it reaches the end of the occupants; what follows is of no use to a rescue.
    [[nodiscard]] bool isWhole() const { return missing.empty(); }

    /// Each is empty if it is missing, sent as unknown, or out of range.
    [[nodiscard]] std::optional<Position> position() const;
    [[nodiscard]] std::optional<Time> time() const;
    [[nodiscard]] std::optional<int> directionDeg() const;
    [[nodiscard]] std::optional<int> occupantCount() const;
    /// Empty unless all 17 characters are there and are not one character repeated.
    [[nodiscard]] std::string_view usableVin() const;
    /// Where the vehicle was before, the most recent first.
    [[nodiscard]] std::vector<Position> earlierPositions() const;
};

/// Fails only if not even the version is one of ours, or the length cannot be one.
[[nodiscard]] Result<Msd> decodeMsd(std::string_view bytes);
/// Refuses a field that is absent or does not fit its version.
[[nodiscard]] Result<std::string> encodeMsd(const Msd& msd);

/// The bytes of hexadecimal as people paste it: with blanks, colons, dashes, commas, quotes, `0x`.
[[nodiscard]] Result<std::string> bytesOfPastedHex(std::string_view text);

} // namespace watchdeck::ecall
