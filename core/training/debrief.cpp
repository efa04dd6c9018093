#include "core/training/debrief.h"

#include "core/base/language.h"
#include "core/geo/units.h"
#include "core/training/referee.h"
#include "core/watch/cases/cases.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

using Kind = Objective::Kind;
using Verdict = Debrief::Verdict;

/// What is late or wide by no more than this factor earns half.
constexpr int kHalfMarksUpTo = 2;
constexpr int kUnforeseenWeight = 2;
constexpr std::string_view kNobody = phrase("Nothing in the scenario");

class Assessor {
public:
    Assessor(const World& world, const Referee& referee)
        : m_world(world)
        , m_referee(referee)
        , m_cases(world.watch(world.traineesSeat())->cases())
    {
    }

    /// Those that the objectives name first, then whatever else raised an alarm or was sent for.
    [[nodiscard]] std::vector<Debrief::Matter> matters() const
    {
        std::vector<std::string> names;
        const auto add = [&](const std::string& name) {
            if (std::ranges::count(names, name) == 0) {
                names.push_back(name);
            }
        };
        for (const Objective& objective : m_world.scenario.objectives) {
            add(objective.about);
        }
        for (const Happening& each : m_world.happenings) {
            if (each.at >= 0s && (each.is("task") || (each.is("alert") && !each.about.empty()))) {
                add(each.about);
            }
        }
        std::vector<Debrief::Matter> all(names.size());
        std::ranges::transform(names, all.begin(),
                               [&](const std::string& name) { return matter(name); });
        return all;
    }

    [[nodiscard]] Debrief::Mark mark(const Objective& objective) const
    {
        const Debrief::Matter known = matter(objective.about);
        Debrief::Mark made{.objective = objective.words(), .weight = objective.weight};
        constexpr auto steps = std::to_array<std::string_view>(
            {"acknowledge", "poll", "ring", "open_case", "task", "", "", "", "found", ""});
        if (objective.kind == Kind::Hold) {
            made.target = say("no unit");
            made.result = known.tasked ? say("sent after {}", formatDuration(*known.tasked))
                                       : say("none sent");
            // Holding back is a decision only if the alert was taken.
            made.result +=
                known.tasked || known.acknowledged ? "" : say(", but the alert was not taken");
            made.verdict = !known.tasked && known.acknowledged ? Verdict::Met : Verdict::Missed;
        } else if (objective.kind == Kind::Datum) {
            made.target = say("within {}", formatDistance(objective.withinNm.value_or(0)));
            made.result = known.datumErrorNm ? say("{} off", formatDistance(*known.datumErrorNm, 2))
                                             : say("no unit was sent to a datum");
            made.verdict = judge(known.datumErrorNm, objective.withinNm);
        } else if (objective.kind == Kind::Checklist) {
            const auto [done, all] = ticked(objective.about);
            made.target = say("every task");
            made.result = all == 0 ? say("no case") : say("{} of {} ticked", done, all);
            made.verdict = judge(done > 0 ? std::optional(all) : std::nullopt, std::optional(done));
        } else {
            const std::string_view step = steps.at(static_cast<std::size_t>(objective.kind));
            const auto taken = delay(objective.about, step.empty() ? objective.step : step);
            const std::string never =
                objective.kind == Kind::Find ? say("not found") : say("not done");
            made.target =
                objective.within ? say("within {}", formatDuration(*objective.within)) : "";
            made.result = taken ? say("after {}", formatDuration(*taken)) : never;
            made.verdict = judge(taken, objective.within);
            made.from = known.alertAt.value_or(0s);
            made.due =
                objective.within ? std::optional(*made.from + *objective.within) : std::nullopt;
            made.done = taken ? std::optional(*made.from + *taken) : std::nullopt;
        }
        return made;
    }

    /// The scenario's own, and one for each call that it did not foresee, as an instructor's.
    [[nodiscard]] std::vector<Objective> objectives() const
    {
        const std::vector<Objective>& own = m_world.scenario.objectives;
        std::vector<Objective> all = own;
        for (const Debrief::Matter& each :
             own.empty() ? std::vector<Debrief::Matter>() : matters()) {
            if (!each.alertAt || std::ranges::count(own, each.name, &Objective::about) > 0) {
                continue;
            }
            if (each.isReal && !each.found) {
                all.push_back({.kind = each.canBeFound ? Kind::Task : Kind::Step,
                               .about = each.name,
                               .step = "ecall_dispatch",
                               .weight = kUnforeseenWeight});
            } else if (each.wasChased()) {
                all.push_back({.kind = Kind::Hold, .about = each.name});
            }
        }
        return all;
    }

