#pragma once

#include "core/search/drift.h"
#include "core/search/worksheet.h"
#include "core/watch/alerts/alert.h"
#include "core/watch/cases/rescue_unit.h"
#include "core/watch/cases/sitrep.h"

/// Search and rescue cases. docs/cases.md has the rules.
namespace watchdeck::cases {

using CaseId = int;

/// The type of the warnings for a review or a task that is due.
inline constexpr std::string_view kTimerType = "case_timer";

enum class Phase { Uncertainty, Alert, Distress };

constexpr auto enumNames(Phase)
{
    return std::to_array<std::string_view>({"uncertainty", "alert", "distress"});
}

enum class Outcome { Rescued, Safe, FalseAlert, LivesLost, HandedOver, Suspended, Merged };

constexpr auto enumNames(Outcome)
{
    return std::to_array<std::string_view>(
        {"rescued", "safe", "false_alert", "lives_lost", "handed_over", "suspended", "merged"});
}

enum class Fate { AtRisk, Located, Rescued, Safe, Dead, Lost };

constexpr auto enumNames(Fate)
{
    return std::to_array<std::string_view>(
        {"at_risk", "located", "rescued", "safe", "dead", "lost"});
}

/// Who or what needs help.
struct Casualty {
    std::string name;
    std::optional<Mmsi> mmsi;
    std::string callSign;
    std::string situation;
    std::string description;
    std::string contact; ///< Who reported it, or whom to ring.
    std::string particulars;

    bool operator==(const Casualty&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("name", self.name);
        field("mmsi", self.mmsi);
        field("call_sign", self.callSign);
        field("situation", self.situation);
        field("description", self.description);
        field("contact", self.contact);
        field("particulars", self.particulars);
    }
};

/// An alert that belongs to the case. It outlasts the alert.
struct Link {
    int id = 0;
    AlertId alert = 0; ///< 0 if it was another station's.
    std::string type;
    std::string title;
    std::string reason; ///< Why it was joined.
    Time raisedAt;
    double errorNm = 0.1; ///< Of its positions.
    /// `MMSI 235000001`, `call sign MAB1`, ...
    std::vector<std::string> identities;
    std::optional<CaseId> mergedFrom;

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.id);
        field("alert", self.alert);
        field("type", self.type);
        field("title", self.title);
        field("reason", self.reason);
        field("raised_t", self.raisedAt);
        field("error_nm", self.errorNm);
        field("identities", self.identities);
        field("merged_from", self.mergedFrom);
    }
};

/// One person, or several whose names are not known.
struct Person {
    int id = 0;
    std::string name;
    int count = 1;
    Fate fate = Fate::AtRisk;
    std::string note;
    std::optional<Time> inWaterSince;
    int link = 0; ///< The alert that told of them, and with which they leave.

    [[nodiscard]] bool isAtRisk() const { return fate == Fate::AtRisk || fate == Fate::Located; }
    static void fields(auto& self, auto& field)
    {
        field("person", self.id);
        field("name", self.name);
        field("count", self.count);
        field("fate", self.fate);
        field("note", self.note);
        field("in_water_t", self.inWaterSince);
        field("link", self.link);
    }
};

struct Task {
    int id = 0;
    std::string text;
    std::optional<Phase> phase; ///< Whose checklist it is from.
    std::optional<Time> dueAt;
    bool isLate = false;
    std::optional<Time> doneAt;
    std::string doneBy;

    static void fields(auto& self, auto& field)
    {
        field("task", self.id);
        field("text", self.text);
        field("phase", self.phase);
        field("due_t", self.dueAt);
        field("late", self.isLate);
        field("done_t", self.doneAt);
        field("done_by", self.doneBy);
    }
};

/// The weather on scene, as it was typed in.
struct Conditions {
    std::vector<search::TypedFlow> wind;
    std::vector<search::TypedFlow> current;
    std::optional<double> visibilityNm;
    std::optional<double> seaM;
    std::optional<double> waterC;

    bool operator==(const Conditions&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("wind_from", self.wind);
        field("current_towards", self.current);
        field("visibility_nm", self.visibilityNm);
        field("sea_m", self.seaM);
        field("water_c", self.waterC);
    }
};

/// The beacon whose real drift corrects the estimate.
struct BeaconUse {
    int link = 0;
    bool isWithCasualty = false; ///< Then the drift starts again from each fix.

    bool operator==(const BeaconUse&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("with_casualty", self.isWithCasualty);
    }
};

/// The part of a case that officers change. Each change stores it whole.
struct Record {
    CaseId id = 0;
    int lastItem = 0;    ///< Links, persons, tasks and assignments share one series of numbers.
    std::string origin;  ///< The station and number that it had, if it came in a file.
    std::string officer; ///< Who has it: the first to work on it, until another takes it.
    Casualty casualty;
    bool isAshore = false;
    bool isTest = false;

