#pragma once

#include "core/codec/base_unit/crew_note.h"
#include "core/watch/monitoring/context.h"
#include "core/watch/monitoring/wearers.h"

namespace watchdeck {

/// Ends the text of a call that its vessel has taken back.
inline constexpr std::string_view kCancelled = " Cancelled by vessel.";

/// The people behind a vessel's alarms: who, since when, how many remain. And the word back to the
/// vessel that an officer has its call.
class UnitCrew {
public:
    /// A time of falling that is further back than this is taken for a wrong clock.
    static constexpr Duration kLongestAgo = 6h;

    explicit UnitCrew(const FleetContext& context);

    /// Names the person in a `mob` or `psd` alert, and leaves any other alone.
    void describe(Alert& alert, const Unit& unit) const;
    /// Does so again for each that is open.
    void recount(const Unit& unit);
    void cancel(const Alert& open);
    /// The vessel repeats its call, and so may have missed our word.
    void tellIfAttended(const Unit& unit, base_unit::Heading heading);

private:
    void hear(const FromUnit<base_unit::TextMessage>& heard, const base_unit::CrewNote& note);
    void takeName(Wearer& wearer, const std::string& subject, const base_unit::CrewNote& note);
    void tell(const Alert& alert);
    [[nodiscard]] std::optional<int> remainingWith(const Alert& alert, const Unit& unit) const;

    FleetContext m_context;
    /// A name's parts come one after the other in one payload.
    std::string m_nameSoFar;
    std::string m_nameBefore;
};

} // namespace watchdeck
