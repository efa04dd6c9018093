// The commands for drift, units and their searches.

#include "core/base/language.h"
#include "core/watch/cases/checks.h"
#include "core/watch/cases/clerk.h"
#include "core/watch/cases/situation.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

using State = Assignment::State;

Result<void> setStart(const SetStart& command, const Case& whole, CaseChanged& change)
{
    return validate(command.start).map([&] {
        Record& record = change.record;
        record.isStartTyped = record.isStartTyped || command.start.track != whole.start.track;
        record.isAshore = false;
        record.start = command.start;
        record.beacon = command.beacon;
        const Link* beacon = command.beacon ? findItem(whole.links, command.beacon->link) : nullptr;
        change.text =
            say("Drift of: {}, from {}{}",
                translated(search::findObject(command.start.object)->name), wordsOf(command.start),
                beacon != nullptr ? say(", corrected by {}", beacon->title) : "");
    });
}

Result<void> setForecast(const Cases& cases, const SetForecast& command, CaseChanged& change)
{
    change.droppedForecast = command.medium;
    change.forecast = command.forecast;
    if (!command.forecast) {
        change.text = say("The {} forecast was removed", search::mediumWords(command.medium));
        return {};
    }
    std::size_t others = 0;
    for (const CaseId id : cases.open()) {
        others += id != command.id ? cases.find(id)->forecasts.size() : 0;
    }
    if (others + 2 > Cases::kMaxForecasts) {
        return fail("the open cases can have {} forecasts in all: remove one",
                    Cases::kMaxForecasts);
    }
    if (command.forecast->medium != command.medium) {
        return fail("that forecast is not of the {}", search::mediumWords(command.medium));
    }
    return validate(*command.forecast).map([&] {
        change.text = say("Forecast of {}: {}", search::mediumWords(command.medium),
                          command.forecast->words());
    });
}

/// What the unit has really sailed or, if AIS shows too little of it, the plan up to now.
std::optional<Search> searchOf(const Case& whole, const Assignment& each, Time now, bool isDeclared)
{
    const auto trail = whole.trailOf(each.id);
    Search done{each.unit.name,
                {sweepWidthOf(whole, each, now).nm, {trail.begin(), trail.end()}, true},
                each.pattern};
    const bool isHeard =
        trail.size() > 1 &&
        (!each.commences || trail.back().time > each.commences || each.commences > now);
    if (!isHeard && isDeclared && each.pattern) {
        done.sweep.track =
            search::until(search::sailed(*each.pattern, *each.commences, each.unit.searchKn), now);
        done.sweep.isReported = false;
    }
    return done.sweep.track.size() > 1 ? std::optional(done) : std::nullopt;
}

Result<void> endSearch(Time now, const EndSearch& command, const Case& whole, CaseChanged& change)
{
    Assignment* each = findItem(change.record.assignments, command.assignment);
    if (each == nullptr || each->state != State::Tasked) {
        return fail("only a tasked unit can have searched");
    }
    change.search = searchOf(whole, *each, now, true);
    if (!change.search) {
        return fail("{} has no AIS track, and no pattern that has commenced", each->unit.name);
    }
    if (whole.searches.size() >= Case::kMaxItems) {
        return fail("a case can hold {} searches", Case::kMaxItems);
    }
    change.endedTrail = each->id;
    change.text =
        say("{} found nothing. Counted: {}, with a sweep width of {:.2f} NM", each->unit.name,
            change.search->sweep.isReported ? say("its AIS track") : say("its pattern up to now"),
            change.search->sweep.widthNm);
    each->from = change.search->sweep.track.back().position;
    each->pattern.reset();
    each->commences.reset();
    return {};
}

std::string newsOf(const std::optional<Assignment>& before, const Assignment& after)
{
    std::string text;
    if (!before || before->state != after.state) {
        constexpr std::array words{phrase("Proposed"), phrase("Tasked"), phrase("Released")};
        text = fmt::format("{}: {}", translated(words.at(static_cast<std::size_t>(after.state))),
                           wordsOf(after.unit));
    } else if (before->pattern == after.pattern) {
        text = *before == after ? "" : say("Changed the particulars of {}", after.unit.name);
    } else {
        text = after.pattern ? after.unit.name : say("{} has no pattern now", after.unit.name);
    }
    if (after.pattern && (!before || before->pattern != after.pattern)) {
        text +=
            say(". {}, about {}", after.pattern->words(), formatPosition(after.pattern->centre));
    }
    return text;
}

