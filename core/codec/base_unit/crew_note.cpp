#include "core/codec/base_unit/crew_note.h"

#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace watchdeck::base_unit {

namespace {

using Kind = CrewNote::Kind;

/// From Attend on.
constexpr std::string_view kSigns = "?+.!";
constexpr std::string_view kDigits = "0123456789ABCDEF";
/// By kind. A name's letter is the number of its part.
constexpr std::string_view kLetters = "0SKTBCP";
/// The plain letters of U+00C0 to U+017F.
constexpr std::string_view kUnaccented =
    "AAAAAAACEEEEIIIIDNOOOOOXOUUUUYTSAAAAAAACEEEEIIIIDNOOOOO/OUUUUYTY"
    "AAAAAACCCCCCCCDDDDEEEEEEEEEEGGGGGGGGHHHHIIIIIIIIIIIIJJKKKLLLLLLL"
    "LLLNNNNNNNNNOOOOOOOORRRRRRSSSSSSSSTTTTTTUUUUUUUUUUUUWWYYYZZZZZZS";
constexpr unsigned kFirstAccented = 0xC0;

char sendableCharacter(std::string_view character)
{
    const auto first = static_cast<std::uint8_t>(character[0]);
    if (character.size() == 2) {
        const unsigned point = (first & 0x1FU) << 6 | (character[1] & 0x3FU);
        const unsigned index = point - kFirstAccented;
        return index < kUnaccented.size() ? kUnaccented[index] : '?';
    }
    if (character == "’") {
        return '\'';
    }
    return first >= ' ' && first <= '_' && first != '@' ? character[0] : '?';
}

bool hasTime(Kind kind)
{
    return kind == Kind::Fell || kind == Kind::Pressed || kind == Kind::Panicked;
}

/// Reads the note's text as its time of day.
std::optional<CrewNote> timed(CrewNote note)
{
    if (note.text.size() != 6 || !isDigits(note.text)) {
        return std::nullopt;
    }
    const std::int64_t digits = parseInteger(std::exchange(note.text, {})).value_or(0);
    note.timeOfDay = digits / 10000 * 1h + digits / 100 % 100 * 1min + digits % 100 * 1s;
    return note;
}

} // namespace

std::string clockDigits(Time time)
{
    const Duration ofDay = time - std::chrono::floor<std::chrono::days>(time);
    return fmt::format("{:02}{:02}{:02}", ofDay / 1h, ofDay / 1min % 60, ofDay / 1s % 60);
}

TextMessage toText(const CrewNote& note)
{
    const std::string rest = hasTime(note.kind) ? clockDigits(Time(note.timeOfDay)) : note.text;
    if (note.kind >= Kind::Attend) {
        const auto sign = static_cast<std::size_t>(note.kind) - kLetters.size();
        return {.text = std::string{'#', kSigns.at(sign)} + rest};
    }
    const std::string text{'#', kDigits.at(static_cast<std::size_t>(note.device)),
                           note.kind == Kind::Name
                               ? kDigits.at(note.part)
                               : kLetters.at(static_cast<std::size_t>(note.kind))};
    return {.text = text + rest};
}

std::optional<CrewNote> crewNoteIn(const TextMessage& message)
{
    const std::string& text = message.text;
    if (message.canned != 0 || message.priority || text.size() < 2 || text[0] != '#') {
        return std::nullopt;
    }
    if (const std::size_t sign = kSigns.find(text[1]); sign != std::string_view::npos) {
        const CrewNote note{.kind = static_cast<Kind>(kLetters.size() + sign),
                            .text = text.substr(2)};
        return hasTime(note.kind) ? timed(note) : note;
    }
    if (text.size() < 3 || kDigits.find(text[1]) == std::string_view::npos) {
        return std::nullopt;
    }
    CrewNote note{Kind::Name, static_cast<int>(kDigits.find(text[1])), kDigits.find(text[2]),
                  text.substr(3)};
    if (note.part < CrewNote::kParts) {
        return note;
    }
    const std::size_t letter = kLetters.find(text[2]);
    if (letter == std::string_view::npos) {
        return std::nullopt;
    }
    note.kind = static_cast<Kind>(letter);
    note.part = 0;
    if (hasTime(note.kind)) {
        return timed(std::move(note));
    }
    return note.text.empty() ? std::optional(note) : std::nullopt;
}

std::string sendable(std::string_view text)
{
    const std::string upper = toUpper(text);
    std::string plain;
    for (std::string_view rest = upper; !rest.empty();) {
        const std::size_t size = std::max<std::size_t>(utf8Length(rest), 1);
        plain += sendableCharacter(rest.substr(0, size));
        rest.remove_prefix(size);
    }
    return plain;
}

std::string sendableName(std::string_view name)
{
    const std::string plain(
        trim(sendable(name).substr(0, CrewNote::kParts * CrewNote::kPartLength)));
    const auto letters = std::ranges::count_if(plain, [](char c) { return c >= 'A' && c <= 'Z'; });
    return std::ranges::count(plain, '?') > letters ? "" : plain;
}

std::vector<CrewNote> nameNotes(int device, std::string_view name)
{
    const std::string plain = sendableName(name);
    std::vector<CrewNote> notes;
    for (std::size_t at = 0; at == 0 || at < plain.size(); at += CrewNote::kPartLength) {
        notes.push_back(
            {Kind::Name, device, notes.size(), plain.substr(at, CrewNote::kPartLength)});
    }
    return notes;
}

std::string encodeLongText(std::string_view text)
{
    const std::string plain = sendable(text).substr(0, CrewNote::kLongestText);
    // What a station would take for a note or a count goes in pieces too.
    if (plain.size() <= TextMessage::kLength && !plain.starts_with('#') &&
        !plain.starts_with("POB") && !plain.starts_with("PSDIU")) {
        return encode(TextMessage{.text = plain});
    }
    std::string payload;
    for (std::size_t at = 0; at < plain.size(); at += CrewNote::kPieceLength) {
        const bool isLast = at + CrewNote::kPieceLength >= plain.size();
        payload += encode(toText({.kind = isLast ? Kind::Last : Kind::More,
                                  .text = plain.substr(at, CrewNote::kPieceLength)}));
    }
    return payload;
}

} // namespace watchdeck::base_unit
