#include "core/watch/cases/wording.h"

#include "core/base/language.h"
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
std::string pick(Enum value, const std::array<const char*, Count>& words)
{
    static_assert(Count == enumNames(Enum{}).size());
    return translated(words.at(static_cast<std::size_t>(value)));
}

std::string countWords(Fate fate, int count)
{
    const std::array words{say("{} at risk", count), say("{} located", count),
                           say("{} rescued", count), say("{} safe", count),
                           say("{} dead", count),    say("{} not found", count)};
    return words.at(static_cast<std::size_t>(fate));
}

std::string summaryOf(const Case& whole, Time now)
{
    std::string text =
        say("CASE {}: {}\n{}, for {}. {}. Persons: {}.\n", whole.id, whole.casualty.name,
            wordsOf(whole.phase), formatDuration(now - whole.phaseSince), whole.casualty.situation,
            personsWords(whole));
    const auto line = [&](std::string_view name, const std::string& value) {
        text += value.empty() ? "" : fmt::format("  {}: {}\n", name, value);
    };
    const auto last = whole.lastKnown();
    line(say("Last known position"),
         last ? say("{} at {}", formatPosition(last->position), search::dayAndTime(last->time))
              : say("none"));
    line(say("Review"), whole.reviewAt ? say("at {}Z", formatHourMinute(*whole.reviewAt)) : "");
    line(say("Review"), whole.isReviewDue ? say("OVERDUE") : "");
    for (const Assignment& each : whole.assignments) {
        if (each.state != Assignment::State::Released) {
            line(each.state == Assignment::State::Tasked ? say("Tasked")
                                                         : say("Proposed, not yet told"),
                 wordsOf(each.unit) + (each.pattern ? ". " + each.pattern->words() : ""));
        }
    }
    for (const Task& task : whole.tasks) {
        if (!task.doneAt && task.phase.value_or(whole.phase) == whole.phase) {
            line(say("To do"),
                 task.text + (task.dueAt ? say(", by {}Z", formatHourMinute(*task.dueAt)) : ""));
        }
    }
    line(say("Told"), joined(whole.parties, ", "));
    line(say("Last SITREP"), whole.sitreps.empty()
                                 ? say("none")
                                 : say("{} at {}", whole.sitreps.back().number,
                                       search::dayAndTime(whole.sitreps.back().issuedAt)));
    for (const Entry& entry :
         std::span(whole.timeline).last(std::min(kLastEntries, whole.timeline.size()))) {
        line(formatHourMinute(entry.time) + 'Z', entry.text.substr(0, entry.text.find('\n')));
    }
    return text;
}

} // namespace

std::string wordsOf(Phase phase)
{
    return pick(phase, std::array{phrase("Uncertainty"), phrase("Alert"), phrase("Distress")});
}

std::string wordsOf(Outcome outcome)
{
    return pick(outcome, std::array{phrase("Rescued"), phrase("Found safe"), phrase("False alert"),
                                    phrase("Lives lost"), phrase("Handed to another centre"),
                                    phrase("Suspended"), phrase("Merged")});
}

std::string wordsOf(Fate fate)
{
    return pick(fate, std::array{phrase("At risk"), phrase("Located"), phrase("Rescued"),
                                 phrase("Safe"), phrase("Dead"), phrase("Not found")});
}

std::string wordsOf(search::Craft craft)
{
    return pick(craft, std::array{phrase("Merchant ship"), phrase("Small boat"),
                                  phrase("Rescue vessel"), phrase("Helicopter")});
}

std::string phaseWords(Phase phase)
{
    return pick(phase, std::array{phrase("uncertainty phase"), phrase("alert phase"),
                                  phrase("distress phase")});
}

std::string wordsOf(const Person& person)
{
    std::string count = person.count == 1 ? say("1 person") : say("{} persons", person.count);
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
        return say("no position");
    }
    const search::Waypoint& first = start.track.front();
    const search::Waypoint& last = start.track.back();
    std::string text = formatPosition(first.position);
    if (last.position != first.position) {
        text = say("anywhere from {} to {}", text, formatPosition(last.position));
    }
    text += fmt::format(" ± {:g} NM, ", start.positionErrorNm);
    return text + (last.time == first.time
                       ? search::dayAndTime(first.time)
                       : say("between {} and {}Z", search::dayAndTime(first.time),
                             formatHourMinute(last.time)));
}