Result<void> assignOne(const Clerk& clerk, const Case& whole, Assignment each, CaseChanged& change)
{
    Record& record = change.record;
    auto known = std::ranges::find_if(record.assignments, [&](const Assignment& own) {
        return each.id != 0 ? own.id == each.id : own.unit.isSame(each.unit);
    });
    std::optional<Assignment> before;
    if (known != record.assignments.end()) {
        before = *known;
    } else if (each.id != 0) {
        return fail("case {} has no such unit", record.id);
    } else {
        known = record.assignments.insert(known, {.id = ++record.lastItem});
    }
    const Time now = clerk.hub.now();
    each.id = known->id;
    each.since = before && before->state == each.state ? before->since : now;
    if (auto checked = check(each); !checked) {
        return checked;
    }
    if (before && before->state == State::Tasked && each.state != State::Tasked) {
        if (change.endedTrail) {
            return fail("units are released one at a time");
        }
        change.endedTrail = each.id;
        if (whole.searches.size() < Case::kMaxItems) {
            change.search = searchOf(whole, *before, now, false);
        }
    }
    if (each.state == State::Released) {
        each.pattern.reset();
        each.commences.reset();
    } else if (!each.from) {
        each.from = whereIs(clerk.watch, each, now);
    }
    if (const auto searcher = searcherOf(clerk.watch, whole, each, now);
        searcher && each.pattern && before && before->state == State::Proposed &&
        each.state == State::Tasked) {
        // The plan may have waited for some time before the unit was told.
        each.commences =
            std::max(*each.commences, Time(std::chrono::floor<std::chrono::seconds>(
                                          searcher->arrivalAt(each.pattern->waypoints().front()))));
    }
    if (each.state == State::Tasked && each.unit.mmsi != kOwnShip &&
        std::ranges::count(record.parties, each.unit.name) == 0) {
        record.parties.push_back(each.unit.name);
    }
    if (before && before->state == State::Tasked && each.state == State::Tasked && each.pattern &&
        each.pattern != before->pattern && each.unit.mmsi != kOwnShip) {
        record.require(say("Pass the new pattern to {}", each.unit.name));
    }
    change.text = joined({change.text, newsOf(before, each)}, "\n");
    *known = std::move(each);
    return {};
}

Result<void> setUnits(Hub& hub, const SetRescueUnits& command)
{
    if (command.units.size() > Case::kMaxItems) {
        return fail("the station can list {} units", Case::kMaxItems);
    }
    return checkEach(command.units,
                     [&](const RescueUnit& unit) -> Result<void> {
                         const auto isSame = [&](const RescueUnit& other) {
                             return other.name == unit.name || other.isSame(unit);
                         };
                         if (std::ranges::count_if(command.units, isSame) > 1) {
                             return fail("two units have the name or the MMSI of {}", unit.name);
                         }
                         if (!unit.base && !unit.mmsi) {
                             return fail(
                                 "a unit needs a base or an MMSI, or nobody knows where it is");
                         }
                         return check(unit);
                     })
        .map([&] { hub.record(command); });
}

} // namespace

void obeySearching(const Clerk& clerk)
{
    clerk.edits<SetStart>(setStart);
    clerk.edits<SetWorksheet>([](const SetWorksheet& command, const Case&, CaseChanged& change) {
        change.record.worksheet = command.choices;
        const std::array methods{say("classic"), std::string("iamsar"), say("rapid")};
        change.text = say("Datum worksheet: {} method, safety factor {:g}",
                          methods.at(static_cast<std::size_t>(command.choices.method)),
                          command.choices.safetyFactor);
        return Result<void>();
    });
    clerk.edits<SetConditions>([](const SetConditions& command, const Case&, CaseChanged& change) {
        Case typed;
        typed.conditions = change.record.conditions = command.conditions;
        change.text = say("Weather typed in: {}", weatherWords(typed, {}));
        return Result<void>();
    });
    clerk.edits<SetForecast>([clerk](const SetForecast& command, const Case&, CaseChanged& change) {
        return setForecast(clerk.cases, command, change);
    });
    clerk.edits<Assign>([clerk](const Assign& command, const Case& whole, CaseChanged& change) {
        return checkEach(command.assignments, [&](const Assignment& each) {
            return assignOne(clerk, whole, each, change);
        });
    });
    clerk.edits<EndSearch>(
        [clerk](const EndSearch& command, const Case& whole, CaseChanged& change) {
            return endSearch(clerk.hub.now(), command, whole, change);
        });
    clerk.hub.obeys<SetRescueUnits>(
        [clerk](const SetRescueUnits& command) { return setUnits(clerk.hub, command); });
}

} // namespace watchdeck::cases
