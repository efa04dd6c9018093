#pragma once

#include "core/watch/monitoring/ladder.h"
#include "core/watch/monitoring/schedule.h"

namespace watchdeck {

/// What a vessel's messages mean for its position and its schedule, from `start` to `stop`.
class Voyages {
public:
    Voyages(const FleetContext& context, Ladder& ladder);

    /// With `sequence` empty, the first report sets the schedule.
    void start(const Unit& unit, Time at, Time sentAt, std::optional<int> sequence,
               std::string_view why);
    /// `why` is given for an officer's stop only.
    void stop(const Unit& unit, Time sentAt, std::string_view why);
    /// The unit has taken a new interval, which runs from then.
    void changeInterval(const Unit& unit, Duration interval, Time sentAt);

private:
    void hear(const UnitPosition& heard);
    void hearStart(const UnitPosition& heard);
    void hearStop(const UnitPosition& heard);
    void hearReport(const UnitPosition& heard);
    void hearEarlierReport(const UnitPosition& heard, Schedule schedule, const Arrival& report,
                           int offset);
    void doubtInterval(const Unit& unit, Schedule& schedule, const Arrival& report) const;
    void hearOther(const UnitPosition& heard);

    void move(const UnitPosition& heard, Time fixTime);
    [[nodiscard]] bool hasSailedUnannounced(const UnitPosition& heard) const;
    [[nodiscard]] bool isInHarbour(const Unit& unit, Position position) const;
    [[nodiscard]] Time scheduleTime(Time sentAt) const;

    FleetContext m_context;
    Ladder& m_ladder;
};

} // namespace watchdeck
