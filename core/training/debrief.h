#pragma once

#include "core/search/flow.h"
#include "core/training/happening.h"

namespace watchdeck::training {

class Referee;
class World;

/// How one attempt went. It is stored, and so a public format.
struct Debrief {
    /// One thing that happened, or seemed to. Times are from the first alert about it.
    struct Matter {
        std::string name;
        bool isReal = false;
        bool canBeFound = false;
        std::optional<Duration> alertAt; ///< From the start.
        std::optional<Duration> acknowledged;
        std::optional<Duration> polled;
        std::optional<Duration> caseOpened;
        std::optional<Duration> tasked; ///< Or, for a crash, help dispatched.
        std::optional<Duration> found;
        std::optional<double> datumErrorNm;

        [[nodiscard]] bool wasChased() const { return !isReal && tasked; }
        static void fields(auto& self, auto& field)
        {
            field("name", self.name);
            field("real", self.isReal);
            field("adrift", self.canBeFound);
            field("alert_at_s", self.alertAt);
            field("acknowledge_s", self.acknowledged);
            field("poll_s", self.polled);
            field("open_case_s", self.caseOpened);
            field("task_s", self.tasked);
            field("found_s", self.found);
            field("datum_error_nm", self.datumErrorNm);
        }
    };

    enum class Verdict { Met, Partly, Missed };

    /// An objective, and how it was done.
    struct Mark {
        std::string objective;
        std::string target;
        std::string result;
        Verdict verdict = Verdict::Missed;
        int weight = 1;
        /// From the start: when its clock began, when it was due, and when it was done.
        std::optional<Duration> from;
        std::optional<Duration> due;
        std::optional<Duration> done;

        static void fields(auto& self, auto& field)
        {
            field("objective", self.objective);
            field("target", self.target);
            field("result", self.result);
            field("verdict", self.verdict);
            field("weight", self.weight);
            field("from_s", self.from);
            field("due_s", self.due);
            field("done_s", self.done);
        }
    };

    /// These two are as the scenario has them, in any language: the title ties attempts to it.
    std::string title;
    std::string lesson;
    Time start;
    Duration played{};
    std::optional<int> score; ///< Of 100. Empty with no objectives.
    int passMark = 0;
    int rewinds = 0;
    int pausedMoves = 0; ///< Commands given while the clock stood still.
    std::vector<Matter> matters;
    std::vector<Mark> marks;
    std::vector<std::string> missedSteps;
    std::vector<Happening> timeline;

    [[nodiscard]] bool isPassed() const { return score >= passMark; }
    [[nodiscard]] int falseAlarmsChased() const;

    static void fields(auto& self, auto& field)
    {
        field("title", self.title);
        field("start_t", self.start);
        field("played_s", self.played);
        field("score", self.score);
        field("pass_mark", self.passMark);
        field("rewinds", self.rewinds);
        field("paused_moves", self.pausedMoves);
        field("matters", self.matters);
        field("objectives", self.marks);
        field("missed_steps", self.missedSteps);
        field("lesson", self.lesson);
        field("timeline", self.timeline);
    }
};

constexpr auto enumNames(Debrief::Verdict)
{
    return std::to_array<std::string_view>({"met", "partly", "missed"});
}

/// docs/training.md has the rules of the score.
[[nodiscard]] Debrief assess(const World& world, const Referee& referee, Time now);

} // namespace watchdeck::training
