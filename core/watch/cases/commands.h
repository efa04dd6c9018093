#pragma once

#include "core/watch/cases/case_facts.h"

namespace watchdeck::cases {

/// From an alert, with all that is known of its subject.
struct OpenCase {
    static constexpr std::string_view kName = "open_case";
    AlertId alert = 0;

    static void fields(auto& self, auto& field) { field.required("alert", self.alert); }
};

/// From a telephone report.
struct ReportCase {
    static constexpr std::string_view kName = "report_case";
    Casualty casualty;
    Phase phase = Phase::Uncertainty;
    std::optional<int> persons;
    search::Start start;

    static void fields(auto& self, auto& field)
    {
        field.required("casualty", self.casualty);
        field("phase", self.phase);
        field("persons", self.persons);
        field("start", self.start);
    }
};

/// Takes in an alert, or another case.
struct JoinCase {
    static constexpr std::string_view kName = "case_join";
    CaseId id = 0;
    std::optional<AlertId> alert;
    std::optional<CaseId> other;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field("alert", self.alert);
        field("other", self.other);
    }
};

/// Says that an alert, or another case, is another casualty.
struct KeepApart {
    static constexpr std::string_view kName = "case_apart";
    CaseId id = 0;
    std::optional<AlertId> alert;
    std::optional<CaseId> other;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field("alert", self.alert);
        field("other", self.other);
    }
};

/// Gives one of its alerts a case of its own.
struct SplitCase {
    static constexpr std::string_view kName = "case_split";
    CaseId id = 0;
    int link = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("link", self.link);
    }
};

/// Declares a phase. The present one again says that it has been reviewed.
struct DeclarePhase {
    static constexpr std::string_view kName = "case_phase";
    CaseId id = 0;
    Phase phase = Phase::Uncertainty;
    std::string reason;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("phase", self.phase);
        field("reason", self.reason);
    }
};

struct DescribeCasualty {
    static constexpr std::string_view kName = "case_casualty";
    CaseId id = 0;
    Casualty casualty;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("casualty", self.casualty);
    }
};

/// Adds a person with no number, and else changes or removes one.
struct SetPerson {
    static constexpr std::string_view kName = "case_person";
    CaseId id = 0;
    Person person;
    bool removes = false;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("person", self.person);
        field("remove", self.removes);
    }
};

struct AddTask {
    static constexpr std::string_view kName = "case_task";
    CaseId id = 0;
    std::string text;
    std::optional<Time> dueAt;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("text", self.text);
        field("due_t", self.dueAt);
    }
};

struct TickTask {
    static constexpr std::string_view kName = "case_tick";
    CaseId id = 0;
    int task = 0;
    bool undoes = false;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("task", self.task);
        field("undo", self.undoes);
    }
};

/// An entry in the timeline. `told` names a party that has been informed.
struct WriteInCase {
    static constexpr std::string_view kName = "case_note";
    CaseId id = 0;
    std::string text;
    std::string told;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field("text", self.text);
        field("told", self.told);
    }
};

struct SetStart {
    static constexpr std::string_view kName = "case_start";
    CaseId id = 0;
    search::Start start;
    std::optional<BeaconUse> beacon;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("start", self.start);
        field("beacon", self.beacon);
    }
};

struct SetWorksheet {
    static constexpr std::string_view kName = "case_worksheet";
    CaseId id = 0;
    search::WorksheetChoices choices;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("worksheet", self.choices);
    }
};

struct SetConditions {
    static constexpr std::string_view kName = "case_weather";
    CaseId id = 0;
    Conditions conditions;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("conditions", self.conditions);
    }
};

/// With no forecast, it removes that of the medium.
struct SetForecast {
    static constexpr std::string_view kName = "case_forecast";
    CaseId id = 0;
    search::Medium medium = search::Medium::Wind;
    std::optional<search::Field> forecast;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("medium", self.medium);
        field("forecast", self.forecast);
    }
};

/// Each is added if it has no number, and else replaces the one that has. The watch sets `since`.
struct Assign {
    static constexpr std::string_view kName = "case_assign";
    CaseId id = 0;
    std::vector<Assignment> assignments;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("assignments", self.assignments);
    }
};

/// A unit has searched, and found nothing.
struct EndSearch {
    static constexpr std::string_view kName = "case_searched";
    CaseId id = 0;
    int assignment = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("assignment", self.assignment);
    }
};

/// The watch numbers and dates it.
struct IssueSitrep {
    static constexpr std::string_view kName = "case_sitrep";
    CaseId id = 0;
    Sitrep sitrep;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("sitrep", self.sitrep);
    }
};

struct CloseCase {
    static constexpr std::string_view kName = "case_close";
    CaseId id = 0;
    Outcome outcome = Outcome::Rescued;
    std::string conclusion;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("outcome", self.outcome);
        field("conclusion", self.conclusion);
    }
};

struct ReopenCase {
    static constexpr std::string_view kName = "case_reopen";
    CaseId id = 0;
    std::string reason;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.id);
        field.required("reason", self.reason);
    }
};

/// A case of another station. It gets a number of ours.
struct ImportCase {
    static constexpr std::string_view kName = "import_case";
    Case whole;
    std::string station;

    static void fields(auto& self, auto& field)
    {
        field.required("case", self.whole);
        field("station", self.station);
    }
};

/// Whoever gives it has the case from now on.
struct TakeCase {
    static constexpr std::string_view kName = "case_take";
    CaseId id = 0;

    static void fields(auto& self, auto& field) { field.required("case", self.id); }
};

struct HandOverWatch {
    static constexpr std::string_view kName = "hand_over_watch";
    std::string to;

    static void fields(auto& self, auto& field) { field.required("to", self.to); }
};

} // namespace watchdeck::cases
