#include "core/watch/cases/wording.h"

#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

constexpr std::size_t kLastEntries = 3;
constexpr std::size_t kMostAlertsListed = 30;

template <class Enum, std::size_t Count>
std::string_view pick(Enum value, const std::array<const char*, Count>& words)
{
    static_assert(Count == enumNames(Enum{}).size());
    return words.at(static_cast<std::size_t>(value));
}

std::string summaryOf(const Case& whole, Time now)
{
    std::string text =
        fmt::format("CASE {}: {}\n{}, for {}. {}. Persons: {}.\n", whole.id, whole.casualty.name,
                    wordsOf(whole.phase), formatDuration(now - whole.phaseSince),
                    whole.casualty.situation, personsWords(whole));
    const auto line = [&](std::string_view name, const std::string& value) {
        text += value.empty() ? "" : fmt::format("  {}: {}\n", name, value);
    };
    const auto last = whole.lastKnown();
    line("Last known position",
         last ? formatPosition(last->position) + " at " + search::dayAndTime(last->time) : "none");
    line("Review", whole.reviewAt ? "at " + formatHourMinute(*whole.reviewAt) + 'Z' : "");
    line("Review", whole.isReviewDue ? "OVERDUE" : "");
    for (const Assignment& each : whole.assignments) {
        if (each.state != Assignment::State::Released) {
            line(each.state == Assignment::State::Tasked ? "Tasked" : "Proposed, not yet told",
                 wordsOf(each.unit) + (each.pattern ? ". " + each.pattern->words() : ""));
        }
    }
    for (const Task& task : whole.tasks) {
        if (!task.doneAt && task.phase.value_or(whole.phase) == whole.phase) {
            line("To do",
                 task.text + (task.dueAt ? ", by " + formatHourMinute(*task.dueAt) + 'Z' : ""));
        }
    }
    line("Told", joined(whole.parties, ", "));
    line("Last SITREP", whole.sitreps.empty()
                            ? "none"
                            : fmt::format("{} at {}", whole.sitreps.back().number,
                                          search::dayAndTime(whole.sitreps.back().issuedAt)));
    for (const Entry& entry :
         std::span(whole.timeline).last(std::min(kLastEntries, whole.timeline.size()))) {
        line(formatHourMinute(entry.time) + 'Z', entry.text.substr(0, entry.text.find('\n')));
    }
    return text;
}

} // namespace

std::string_view wordsOf(Phase phase)
{
    return pick(phase, std::array{"Uncertainty", "Alert", "Distress"});
}

std::string_view wordsOf(Outcome outcome)
{
    return pick(outcome, std::array{"Rescued", "Found safe", "False alert", "Lives lost",
                                    "Handed to another centre", "Suspended", "Merged"});
}

std::string_view wordsOf(Fate fate)
{
    return pick(fate, std::array{"At risk", "Located", "Rescued", "Safe", "Dead", "Not found"});
}

std::string_view wordsOf(search::Craft craft)
{
    return pick(craft, std::array{"Merchant ship", "Small boat", "Rescue vessel", "Helicopter"});
}

std::string wordsOf(const Person& person)
{
    std::string count = person.count == 1 ? "1 person" : fmt::format("{} persons", person.count);
    if (person.name.empty()) {
        return count;
    }
    return person.count == 1 ? person.name : fmt::format("{} ({})", person.name, count);
}

std::string wordsOf(const RescueUnit& unit)
{
    const bool hasMmsi = unit.mmsi && unit.mmsi != kOwnShip && unit.mmsi->toString() != unit.name;
    return joined({unit.name, hasMmsi ? "MMSI " + unit.mmsi->toString() : "", unit.callSign}, ", ");
}

std::string wordsOf(const search::Start& start)
{
    if (start.track.empty()) {
        return "no position";
    }
    const search::Waypoint& first = start.track.front();
    const search::Waypoint& last = start.track.back();
    std::string text = formatPosition(first.position);
    if (last.position != first.position) {
        text = fmt::format("anywhere from {} to {}", text, formatPosition(last.position));
    }
    text += fmt::format(" ± {:g} NM, ", start.positionErrorNm);
    return text + (last.time == first.time
                       ? search::dayAndTime(first.time)
                       : fmt::format("between {} and {}Z", search::dayAndTime(first.time),
                                     formatHourMinute(last.time)));
}

