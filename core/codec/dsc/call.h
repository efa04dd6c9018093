#pragma once

#include "core/base/fields.h"
#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

/// Digital selective calling, ITU-R M.493.
namespace watchdeck::dsc {

/// A symbol from 100 to 127, less 100, as sentences write it.
struct Code {
    int value = 0;

    bool operator==(const Code&) const = default;
    [[nodiscard]] std::string toString() const;
    /// Two digits, or the symbol's three.
    [[nodiscard]] static Result<Code> parse(std::string_view text);
};

// Formats.
inline constexpr Code kToArea{2};
inline constexpr Code kDistressAlert{12};
inline constexpr Code kToGroup{14};
inline constexpr Code kToAllShips{16};
inline constexpr Code kToOne{20};
inline constexpr Code kAutomatic{23};
// Telecommands.
inline constexpr Code kFmVoice{0};
inline constexpr Code kSsbVoice{9};
inline constexpr Code kAcknowledges{10};
inline constexpr Code kRelays{12};
inline constexpr Code kTest{18};
inline constexpr Code kPosition{21};
inline constexpr Code kNothing{26};
// Natures.
inline constexpr Code kUndesignated{7};

enum class Category { Routine, Safety, Urgency, Distress };

constexpr auto enumNames(Category)
{
    return std::to_array<std::string_view>({"routine", "safety", "urgency", "distress"});
}

[[nodiscard]] Code codeOf(Category category);
[[nodiscard]] std::optional<Category> categoryOf(Code code);

enum class Kind { Alert, Acknowledgement, Relay, RelayAcknowledgement, SelfCancel, Position, Call };

constexpr auto enumNames(Kind)
{
    return std::to_array<std::string_view>({"alert", "acknowledgement", "relay",
                                            "relay-acknowledgement", "self-cancel", "position",
                                            "call"});
}

struct Call {
    Kind kind = Kind::Call;
    Code format = kToAllShips;
    std::optional<Category> category;
    std::optional<Mmsi> from;
    std::optional<Mmsi> to; ///< A received sentence does not give it.
    std::string area;       ///< The ten digits of a call to an area.
    /// Of a call about a distress, and then `position` is theirs. It may be unknown.
    std::optional<Mmsi> casualty;
    std::optional<Code> nature;
    std::optional<Code> telecommand;
    std::optional<Code> mode; ///< How to talk afterwards, or the second telecommand.
    std::optional<Position> position;
    std::string badPosition; ///< What was sent, if that is neither a position nor "unknown".
    std::string utc;         ///< Of the position: `20:19`.
    std::string frequency;   ///< Six digits.
    std::string end;         ///< `R` wants a reply, `B` is one, `S` is neither.
    bool announcesMore = false;
    bool isDamaged = false; ///< It failed its check, so any part of it may be wrong.

    // From an expansion.
    bool isPrecise = false;
    std::optional<double> speedKn;
    std::optional<double> courseDeg;
    std::string name;
    std::optional<int> persons;

    bool operator==(const Call&) const = default;
    [[nodiscard]] bool isAboutDistress() const { return kind < Kind::Position; }
    [[nodiscard]] bool isTest() const { return kind == Kind::Call && telecommand == kTest; }

    static void fields(auto& self, auto& field)
    {
        field("message", self.kind);
        field("format", self.format);
        field("category", self.category);
        field("from", self.from);
        field("to", self.to);
        field("area", self.area);
        field("casualty", self.casualty);
        field("nature", self.nature);
        field("telecommand", self.telecommand);
        field("mode", self.mode);
        field.flat(self.position);
        field("bad_position", self.badPosition);
        field("utc", self.utc);
        field("frequency", self.frequency);
        field("ack", self.end);
        field("damaged", self.isDamaged);
        field("precise", self.isPrecise);
        field("speed_kn", self.speedKn);
        field("course_deg", self.courseDeg);
        field("name", self.name);
        field("persons", self.persons);
    }
};

/// Sets `kind` from the format, category, telecommand, identities and end.
void classify(Call& call);

// The digits that symbols and sentences have in common.
[[nodiscard]] std::optional<Mmsi> readIdentity(std::string_view digits);
void readPosition(std::string_view digits, Call& call);
void readTime(std::string_view digits, Call& call);
[[nodiscard]] std::string identityDigits(std::optional<Mmsi> mmsi);
[[nodiscard]] std::string positionDigits(const Call& call);
[[nodiscard]] std::string timeDigits(const Call& call);

/// `sinking`; for a code that means nothing, or none, `unknown distress`.
[[nodiscard]] std::string natureName(std::optional<Code> nature);
/// `Ch 16` or `4125.0 kHz`. Empty if the call names none.
[[nodiscard]] std::string frequencyName(const Call& call);

} // namespace watchdeck::dsc