    Time openedAt;
    Phase phase = Phase::Uncertainty;
    Time phaseSince;
    std::optional<Time> reviewAt;
    bool isReviewDue = false;
    std::optional<Time> closedAt;
    std::optional<Outcome> outcome;
    std::string conclusion;
    std::optional<CaseId> mergedInto;

    std::vector<Link> links;
    std::vector<AlertId> apartAlerts; ///< Judged to be other casualties.
    std::vector<CaseId> apartCases;
    std::vector<Person> persons;
    std::vector<Task> tasks;
    std::vector<std::string> parties; ///< Who has been told, and so must hear of the end.

    search::Start start; ///< Its track is empty while no position is known.
    bool isStartTyped = false;
    Conditions conditions;
    std::optional<BeaconUse> beacon;
    search::WorksheetChoices worksheet;
    std::vector<Assignment> assignments;

    [[nodiscard]] bool isOpen() const { return !closedAt; }
    /// `case 3`: its subject in the log and in alerts.
    [[nodiscard]] std::string subject() const;
    [[nodiscard]] int atRisk() const;
    /// Adds a task, unless that one waits already or there is no room.
    void require(std::string_view text);

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field("last_item", self.lastItem);
        field("origin", self.origin);
        field("officer", self.officer);
        field("casualty", self.casualty);
        field("ashore", self.isAshore);
        field("test", self.isTest);
        field("opened_t", self.openedAt);
        field("phase", self.phase);
        field("phase_t", self.phaseSince);
        field("review_t", self.reviewAt);
        field("review_due", self.isReviewDue);
        field("closed_t", self.closedAt);
        field("outcome", self.outcome);
        field("conclusion", self.conclusion);
        field("merged_into", self.mergedInto);
        field("links", self.links);
        field("apart_alerts", self.apartAlerts);
        field("apart_cases", self.apartCases);
        field("persons", self.persons);
        field("tasks", self.tasks);
        field("parties", self.parties);
        field("start", self.start);
        field("start_typed", self.isStartTyped);
        field("conditions", self.conditions);
        field("beacon", self.beacon);
        field("worksheet", self.worksheet);
        field("assignments", self.assignments);
    }
};

struct Entry {
    Time time;
    std::string by;
    std::string text;

    static void fields(auto& self, auto& field)
    {
        field.required("t", self.time);
        field("by", self.by);
        field("text", self.text);
    }
};

/// Where a link's alert, or a tasked unit, has been.
struct Trail {
    int item = 0;
    std::vector<search::Waypoint> points;

    static void fields(auto& self, auto& field)
    {
        field.required("item", self.item);
        field("points", self.points);
    }
};

struct Case : Record {
    static constexpr std::size_t kMaxItems = 200; ///< Of each kind.
    static constexpr std::size_t kMaxAssignments = 30;
    static constexpr std::size_t kMaxEntries = 3000;
    static constexpr std::size_t kMaxTrailPoints = 2000;
    static constexpr std::size_t kMaxTextBytes = 4000;

    std::vector<Entry> timeline;
    int entriesDropped = 0;
    std::vector<Trail> trails;
    std::vector<Search> searches;
    std::vector<Sitrep> sitreps;
    std::vector<search::Field> forecasts; ///< At most one of each medium.

    /// Empty if there is none.
    [[nodiscard]] std::span<const search::Waypoint> trailOf(int item) const;
    /// Null if there is none.
    [[nodiscard]] const search::Field* forecastOf(search::Medium medium) const;
    /// The newest position of an alert, or else the start of the drift.
    [[nodiscard]] std::optional<search::Waypoint> lastKnown() const;

    static void fields(auto& self, auto& field)
    {
        Record::fields(self, field);
        field("timeline", self.timeline);
        field("entries_dropped", self.entriesDropped);
        field("trails", self.trails);
        field("searches", self.searches);
        field("sitreps", self.sitreps);
        field("forecasts", self.forecasts);
    }
};

/// The one with that number among links, persons, tasks or assignments. Null if there is none.
template <class Items>
[[nodiscard]] auto* findItem(Items& items, int id)
{
    auto found = items.begin();
    while (found != items.end() && found->id != id) {
        ++found;
    }
    return found == items.end() ? nullptr : &*found;
}

/// What the station does in one phase.
struct Procedure {
    Duration reviewAfter{}; ///< 0 sets no timer.
    std::vector<std::string> checklist;

    static void fields(auto& self, auto& field)
    {
        field("review_after_s", self.reviewAfter);
        field("checklist", self.checklist);
    }
};

} // namespace watchdeck::cases
