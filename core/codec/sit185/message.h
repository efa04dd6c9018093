#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <array>
#include <vector>

/// The alert that a Cospas-Sarsat mission control centre sends to a rescue centre.
namespace watchdeck::sit185 {

inline constexpr std::size_t kMaxTextBytes = std::size_t{1} << 20;

struct Place {
    enum class Kind { Confirmed, DopplerA, DopplerB, Doa, Encoded };

    Kind kind = Kind::Encoded;
    Position position;
    std::optional<int> probability; ///< In per cent, of a Doppler position.
    std::optional<double> errorNm;
    std::optional<double> altitudeM;

    bool operator==(const Place&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("source", self.kind);
        Position::fields(self.position, field);
        field("probability_percent", self.probability);
        field("error_nm", self.errorNm);
        field("altitude_m", self.altitudeM);
    }
};

constexpr auto enumNames(Place::Kind)
{
    return std::to_array<std::string_view>(
        {"confirmed", "doppler_a", "doppler_b", "doa", "encoded"});
}

/// Texts are printable ASCII in capitals. What reads NIL or UNKNOWN is empty.
struct Message {
    std::size_t line = 0; ///< Where it starts, from 1.
    std::string title;    ///< `DISTRESS COSPAS-SARSAT POSITION UPDATE ALERT`.
    bool shipSecurity = false;
    bool cancellation = false;
    std::optional<int> number;
    std::string centre;
    std::string reference;
    std::optional<Time> detectedAt;
    std::string detectedBy;
    std::optional<double> frequencyHz;
    std::string hexId; ///< 15 or 23 digits.
    std::string country;
    std::string beaconType;
    std::string mmsi;
    std::string callSign;
    std::string emergency;
    std::string homing;
    std::string activation;
    std::string remarks;
    std::vector<Place> places;
    std::vector<std::string> problems; ///< What is missing or could not be read.

    bool operator==(const Message&) const = default;
    /// Without `line` and `places`.
    static void fields(auto& self, auto& field)
    {
        field("hex_id", self.hexId);
        field("title", self.title);
        field("ship_security", self.shipSecurity);
        field("cancellation", self.cancellation);
        field("number", self.number);
        field("centre", self.centre);
        field("reference", self.reference);
        field("detected_t", self.detectedAt);
        field("detected_by", self.detectedBy);
        field("frequency_hz", self.frequencyHz);
        field("country", self.country);
        field("beacon_type", self.beaconType);
        field("mmsi", self.mmsi);
        field("call_sign", self.callSign);
        field("emergency", self.emergency);
        field("homing", self.homing);
        field("activation", self.activation);
        field("remarks", self.remarks);
        field("problems", self.problems);
    }
};

/// Every message in a text, a file or an e-mail, in either form. One that is damaged or cut short
/// is still given, with its `problems`. It is an error if there is none.
[[nodiscard]] Result<std::vector<Message>> parse(std::string_view bytes);

/// In the current form, which parse() reads back.
[[nodiscard]] std::string write(const Message& message);

/// True for a line that only such a message has.
[[nodiscard]] bool isTelling(std::string_view line);
/// True if the text closes every message that it opens, and has one.
[[nodiscard]] bool isComplete(std::string_view bytes);
[[nodiscard]] bool isLastLine(std::string_view line);
/// True if it holds only what networks put between messages, such as `NNNN`.
[[nodiscard]] bool isFiller(std::string_view bytes);

} // namespace watchdeck::sit185