std::string wordsOf(const Case& whole, search::Medium medium, Time time)
{
    const bool isWind = medium == search::Medium::Wind;
    if (const search::Field* field = whole.forecastOf(medium)) {
        const auto last = whole.lastKnown();
        const auto flow = last ? field->at(last->position, time) : std::nullopt;
        return flow ? fmt::format(
                          "{} {:03.0f}° {:.1f} kn, forecast for {}Z", isWind ? "from" : "towards",
                          search::wrapBearing(std::round(search::bearingOf(*flow)) +
                                              (isWind ? 180 : 0)),
                          search::lengthOf(*flow) / search::kMsPerKnot, formatHourMinute(time))
                    : fmt::format("not forecast for {}Z", formatHourMinute(time));
    }
    std::vector<std::string> parts;
    for (const search::TypedFlow& flow :
         isWind ? whole.conditions.wind : whole.conditions.current) {
        parts.push_back(fmt::format(
            "{} {:03.0f}° {:g} kn{}", isWind ? "from" : "towards", flow.directionDeg, flow.speedKn,
            flow.from && !parts.empty() ? " after " + formatHourMinute(*flow.from) + 'Z' : ""));
    }
    return parts.empty() ? "not known" : joined(parts, ", then ");
}

std::string weatherWords(const Case& whole, Time time)
{
    const auto part = [](std::string_view name, std::optional<double> value,
                         std::string_view unit) {
        return value ? fmt::format("{} {:g} {}", name, *value, unit) : "";
    };
    return joined({"wind " + wordsOf(whole, search::Medium::Wind, time),
                   "current " + wordsOf(whole, search::Medium::Current, time),
                   part("sea", whole.conditions.seaM, "m"),
                   part("visibility", whole.conditions.visibilityNm, "NM"),
                   part("water", whole.conditions.waterC, "°C")},
                  "; ");
}

std::string personsWords(const Record& record)
{
    std::map<Fate, int> counts;
    for (const Person& person : record.persons) {
        counts[person.fate] += person.count;
    }
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [fate, count] : counts) {
        parts.push_back(fmt::format("{} {}", count, toLower(wordsOf(fate))));
    }
    return parts.empty() ? "number not known" : joined(parts, ", ");
}

std::string standingWords(const Record& record)
{
    if (record.mergedInto) {
        return fmt::format("Merged into case {}", *record.mergedInto);
    }
    return std::string(record.outcome ? wordsOf(*record.outcome) : wordsOf(record.phase));
}

std::string joined(const std::vector<std::string>& texts, std::string_view separator)
{
    std::string all;
    for (const std::string& text : texts) {
        all.append(all.empty() || text.empty() ? "" : separator).append(text);
    }
    return all;
}

std::string handOverSummary(const Watch& watch, Time now)
{
    std::vector<std::string> parts;
    std::string ended;
    for (const auto& [id, whole] : watch.cases().all()) {
        if (whole.isOpen()) {
            parts.push_back(summaryOf(whole, now));
        } else if (now - *whole.closedAt <= 12h || whole.outcome == Outcome::Suspended) {
            ended += fmt::format("  Case {}: {}. {}, {}\n", id, whole.casualty.name,
                                 standingWords(whole), search::dayAndTime(*whole.closedAt));
        }
    }
    if (parts.empty()) {
        parts.emplace_back("No case is open.\n");
    }
    parts.push_back(ended.empty() ? "" : "SUSPENDED, OR CLOSED IN THE LAST 12 HOURS\n" + ended);
    std::vector<Alert> alone = watch.alerts().select([&](const Alert& alert) {
        return alert.priority != Priority::Caution && watch.cases().ofAlert(alert) == nullptr;
    });
    std::ranges::sort(alone, isMoreUrgent);
    std::string alerts =
        alone.empty() ? "" : fmt::format("ALERTS WITH NO CASE: {}\n", alone.size());
    for (const Alert& alert : std::span(alone).first(std::min(alone.size(), kMostAlertsListed))) {
        alerts +=
            fmt::format("  {} {}: {}, {}\n", enumName(alert.priority), alert.id,
                        alert.type == "ecall" ? "eCall " + alert.instance : alert.title,
                        alert.needsAcknowledgement() ? "NOT ACKNOWLEDGED" : enumName(alert.state));
    }
    parts.push_back(alerts);
    for (const RescueUnit& unit : watch.cases().units()) {
        parts.push_back(unit.isOffService ? "OFF SERVICE: " + unit.name + '\n' : "");
    }
    return joined(parts, "\n");
}

} // namespace watchdeck::cases
