#include "core/watch/cases/merging.h"
#include "core/base/language.h"

#include <algorithm>
#include <map>

namespace watchdeck::cases {

namespace {

void absorbPersons(Case& whole, const Case& other, const std::map<int, int>& renumbered)
{
    const std::size_t own = whole.persons.size();
    for (Person person : other.persons) {
        // Two counts are of the same people, and one person is among those counted. Two who have
        // each fallen are two, unless they have one name.
        const auto isSame = [&](const Person& known) {
            const bool areFalls =
                known.count == 1 && person.count == 1 && known.inWaterSince && person.inWaterSince;
            return known.name == person.name && known.fate == person.fate &&
                   (!areFalls || !known.name.empty());
        };
        const auto last = whole.persons.begin() + static_cast<std::ptrdiff_t>(own);
        const auto same = std::find_if(whole.persons.begin(), last, isSame);
        person.link = renumbered.contains(person.link) ? renumbered.at(person.link) : 0;
        if (same == last) {
            person.id = ++whole.lastItem;
            whole.persons.push_back(person);
        } else {
            same->count = std::max(same->count, person.count);
        }
    }
}

void absorbSearch(Case& whole, const Case& other, const std::map<int, int>& renumbered)
{
    // A call from a known place is better than a track along which anything may have happened.
    const bool isBetter = other.start.track.size() == 1 && whole.start.track.size() > 1;
    if (!other.start.track.empty() &&
        (whole.start.track.empty() || (isBetter && !whole.isStartTyped))) {
        whole.start = other.start;
        whole.isStartTyped = other.isStartTyped;
    }
    if (other.beacon && !whole.beacon && renumbered.contains(other.beacon->link)) {
        whole.beacon = {renumbered.at(other.beacon->link),
                        other.beacon->isWithCasualty && !whole.isStartTyped};
    }
    if (whole.conditions == Conditions()) {
        whole.conditions = other.conditions;
    }
    if (whole.forecasts.empty()) {
        whole.forecasts = other.forecasts;
    }
    whole.searches.insert(whole.searches.end(), other.searches.begin(), other.searches.end());
    for (Trail trail : other.trails) {
        if (renumbered.contains(trail.item)) {
            trail.item = renumbered.at(trail.item);
            whole.trails.push_back(std::move(trail));
        }
    }
}

} // namespace

void absorb(Case& whole, const Case& other, const std::string& reason)
{
    std::map<int, int> renumbered;
    for (Link link : other.links) {
        link.id = renumbered[link.id] = ++whole.lastItem;
        link.reason = reason;
        link.mergedFrom = other.id != 0 ? std::optional(other.id) : std::nullopt;
        whole.links.push_back(std::move(link));
    }
    for (Assignment each : other.assignments) {
        const auto isSame = [&](const Assignment& own) { return own.unit.isSame(each.unit); };
        if (std::ranges::none_of(whole.assignments, isSame)) {
            each.id = renumbered[each.id] = ++whole.lastItem;
            whole.assignments.push_back(std::move(each));
        }
    }
    for (Task task : other.tasks) {
        if (std::ranges::count(whole.tasks, task.text, &Task::text) == 0) {
            task.id = ++whole.lastItem;
            task.isLate = false;
            whole.tasks.push_back(std::move(task));
        }
    }
    for (const std::string& party : other.parties) {
        if (std::ranges::count(whole.parties, party) == 0) {
            whole.parties.push_back(party);
        }
    }
    Casualty& casualty = whole.casualty;
    if (!casualty.mmsi && casualty.callSign.empty() && other.casualty.mmsi) {
        // A beacon's number is no name, once its vessel is known.
        casualty.name = casualty.name == casualty.situation ? other.casualty.name : casualty.name;
        casualty.mmsi = other.casualty.mmsi;
    }
    for (const auto text : {&Casualty::callSign, &Casualty::description, &Casualty::contact,
                            &Casualty::particulars}) {
        fill(casualty.*text, other.casualty.*text);
    }
    whole.isTest = whole.isTest && other.isTest;
    whole.isAshore = whole.isAshore && other.isAshore;
    absorbPersons(whole, other, renumbered);
    absorbSearch(whole, other, renumbered);
    for (Entry entry : other.timeline) {
        entry.text = other.id != 0 ? say("(case {}) {}", other.id, entry.text) : entry.text;
        const auto isSame = [&](const Entry& own) {
            return own.time == entry.time && own.text == entry.text;
        };
        if (whole.timeline.size() < Case::kMaxEntries &&
            std::ranges::none_of(whole.timeline, isSame)) {
            whole.timeline.push_back(std::move(entry));
        }
    }
    std::ranges::stable_sort(whole.timeline, {}, &Entry::time);
}

} // namespace watchdeck::cases
