#pragma once

#include "core/watch/tracks/track.h"

#include <array>
#include <string>
#include <vector>

namespace watchdeck {

/// Where a unit or beacon said that it was.
struct UnitFix {
    Time time;
    Position position;
    double speedKn = 0;
    double courseDeg = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("fix_t", self.time);
        Position::fields(self.position, field);
        field("speed_kn", self.speedKn);
        field("course_deg", self.courseDeg);
    }
};

/// The network's own guess at where a modem is. It is never taken for a fix.
struct CoarseFix {
    Time time;
    Position position;
    double radiusKm = 0; ///< Holds the truth four times in five.

    static void fields(auto& self, auto& field)
    {
        field.required("fix_t", self.time);
        Position::fields(self.position, field);
        field("radius_km", self.radiusKm);
    }
};

/// When the next report is due, and how far the ladder has been climbed for want of it.
struct Schedule {
    bool monitored = false;
    Duration interval{}; ///< Zero while it is the configured one.
    Time dueAt;
    int slot = 0;                ///< Of the report that is due, counted from the start.
    std::optional<int> sequence; ///< That it should carry, if known.
    Time ladderAt;               ///< When polling begins.
    int polls = 0;
    bool overdue = false;
    std::optional<Time> graceUntil; ///< In a safe zone: when the warning becomes the alarm.
    /// The latest `start` and `stop`, by the time at which they were sent.
    std::optional<Time> startedAt;
    std::optional<Time> stoppedAt;
    bool stoppedByHand = false;

    /// How late the last two reports were, and the slot of the last, to tell drift from delay.
    Duration lateBefore{};
    Duration lateLast{};
    int lateSlot = 0;
    int lateRun = 0;
    /// A report that fitted no schedule. A second one, an interval later, makes a new schedule.
    std::optional<int> straySequence;
    std::optional<Time> strayAt;

    bool operator==(const Schedule&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("monitored", self.monitored);
        field("interval_s", self.interval);
        field("due_t", self.dueAt);
        field("slot", self.slot);
        field("sequence", self.sequence);
        field("ladder_t", self.ladderAt);
        field("polls", self.polls);
        field("overdue", self.overdue);
        field("grace_t", self.graceUntil);
        field("started_t", self.startedAt);
        field("stopped_t", self.stoppedAt);
        field("stopped_by_hand", self.stoppedByHand);
        field("late_before_s", self.lateBefore);
        field("late_last_s", self.lateLast);
        field("late_slot", self.lateSlot);
        field("late_run", self.lateRun);
        field("stray_sequence", self.straySequence);
        field("stray_t", self.strayAt);
    }
};

/// A report that was due: lost for as long as it has not come.
struct Slot {
    Time dueAt;
    std::optional<Time> receivedAt;

    static void fields(auto& self, auto& field)
    {
        field.required("due_t", self.dueAt);
        field("received_t", self.receivedAt);
    }
};

/// What a unit has told of the vessel.
struct Condition {
    std::optional<int> personsOnBoard;
    std::optional<int> devicesInUse;
    std::optional<bool> externalPower;
    std::optional<Time> powerAt;
    /// Where it last stopped, fenced at Unit::kHarbourRadiusM, and where this voyage began.
    std::optional<Position> harbour;
    std::optional<Position> origin;
    /// The latest distress message and `all_clear`, by the time at which they were sent.
    std::optional<Time> distressAt;
    std::optional<Time> clearedAt;
    std::vector<int> calls; ///< The codes of the distress messages that have been heard.

    bool operator==(const Condition&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("persons_on_board", self.personsOnBoard);
        field("devices_in_use", self.devicesInUse);
        field("external_power", self.externalPower);
        field("power_t", self.powerAt);
        field("harbour", self.harbour);
        field("origin", self.origin);
        field("distress_t", self.distressAt);
        field("cleared_t", self.clearedAt);
        field("calls", self.calls);
    }
};

/// A float-free beacon that has left its bracket.
struct BeaconState {
    static constexpr Duration kDefaultInterval = 2min;

    Time since;
    Time heardAt;
    int sequence = 0;
    Duration interval = kDefaultInterval;
    bool settled = false;  ///< Its pace shows that it has had an acknowledgement.
    bool shutDown = false; ///< Told to be silent, and not since told to wake.

    static void fields(auto& self, auto& field)
    {
        field("since_t", self.since);
        field("heard_t", self.heardAt);
        field("sequence", self.sequence);
        field("interval_s", self.interval);
        field("settled", self.settled);
        field("shut_down", self.shutDown);
    }
};

/// An officer's try at reaching someone about an overdue vessel.
struct Attempt {
    enum class Party { Vessel, Owner, Other };
    enum class Outcome { NoAnswer, Safe, NoNews, InTrouble };

    Time time;
    std::string operatorName;
    Party party = Party::Vessel;
    Outcome outcome = Outcome::NoAnswer;
    std::string note;

    /// `Called the owner: no answer. Left a message`.
    [[nodiscard]] std::string words() const;
    static void fields(auto& self, auto& field)
    {
        field("attempt_t", self.time);
        field("by", self.operatorName);
        field.required("party", self.party);
        field.required("outcome", self.outcome);
        field("note", self.note);
    }
};

constexpr auto enumNames(Attempt::Party)
{
    return std::to_array<std::string_view>({"vessel", "owner", "other"});
}

constexpr auto enumNames(Attempt::Outcome)
{
    return std::to_array<std::string_view>({"no_answer", "safe", "no_news", "in_trouble"});
}

/// A text from a vessel, written out.
struct UnitText {
    Time time;
    std::string text;
    bool priority = false;

    static void fields(auto& self, auto& field)
    {
        field("sent_t", self.time);
        field("text", self.text);
        field("priority", self.priority);
    }
};

/// A base unit or float-free beacon that has been heard or ordered about, in the register or not.
struct Unit {
    static constexpr double kHarbourRadiusM = 200;
    static constexpr std::size_t kMaxSlots = 96;
    static constexpr std::size_t kMaxTexts = 20;
    static constexpr std::size_t kMaxAttempts = 100;
    static constexpr std::size_t kMaxMarks = 64;

    std::string id; ///< Its IMEI, or its telephone number if it has none.
    int number = 0; ///< From 1, in the order of first hearing.
    Schedule schedule;
    Condition condition;

    std::optional<Time> heardAt;
    std::string link; ///< On which it was last heard.
    std::optional<UnitFix> fix;
    std::optional<CoarseFix> coarse;
    Track track;
    std::vector<Slot> reports; ///< Oldest first. The one that is due next is not among them.
    std::int64_t received = 0;
    std::vector<std::uint32_t> marks; ///< Of recent payloads, to know one that comes twice.

    std::optional<BeaconState> beacon;
    std::optional<UnitFix> beaconFix;
    Track drift;

    std::vector<UnitText> texts;
    std::vector<Attempt> attempts; ///< Until it is heard again, or next sails.
    std::string handedOverTo;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        field("number", self.number);
        field("schedule", self.schedule);
        field("condition", self.condition);
        field("heard_t", self.heardAt);
        field("link", self.link);
        field("fix", self.fix);
        field("coarse", self.coarse);
        field("track", self.track);
        field("reports", self.reports);
        field("received", self.received);
        field("marks", self.marks);
        field("beacon", self.beacon);
        field("beacon_fix", self.beaconFix);
        field("drift", self.drift);
        field("texts", self.texts);
        field("attempts", self.attempts);
        field("handed_over_to", self.handedOverTo);
    }
};

} // namespace watchdeck
