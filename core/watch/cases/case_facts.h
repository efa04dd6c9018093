#pragma once

#include "core/base/language.h"
#include "core/watch/cases/case.h"
#include "core/watch/fact.h"

namespace watchdeck::cases {

/// A case was changed. The text goes into its timeline and the log.
struct CaseChanged {
    static constexpr std::string_view kKind = "case";
    Record record;
    std::string text;
    std::optional<Sitrep> sitrep;
    std::optional<Search> search;
    std::optional<int> endedTrail;
    std::optional<search::Medium> droppedForecast;
    std::optional<search::Field> forecast;

    [[nodiscard]] LogLine describe() const { return {"case", record.subject(), text}; }
    static void fields(auto& self, auto& field)
    {
        Record::fields(self.record, field);
        field("text", self.text);
        field("sitrep", self.sitrep);
        field("search", self.search);
        field("ended_trail", self.endedTrail);
        field("dropped_forecast", self.droppedForecast);
        field("forecast", self.forecast);
    }
};

/// A whole case: opened, joined with more, read from a file or, with no text, in a snapshot.
struct CaseStored {
    static constexpr std::string_view kKind = "case_whole";
    Case whole;
    std::string text;

    [[nodiscard]] LogLine describe() const { return {"case", whole.subject(), text}; }
    static void fields(auto& self, auto& field)
    {
        Case::fields(self.whole, field);
        field("text", self.text);
    }
};

/// Replaces the timers and checklists. It is both the command and its fact.
struct SetProcedures {
    static constexpr std::string_view kName = "set_procedures";
    static constexpr std::string_view kKind = "procedures";
    Procedure uncertainty;
    Procedure alert;
    Procedure distress;

    [[nodiscard]] const Procedure& of(Phase phase) const
    {
        return *std::array{&uncertainty, &alert, &distress}.at(static_cast<std::size_t>(phase));
    }
    [[nodiscard]] static LogLine describe()
    {
        return {"case", {}, say("The phases' timers and checklists were changed")};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("uncertainty", self.uncertainty);
        field.required("alert", self.alert);
        field.required("distress", self.distress);
    }
};

/// Replaces the list of the station's own units. It is both the command and its fact.
struct SetRescueUnits {
    static constexpr std::string_view kName = "set_rescue_units";
    static constexpr std::string_view kKind = "rescue_units";
    std::vector<RescueUnit> units;

    [[nodiscard]] LogLine describe() const
    {
        return {
            "case", {}, say("The station's rescue units were changed: {} listed", units.size())};
    }
    static void fields(auto& self, auto& field) { field("units", self.units); }
};

struct WatchHandedOver {
    static constexpr std::string_view kKind = "watch_handed_over";
    std::string to;
    std::string summary;

    [[nodiscard]] LogLine describe() const
    {
        return {"station", {}, say("Watch handed over to {}.\n{}", to, summary)};
    }
    static void fields(auto& self, auto& field)
    {
        field("to", self.to);
        field("summary", self.summary);
    }
};

} // namespace watchdeck::cases