    /// What was given up too soon, and the tasks of the checklists that count.
    [[nodiscard]] std::vector<std::string> otherMistakes() const
    {
        std::vector<std::string> left;
        for (const Happening& each : m_world.happenings) {
            if (each.is(kTooSoon)) {
                left.push_back(each.text);
            }
        }
        const auto hasChecklist = [&](const cases::Case& whole) {
            return std::ranges::any_of(m_world.scenario.objectives, [&](const Objective& each) {
                return each.kind == Kind::Checklist && each.about == m_referee.about(whole);
            });
        };
        for (const auto& [id, whole] : m_cases.all()) {
            for (const cases::Task& task : whole.tasks) {
                if (counts(whole, task) && !task.doneAt && hasChecklist(whole)) {
                    left.push_back(say("Case {}, not ticked: {}", id, task.text));
                }
            }
        }
        return left;
    }

private:
    /// A case that has moved on is not held to the checklists that it has left behind.
    static bool counts(const cases::Case& whole, const cases::Task& task)
    {
        return !whole.mergedInto && task.phase.value_or(whole.phase) == whole.phase;
    }

    template <class T>
    static Verdict judge(std::optional<T> value, std::optional<T> most)
    {
        if (!value || (most && *value > *most * kHalfMarksUpTo)) {
            return Verdict::Missed;
        }
        return !most || *value <= *most ? Verdict::Met : Verdict::Partly;
    }

    [[nodiscard]] std::optional<Duration> first(const std::string& about,
                                                std::string_view step) const
    {
        const auto found = std::ranges::find_if(m_world.happenings, [&](const Happening& each) {
            return each.at >= 0s && each.about == about && each.is(step);
        });
        return found == m_world.happenings.end() ? std::nullopt : std::optional(found->at);
    }

    /// What was done before any alert took no time.
    [[nodiscard]] std::optional<Duration> delay(const std::string& about,
                                                std::string_view step) const
    {
        const auto done = first(about, step);
        return done
                   ? std::optional(std::max(*done - first(about, "alert").value_or(0s), Duration()))
                   : std::nullopt;
    }

    [[nodiscard]] Debrief::Matter matter(const std::string& name) const
    {
        const bool isAdrift = m_world.casualty(name) != nullptr;
        const auto dispatched = delay(name, "ecall_dispatch");
        Debrief::Matter made{name.empty() ? std::string(kNobody) : name,
                             isAdrift || m_world.crashes.contains(name),
                             isAdrift,
                             name.empty() ? std::nullopt : first(name, "alert"),
                             name.empty() ? std::nullopt : delay(name, "acknowledge"),
                             delay(name, "poll"),
                             delay(name, "open_case"),
                             dispatched ? dispatched : delay(name, "task"),
                             delay(name, "found")};
        if (const auto datum = m_referee.datums().find(name); datum != m_referee.datums().end()) {
            const double errorM = rangeBearing(datum->second.believed, datum->second.actual).rangeM;
            made.datumErrorNm = std::round(100 * errorM / kMetresPerNm) / 100;
        }
        return made;
    }

    [[nodiscard]] std::pair<int, int> ticked(const std::string& about) const
    {
        std::pair<int, int> count;
        for (const auto& [id, whole] : m_cases.all()) {
            for (const cases::Task& task : whole.tasks) {
                if (counts(whole, task) && m_referee.about(whole) == about) {
                    count.first += task.doneAt ? 1 : 0;
                    ++count.second;
                }
            }
        }
        return count;
    }

    const World& m_world;
    const Referee& m_referee;
    const Cases& m_cases;
};

} // namespace

int Debrief::falseAlarmsChased() const
{
    return static_cast<int>(std::ranges::count_if(matters, &Matter::wasChased));
}

Debrief assess(const World& world, const Referee& referee, Time now)
{
    const Scenario& scenario = world.scenario;
    const Assessor assessor(world, referee);
    Debrief made{.title = scenario.title,
                 .lesson = scenario.lesson,
                 .start = world.start,
                 .played = now - world.start,
                 .passMark = scenario.passMark,
                 .matters = assessor.matters(),
                 .timeline = world.happenings};
    int halves = 0;
    int weights = 0;
    bool leavesSomebody = false;
    for (const Objective& objective : assessor.objectives()) {
        const Debrief::Mark& mark = made.marks.emplace_back(assessor.mark(objective));
        halves += mark.weight * (2 - static_cast<int>(mark.verdict));
        weights += mark.weight;
        const bool isUndone = mark.from && !mark.done;
        if (isUndone) {
            made.missedSteps.push_back(mark.objective);
        }
        leavesSomebody =
            leavesSomebody || (isUndone && (objective.kind == Kind::Find ||
                                            made.marks.size() > scenario.objectives.size()));
    }
    std::ranges::move(assessor.otherMistakes(), std::back_inserter(made.missedSteps));
    if (weights > 0) {
        made.score = static_cast<int>(std::lround(50.0 * halves / weights));
        // No attempt passes that leaves somebody out there.
        if (leavesSomebody) {
            made.score = std::min(*made.score, std::max(made.passMark - 1, 0));
        }
    }
    return made;
}

} // namespace watchdeck::training
