#include "core/watch/cases/checks.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <set>

namespace watchdeck::cases {

namespace {

constexpr std::size_t kMaxLongTextBytes = 5 * Case::kMaxTextBytes;
constexpr std::size_t kMaxFlows = 48;
constexpr std::size_t kMaxChecklist = 40;

Result<void> checkTexts(std::initializer_list<std::string_view> texts)
{
    return checkEach(texts, checkText);
}

Result<void> within(std::optional<double> value, double least, double most, std::string_view what)
{
    if (value && (*value < least || *value > most)) {
        return fail("{} must be from {:g} to {:g}", what, least, most);
    }
    return {};
}

/// The first failure.
Result<void> all(std::initializer_list<Result<void>> results)
{
    return checkEach(results, std::identity());
}

Result<void> checkFlows(const std::vector<search::TypedFlow>& flows, double mostKn,
                        std::string_view what)
{
    const auto isNotLater = [](const auto& a, const auto& b) { return b.from <= a.from; };
    if (flows.size() > kMaxFlows || std::ranges::adjacent_find(flows, isNotLater) != flows.end()) {
        return fail("the {} can have {} values, each later than the one before", what, kMaxFlows);
    }
    return checkEach(flows, [&](const search::TypedFlow& flow) {
        return all({within(flow.directionDeg, 0, 360, say("the {}'s direction", what)),
                    within(flow.speedKn, 0, mostKn, say("the {}'s knots", what))});
    });
}

Result<void> checkConditions(const Conditions& conditions)
{
    return all({checkFlows(conditions.wind, 150, say("wind")),
                checkFlows(conditions.current, 20, say("current")),
                within(conditions.visibilityNm, 0, 100, say("the visibility in NM")),
                within(conditions.seaM, 0, 30, say("the sea in metres")),
                within(conditions.waterC, -3, 40, say("the water's temperature in °C"))});
}

Result<void> checkWorksheet(const search::WorksheetChoices& choices)
{
    const search::HandLeeway leeway = choices.leeway.value_or(search::HandLeeway());
    return all({within(choices.searcherErrorNm, 0, 100, say("the searcher's error in NM")),
                within(choices.safetyFactor, 0.5, 5, say("the safety factor")),
                within(leeway.multiplier, 0, 0.2, say("leeway's multiplier")),
                within(leeway.modifierKn, -1, 1, say("leeway's modifier")),
                within(leeway.divergenceDeg, 0, 90, say("the divergence"))});
}

Result<void> checkPosition(const std::optional<Position>& position)
{
    return !position || position->isValid() ? Result<void>() : fail("a position is not on earth");
}

Result<void> checkTrack(const std::vector<search::Waypoint>& track)
{
    if (track.size() > Case::kMaxTrailPoints ||
        !std::ranges::is_sorted(track, {}, &search::Waypoint::time)) {
        return fail("a track can have {} points, in the order of time", Case::kMaxTrailPoints);
    }
    return checkEach(track, [](const auto& point) { return checkPosition(point.position); });
}

Result<void> checkNumbers(const Record& record)
{
    std::set<int> taken;
    const auto isFresh = [&](const auto& item) {
        return item.id > 0 && item.id <= record.lastItem && taken.insert(item.id).second;
    };
    const bool areFresh = std::ranges::all_of(record.links, isFresh) &&
                          std::ranges::all_of(record.persons, isFresh) &&
                          std::ranges::all_of(record.tasks, isFresh) &&
                          std::ranges::all_of(record.assignments, isFresh);
    if (!areFresh || record.lastItem > 1'000'000 ||
        (record.beacon && findItem(record.links, record.beacon->link) == nullptr)) {
        return fail("its alerts, persons, tasks or units are wrongly numbered");
    }
    return {};
}

} // namespace

Result<void> checkText(std::string_view text)
{
    return text.size() <= Case::kMaxTextBytes
               ? Result<void>()
               : fail("a text is longer than {} bytes", Case::kMaxTextBytes);
}

Result<void> check(const RescueUnit& unit)
{
    if (trim(unit.name).empty()) {
        return fail("a unit needs a name");
    }
    return all({checkTexts({unit.name, unit.callSign}), checkPosition(unit.base),
                within(unit.transitKn, 1, 400, say("the speed in transit")),
                within(unit.searchKn, 1, 400, say("the speed in search")),
                within(search::toHours(unit.endurance), 0.1, 240, say("the hours of endurance")),
                within(search::toHours(unit.readiness), 0, 24, say("the hours to get under way"))});
}

Result<void> check(const Assignment& each)
{
    if (each.pattern.has_value() != each.commences.has_value()) {
        return fail("a pattern needs the time at which it commences");
    }
    return all(
        {check(each.unit), checkPosition(each.from),
         within(each.sweepWidthNm, 0.01, 100, say("the sweep width in NM")),
         within(search::toHours(each.longestSearch), 0.1, 48, say("the hours of one search")),
         each.pattern ? validate(*each.pattern) : Result<void>()});
}

Result<void> check(const Sitrep& sitrep)
{
    const auto isBlank = [](const std::string& text) { return trim(text).empty(); };
    if (isBlank(sitrep.from) || isBlank(sitrep.to) ||
        std::ranges::all_of(sitrep.sections, isBlank) ||
        sitrep.sections.size() > Sitrep::kHeadings.size()) {
        return fail("a SITREP needs FROM, TO and from 1 to {} sections", Sitrep::kHeadings.size());
    }
    return all({checkTexts({sitrep.from, sitrep.to}), checkEach(sitrep.sections, checkText)});
}

Result<void> check(const Procedure& procedure)
{
    if (procedure.checklist.size() > kMaxChecklist) {
        return fail("a checklist can have {} items", kMaxChecklist);
    }
    if (procedure.reviewAfter != 0s &&
        (procedure.reviewAfter < 1min || procedure.reviewAfter > 48h)) {
        return fail("a timer must be 0, or from 1 minute to 48 hours");
    }
    return checkEach(procedure.checklist, checkText);
}

Result<void> check(const Record& record)
{
    if (std::max({record.links.size(), record.persons.size(), record.tasks.size(),
                  record.parties.size()}) > Case::kMaxItems ||
        record.assignments.size() > Case::kMaxAssignments) {
        return fail("a case can have {} each of alerts, persons, tasks and parties, and {} units",
                    Case::kMaxItems, Case::kMaxAssignments);
    }
    const Casualty& casualty = record.casualty;
    if (trim(casualty.name).empty() || casualty.particulars.size() > kMaxLongTextBytes) {
        return fail("a case needs a name, and particulars of at most {} bytes", kMaxLongTextBytes);
    }
    search::Start start = record.start;
    if (start.track.empty() || record.isAshore) {
        start.track = {{}};
    }
    return all(
        {checkTexts({casualty.name, casualty.callSign, casualty.situation, casualty.description,
                     casualty.contact, record.conclusion, record.origin}),
         checkNumbers(record), checkEach(record.parties, checkText),
         checkEach(record.links,
                   [](const Link& link) {
                       return within(link.errorNm, 0, 100, say("an alert's error in NM"));
                   }),
         checkEach(record.persons,
                   [](const Person& person) {
                       return all({checkTexts({person.name, person.note}),
                                   within(person.count, 1, 10'000, say("the number of persons"))});
                   }),
         checkEach(record.tasks, [](const Task& task) { return checkText(task.text); }),
         validate(start), checkConditions(record.conditions), checkWorksheet(record.worksheet),
         checkEach(record.assignments, [](const Assignment& each) { return check(each); })});
}

Result<void> check(const Case& whole)
{
    const bool hasTwoOfOne =
        whole.forecasts.size() == 2 && whole.forecasts[0].medium == whole.forecasts[1].medium;
    if (whole.timeline.size() > Case::kMaxEntries || whole.forecasts.size() > 2 || hasTwoOfOne ||
        std::max(whole.searches.size(), whole.sitreps.size()) > Case::kMaxItems ||
        whole.trails.size() > Case::kMaxItems + Case::kMaxAssignments ||
        whole.closedAt.has_value() != whole.outcome.has_value()) {
        return fail("it has more entries, searches, SITREPs or forecasts than a case can, or is "
                    "closed with no outcome");
    }
    return all(
        {check(static_cast<const Record&>(whole)),
         checkEach(whole.trails, [](const Trail& trail) { return checkTrack(trail.points); }),
         checkEach(whole.searches,
                   [](const Search& each) {
                       return all({checkTrack(each.sweep.track),
                                   within(each.sweep.widthNm, 0, 100, say("a sweep width in NM")),
                                   each.pattern ? validate(*each.pattern) : Result<void>()});
                   }),
         checkEach(whole.sitreps, [](const Sitrep& sitrep) { return check(sitrep); }),
         checkEach(whole.forecasts, [](const auto& field) { return validate(field); })});
}

} // namespace watchdeck::cases
