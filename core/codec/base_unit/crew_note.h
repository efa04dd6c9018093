#pragma once

#include "core/base/time.h"
#include "core/codec/base_unit/message.h"

namespace watchdeck::base_unit {

/// A word about the wearer of a device. It travels as a free text that begins with `#`, which a
/// station that does not know it simply shows.
struct CrewNote {
    enum class Kind {
        Name,    ///< One part of it.
        Skipper, ///< Follows the name.
        Marked,  ///< The number stands for a person marked with the MOB key.
        Fell,    ///< When the link was last good.
        Back,    ///< The device is in reach again.
        Closed,  ///< Its man overboard alarm has been closed on board.
        Pressed, ///< When its button was held.
        // The rest are of no device.
        Attend,   ///< The vessel asks to be told when an officer has its call.
        More,     ///< A piece of a long text.
        Last,     ///< Its last piece.
        Panicked, ///< When the panic button was pressed.
    };
    static constexpr std::size_t kPartLength = 9;
    static constexpr std::size_t kParts = 3;
    static constexpr std::size_t kPieceLength = 10;
    /// A long text is one payload.
    static constexpr std::size_t kLongestText = 12 * kPieceLength;

    Kind kind = Kind::Attend;
    int device = 0;
    std::size_t part = 0;
    std::string text;
    Duration timeOfDay{};
};

[[nodiscard]] TextMessage toText(const CrewNote& note);
/// Empty for any other text.
[[nodiscard]] std::optional<CrewNote> crewNoteIn(const TextMessage& message);

/// `hhmmss` in UTC: how a note, and the order that answers it, tell one call from the next.
[[nodiscard]] std::string clockDigits(Time time);

/// In the capitals that a text can carry, without accents.
[[nodiscard]] std::string sendable(std::string_view text);
/// A name as it arrives: sendable, and no longer than its parts. Empty if it is mostly in
/// letters that cannot be sent.
[[nodiscard]] std::string sendableName(std::string_view name);
[[nodiscard]] std::vector<CrewNote> nameNotes(int device, std::string_view name);
/// One payload: a plain text if it fits, else its pieces.
[[nodiscard]] std::string encodeLongText(std::string_view text);

} // namespace watchdeck::base_unit
