#pragma once

#include "core/base/result.h"
#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace watchdeck::beacon406 {

enum class BeaconType { Unknown, Epirb, Plb, Elt, EltDt, ShipSecurity, System };

enum class Form {
    Id,
    Short,
    Long,
    LongTruncated, ///< Bits 113 to 144 were lost on the way.
    Message,       ///< Second generation, with its parity.
    MessageNoBch,
};

/// A field that few readers need, as the beacon coded it. docs/beacon406.md lists the keys.
struct Detail {
    std::string_view key;
    std::variant<bool, int, std::string> value;
};

/// What the message does not carry, or carries with too many errors, is empty.
struct Message {
    int generation = 1;
    Form form = Form::Id;
    std::string hex;       ///< The digits that were given, in capitals.
    std::string corrected; ///< The same, after error correction.
    std::string hexId;     ///< 15 digits, the same wherever the beacon is.
    std::string hexId23;   ///< Second generation. It starts with `hexId`.
    int country = 0;
    std::string countryName;
    std::string protocol; ///< `std_mmsi`, `user_serial`, `sgb`, ...
    BeaconType type = BeaconType::Unknown;

    std::optional<Mmsi> mmsi;
    std::string callSign;
    std::string registration;
    std::string aircraftAddress; ///< Six hexadecimal digits.
    std::string aircraftOperator;
    std::string beaconNumber; ///< Which of those on one vessel or aircraft.
    std::optional<int> tac;   ///< Type approval certificate.
    std::optional<int> serial;

    std::optional<Position> position;
    double resolutionM = 0; ///< The step of the position's grid, north to south.

    bool selfTest = false; ///< Shown only by 28, 36, 51 and 63 digits.
    bool testProtocol = false;
    bool calibration = false; ///< An orbitography or system beacon.
    bool shipSecurity = false;
    bool cancellation = false;
    std::string nature; ///< Of the distress, in words.

    int bitsCorrected = 0;
    /// A code corrected all that it can, so that worse damage could have given the same result.
    bool atCorrectionLimit = false;
    std::string withheld; ///< What is left out, and why.
    std::vector<Detail> details;

    template <class T>
    [[nodiscard]] std::optional<T> detail(std::string_view key) const
    {
        for (const Detail& each : details) {
            if (const T* value = std::get_if<T>(&each.value); value && each.key == key) {
                return *value;
            }
        }
        return std::nullopt;
    }
};

/// 15, 22, 23, 28, 30, 36, 51 or 63 digits, in either case, perhaps in groups, after `0x` or after
/// a label. Fails if the identity cannot be trusted.
[[nodiscard]] Result<Message> decodeHex(std::string_view text);

struct Line {
    std::string label;
    std::string value;
};

/// All that the message says, for an officer, the weightiest first.
[[nodiscard]] std::vector<Line> describe(const Message& message);
/// `EPIRB`, `PLB`, `ELT`, `ELT(DT)`, `Ship security beacon`, `System beacon` or `Beacon`.
[[nodiscard]] std::string_view typeName(BeaconType type);
/// `Standard location`, `Serial user`, ... Like `typeName`, it is a `phrase`.
[[nodiscard]] std::string_view protocolName(const Message& message);
/// A `Message::nature` in the officer's language. Any other text stays as it is.
[[nodiscard]] std::string natureWords(std::string_view nature);

struct EpirbCoding {
    Mmsi mmsi; ///< Its first three digits are the country.
    std::optional<Position> position;
    bool selfTest = false;
    int beaconNumber = 0; ///< First generation: 0 to 15.
    int tac = 10'001;     ///< Second generation, as are the rest.
    int serial = 1;
    bool testProtocol = false;
    bool cancellation = false;
};

/// 36 digits: the sync, then a standard-location message.
[[nodiscard]] std::string encodeFirstGeneration(const EpirbCoding& epirb);
/// 63 digits: two bits that mark a self-test, then the 250 that are sent.
[[nodiscard]] std::string encodeSecondGeneration(const EpirbCoding& epirb);

} // namespace watchdeck::beacon406
