#include "ui/training/debrief_rows.h"

#include "core/geo/units.h"
#include "core/training/scenario.h"
#include "ui/theme/widgets.h"

namespace watchdeck::training {

namespace {

QString spanText(std::optional<Duration> span)
{
    return span ? toQt(formatDuration(*span)) : dash();
}

/// Of the matters that have it.
std::optional<Duration> slowest(const Debrief& debrief,
                                std::optional<Duration> Debrief::Matter::* time)
{
    std::optional<Duration> most;
    for (const Debrief::Matter& matter : debrief.matters) {
        most = std::max(most, matter.*time);
    }
    return most;
}

} // namespace

QString DebriefRows::elapsed(Duration time)
{
    const auto seconds = abs(time) / 1s;
    return toQt(fmt::format("{}{}:{:02}:{:02}", time < 0s ? "−" : "+", seconds / 3600,
                            seconds / 60 % 60, seconds % 60));
}

QString DebriefRows::verdict(Debrief::Verdict verdict)
{
    return std::array{tr("Met"), tr("Partly"), tr("Missed", "objective")}.at(
        static_cast<std::size_t>(verdict));
}

const char* DebriefRows::colourOf(Debrief::Verdict verdict)
{
    return std::array{"good", "warning", "distress"}.at(static_cast<std::size_t>(verdict));
}

QString DebriefRows::outcome(const Debrief& debrief)
{
    if (!debrief.score) {
        return tr("Not scored");
    }
    return debrief.isPassed() ? tr("Passed", "exercise") : tr("Not passed");
}

QString DebriefRows::particulars(const Attempt& attempt)
{
    const Debrief& debrief = attempt.debrief;
    QStringList parts{toQt(attempt.trainee), dateTimeText(attempt.takenAt),
                      tr("played for %1").arg(spanText(debrief.played)),
                      tr("false alarms chased: %1").arg(debrief.falseAlarmsChased())};
    if (debrief.rewinds > 0) {
        parts << tr("times gone back: %1").arg(debrief.rewinds);
    }
    if (debrief.pausedMoves > 0) {
        parts << tr("actions while paused: %1").arg(debrief.pausedMoves);
    }
    if (!attempt.isFinished) {
        parts << tr("not finished");
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

DebriefRows::Table DebriefRows::objectives(const Debrief& debrief)
{
    Table table{{{tr("Objective")},
                 {tr("Target", "aim"), 40},
                 {tr("Result"), 50},
                 {tr("Verdict"), 20},
                 {tr("Weight"), 18}}};
    for (const Debrief::Mark& mark : debrief.marks) {
        table.rows.push_back({std::ssize(table.rows),
                              {toQt(mark.objective), toQt(mark.target), toQt(mark.result),
                               verdict(mark.verdict), QString::number(mark.weight)},
                              colourOf(mark.verdict)});
    }
    return table;
}

DebriefRows::Table DebriefRows::times(const Debrief& debrief)
{
    Table table{{{tr("About", "subject")},
                 {tr("Acknowledged", "time to acknowledge"), 29},
                 {tr("Polled", "time to poll"), 24},
                 {tr("Case opened"), 26},
                 {tr("Help sent"), 25},
                 {tr("Datum error"), 25},
                 {tr("Outcome"), 50}}};
    for (const Debrief::Matter& matter : debrief.matters) {
        QString outcome = matter.wasChased() ? tr("False alarm, chased") : tr("Nobody in danger");
        bool isAmiss = matter.wasChased();
        if (matter.canBeFound) {
            outcome =
                matter.found ? tr("Found after %1").arg(spanText(matter.found)) : tr("Not found");
            isAmiss = !matter.found;
        } else if (matter.isReal) {
            outcome = matter.tasked ? tr("Help sent") : tr("No help sent");
            isAmiss = !matter.tasked;
        }
        table.rows.push_back(
            {std::ssize(table.rows),
             {toQt(nameWords(matter.name)), spanText(matter.acknowledged), spanText(matter.polled),
              spanText(matter.caseOpened), spanText(matter.tasked),
              matter.datumErrorNm ? toQt(formatDistance(*matter.datumErrorNm, 2)) : dash(),
              outcome},
             isAmiss ? "distress" : "text"});
    }
    return table;
}

DebriefRows::Table DebriefRows::timeline(const Debrief& debrief)
{
    Table table{{{tr("Time"), 22}, {tr("Who"), 22}, {tr("What")}}};
    const std::array who{tr("Truth"), tr("Alert"), tr("Trainee")};
    constexpr std::array colours{"simulation", "warning", "text"};
    for (const Happening& each : debrief.timeline) {
        const auto lane = static_cast<std::size_t>(each.kind);
        // Of the history, only what bears on the exercise.
        if (each.at >= 0s ||
            std::ranges::count(debrief.matters, each.about, &Debrief::Matter::name) > 0) {
            table.rows.push_back({std::ssize(table.rows),
                                  {elapsed(each.at), who.at(lane), toQt(each.text)},
                                  colours.at(lane)});
        }
    }
    return table;
}

DebriefRows::Table DebriefRows::attempts(const std::vector<Attempt>& all)
{
    Table table{{{tr("Taken", "attempt"), 36},
                 {tr("Score"), 15},
                 {tr("Outcome")},
                 {tr("Acknowledged", "time to acknowledge"), 29},
                 {tr("Help sent"), 24},
                 {tr("Found", "time to find"), 24},
                 {tr("Not met"), 19},
                 {tr("Chased"), 18}}};
    for (auto index = std::ssize(all) - 1; index >= 0; --index) {
        const Attempt& attempt = all[static_cast<std::size_t>(index)];
        const Debrief& debrief = attempt.debrief;
        const auto missed =
            std::ranges::count(debrief.marks, Debrief::Verdict::Missed, &Debrief::Mark::verdict);
        table.rows.push_back(
            {index,
             {dateTimeText(attempt.takenAt).chopped(4),
              debrief.score && attempt.isFinished ? QString::number(*debrief.score) : dash(),
              attempt.isFinished ? outcome(debrief) : tr("Not finished"),
              spanText(slowest(debrief, &Debrief::Matter::acknowledged)),
              spanText(slowest(debrief, &Debrief::Matter::tasked)),
              spanText(slowest(debrief, &Debrief::Matter::found)), QString::number(missed),
              QString::number(debrief.falseAlarmsChased())},
             attempt.isFinished ? "text" : "faint"});
    }
    return table;
}

} // namespace watchdeck::training
