#pragma once

#include "core/base/language.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/watch/monitoring/context.h"
#include "core/watch/monitoring/wearers.h"

namespace watchdeck {

/// Ends the text of a call that its vessel has taken back.
inline constexpr std::string_view kCancelled = phrase(" Cancelled by vessel.");

/// The people behind a vessel's alarms: who, since when, how many remain. And the word back to the
/// vessel that an officer has its call.
class UnitCrew {
public:
    /// A time of falling that is further back than this is taken for a wrong clock.
    static constexpr Duration kLongestAgo = 6h;

    /// How a distress message stands to the one before it with that code.
    enum class Turn {
        Same,
        Late, ///< Of the same call, but overtaken by a newer message.
        Past, ///< Of the call before.
        Next, ///< A second fall, or a second press.
    };

    explicit UnitCrew(const FleetContext& context);

    /// Judges a distress message by the notes before it, and remembers it. `isOpen` is true if
    /// its alert is open and not cancelled.
    [[nodiscard]] Turn follow(const Unit& unit, base_unit::Heading heading, Time sentAt,
                              bool isTimed, bool isOpen);

    /// Gives an alert the persons on board, and a `mob` or `psd` alert its person.
    void describe(Alert& alert, const Unit& unit) const;
    /// Does so again for each that is open.
    void recount(const Unit& unit);
    void cancel(const Alert& open);
    /// The vessel repeats its call, and so may have missed our word.
    void tellIfAttended(const Unit& unit, base_unit::Heading heading);

private:
    struct Noted {
        std::string subject;
        CallHeard call;
    };

    [[nodiscard]] static Turn turnOf(const CrewList& list, const CallHeard& call, bool isTimed);
    void noteTime(const FromUnit<base_unit::TextMessage>& heard, base_unit::Heading heading,
                  Duration timeOfDay);
    void hear(const FromUnit<base_unit::TextMessage>& heard, const base_unit::CrewNote& note);
    void takeName(Wearer& wearer, const std::string& subject, const base_unit::CrewNote& note);
    void tell(const Alert& alert);
    [[nodiscard]] std::optional<int> remainingWith(const Alert& alert, const Unit& unit) const;

    FleetContext m_context;
    /// A name's parts come one after the other in one payload.
    std::string m_nameSoFar;
    std::string m_nameBefore;
    /// The time of a call comes before its message, in the same payload.
    std::optional<Noted> m_noted;
};

} // namespace watchdeck