std::string wordsOf(const Case& whole, search::Medium medium, Time time)
{
    const bool isWind = medium == search::Medium::Wind;
    const auto direction = [isWind](double degrees) {
        return isWind ? say("from {:03.0f}°", degrees) : say("towards {:03.0f}°", degrees);
    };
    if (const search::Field* field = whole.forecastOf(medium)) {
        const auto last = whole.lastKnown();
        const auto flow = last ? field->at(last->position, time) : std::nullopt;
        return flow ? say("{} {:.1f} kn, forecast for {}Z",
                          direction(search::wrapBearing(std::round(search::bearingOf(*flow)) +
                                                        (isWind ? 180 : 0))),
                          search::lengthOf(*flow) / search::kMsPerKnot, formatHourMinute(time))
                    : say("not forecast for {}Z", formatHourMinute(time));
    }
    std::vector<std::string> parts;
    for (const search::TypedFlow& flow :
         isWind ? whole.conditions.wind : whole.conditions.current) {
        parts.push_back(fmt::format(
            "{} {:g} kn{}", direction(flow.directionDeg), flow.speedKn,
            flow.from && !parts.empty() ? say(" after {}Z", formatHourMinute(*flow.from)) : ""));
    }
    return parts.empty() ? say("not known") : joined(parts, say(", then "));
}

std::string weatherWords(const Case& whole, Time time)
{
    const auto part = [](std::string_view name, std::optional<double> value,
                         std::string_view unit) {
        return value ? fmt::format("{} {:g} {}", name, *value, unit) : "";
    };
    return joined({say("wind {}", wordsOf(whole, search::Medium::Wind, time)),
                   say("current {}", wordsOf(whole, search::Medium::Current, time)),
                   part(say("sea"), whole.conditions.seaM, "m"),
                   part(say("visibility"), whole.conditions.visibilityNm, "NM"),
                   part(say("water"), whole.conditions.waterC, "°C")},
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
        parts.push_back(countWords(fate, count));
    }
    return parts.empty() ? say("number not known") : joined(parts, ", ");
}

std::string standingWords(const Record& record)
{
    if (record.mergedInto) {
        return say("Merged into case {}", *record.mergedInto);
    }
    return record.outcome ? wordsOf(*record.outcome) : wordsOf(record.phase);
}

std::string linkStateWords(AlertState state)
{
    return pick(state, std::array{phrase("active"), phrase("silenced"), phrase("acknowledged"),
                                  phrase("rectified"), phrase("transferred"), phrase("normal")});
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
            ended += say("  Case {}: {}. {}, {}\n", id, whole.casualty.name, standingWords(whole),
                         search::dayAndTime(*whole.closedAt));
        }
    }
    if (parts.empty()) {
        parts.emplace_back(say("No case is open.\n"));
    }
    parts.push_back(ended.empty() ? ""
                                  : say("SUSPENDED, OR CLOSED IN THE LAST 12 HOURS\n") + ended);
    std::vector<Alert> alone = watch.alerts().select([&](const Alert& alert) {
        return alert.priority != Priority::Caution && watch.cases().ofAlert(alert) == nullptr;
    });
    std::ranges::sort(alone, isMoreUrgent);
    std::string alerts = alone.empty() ? "" : say("ALERTS WITH NO CASE: {}\n", alone.size());
    for (const Alert& alert : std::span(alone).first(std::min(alone.size(), kMostAlertsListed))) {
        alerts += fmt::format(
            "  {} {}: {}, {}\n",
            pick(alert.priority, std::array{phrase("distress"), phrase("alarm"), phrase("warning"),
                                            phrase("caution")}),
            alert.id, alert.type == "ecall" ? "eCall " + alert.instance : alert.title,
            alert.needsAcknowledgement() ? say("NOT ACKNOWLEDGED") : linkStateWords(alert.state));
    }
    parts.push_back(alerts);
    for (const RescueUnit& unit : watch.cases().units()) {
        parts.push_back(unit.isOffService ? say("OFF SERVICE: {}\n", unit.name) : "");
    }
    return joined(parts, "\n");
}

} // namespace watchdeck::cases
