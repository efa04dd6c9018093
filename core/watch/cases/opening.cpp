// The commands that begin, join, part and end cases.

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/cases/checks.h"
#include "core/watch/cases/clerk.h"
#include "core/watch/cases/intake.h"
#include "core/watch/cases/kinship.h"
#include "core/watch/cases/merging.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

constexpr std::string_view kCheck =
    phrase("After joining or splitting, check the phase, persons and drift");

Result<void> begin(const Clerk& clerk, Case whole, std::string_view how)
{
    whole.id = clerk.cases.lastId() + 1;
    whole.openedAt = clerk.hub.now();
    clerk.enter(whole, whole.phase);
    const std::string text =
        say("Case opened {}, in the {}: {}", how, phaseWords(whole.phase), whole.casualty.name);
    return clerk.store(CaseStored{std::move(whole), text});
}

Result<const Alert*> freeAlert(const Clerk& clerk, AlertId id)
{
    const Alert* alert = clerk.alerts.find(id);
    if (alert == nullptr) {
        return fail("alert {} is not open", id);
    }
    if (const Case* has = clerk.cases.ofAlert(*alert)) {
        return fail("alert {} is in case {} already", id, has->id);
    }
    return alert;
}

Result<void> report(const Clerk& clerk, const ReportCase& command)
{
    Case whole;
    whole.casualty = command.casualty;
    lookUp(clerk.watch, whole.casualty);
    whole.phase = command.phase;
    whole.start = command.start;
    whole.isStartTyped = !command.start.track.empty();
    if (command.persons.value_or(0) != 0) {
        whole.persons.push_back({.id = ++whole.lastItem, .count = *command.persons});
        const search::Object* object = search::findObject(whole.start.object);
        if (whole.isStartTyped && object != nullptr && object->key.starts_with("PIW")) {
            whole.persons.back().inWaterSince = whole.start.track.front().time;
        }
    }
    const std::string& contact = command.casualty.contact;
    return begin(clerk, std::move(whole),
                 contact.empty() ? say("on a report") : say("on a report from {}", contact));
}

/// The graver phase holds.
Result<void> takeIn(const Clerk& clerk, Case whole, const Case& other, std::string_view what,
                    std::string reason)
{
    reason = reason.empty() ? say("The officer's judgement") : reason;
    std::string text = say("Joined with {}. {}", what, reason);
    const search::Start before = whole.start;
    const std::optional<BeaconUse> beacon = whole.beacon;
    absorb(whole, other, reason);
    if (other.phase > whole.phase) {
        clerk.enter(whole, other.phase);
        text += say(". The phase is now {}", toLower(wordsOf(whole.phase)));
    }
    if (whole.beacon != beacon) {
        text += whole.beacon->isWithCasualty ? say(". The drift now starts from its beacon")
                                             : say(". Its beacon now corrects the drift");
    }
    text += say(". Persons: {}", personsWords(whole));
    whole.require(translated(kCheck));
    if (whole.start != before) {
        text += say(". The drift is now of: {}, from {}",
                    translated(search::findObject(whole.start.object)->name), wordsOf(whole.start));
    }
    return clerk.store(CaseStored{std::move(whole), text});
}

Result<void> merge(const Clerk& clerk, const Case& whole, const Case& other)
{
    if (other.id == whole.id) {
        return fail("a case cannot be merged with itself");
    }
    CaseChanged ended{other, say("Merged into case {}", whole.id)};
    ended.record.closedAt = clerk.hub.now();
    ended.record.outcome = Outcome::Merged;
    ended.record.mergedInto = whole.id;
    for (Assignment& each : ended.record.assignments) {
        each.state = Assignment::State::Released;
    }
    return takeIn(clerk, whole, other, say("case {}, {}", other.id, other.casualty.name),
                  kinship(clerk.watch, whole, other))
        .and_then([&] { return clerk.store(std::move(ended)); });
}

Result<void> join(const Clerk& clerk, const JoinCase& command)
{
    return clerk.findOpen(command.id).and_then([&](const Case* whole) -> Result<void> {
        if (command.alert.has_value() == command.other.has_value()) {
            return fail("name either an alert or another case");
        }
        if (command.other) {
            return clerk.findOpen(*command.other).and_then([&](const Case* other) {
                return merge(clerk, *whole, *other);
            });
        }
        return freeAlert(clerk, *command.alert).and_then([&](const Alert* alert) {
            return takeIn(clerk, *whole, caseFrom(clerk.watch, *alert), say("alert {}", alert->id),
                          kinship(clerk.watch, *whole, *alert));
        });
    });
}

/// Takes links out of a case, with their trails and whatever start they gave it.
template <class Wanted>
void unlink(Case& whole, Wanted wanted)
{
    const std::vector<search::Waypoint>& start = whole.start.track;
    bool losesStart = false;
    for (const Link& link : whole.links) {
        if (wanted(link)) {
            const auto trail = whole.trailOf(link.id);
            losesStart = losesStart || (!whole.isStartTyped && !trail.empty() && !start.empty() &&
                                        trail.front().position == start.front().position);
            std::erase_if(whole.persons, [&](const Person& each) {
                return each.link == link.id && each.isAtRisk();
            });
            std::erase_if(whole.trails, [&](const Trail& each) { return each.item == link.id; });
            whole.beacon =
                whole.beacon && whole.beacon->link == link.id ? std::nullopt : whole.beacon;
        }
    }
    std::erase_if(whole.links, wanted);
    whole.require(translated(kCheck));
    if (losesStart) {
        whole.start.track.clear();
    }
}

/// A case that has lost its start takes that of an alert that it keeps.
void restart(const Clerk& clerk, Case& whole)
{
    for (const Link& link : whole.links) {
        if (const Alert* alert = clerk.alerts.find(link.alert);
            alert && whole.start.track.empty()) {
            whole.start = caseFrom(clerk.watch, *alert).start;
        }
    }
}

Result<void> split(const Clerk& clerk, Case whole, int linkId)
{
    const Link* found = findItem(whole.links, linkId);
    if (found == nullptr) {
        return fail("case {} has no such alert", whole.id);
    }
    const Link link = *found;
    const auto trail = whole.trailOf(linkId);
    Case own;
    if (const Alert* alert = clerk.alerts.find(link.alert)) {
        own = caseFrom(clerk.watch, *alert);
    } else {
        own.casualty = {.name = link.title, .situation = link.title};
        own.phase = whole.phase;
        own.isAshore = link.type == "ecall";
        own.links = {link};
        own.links.front().id = ++own.lastItem;
    }
    own.trails = {{own.links.front().id, {trail.begin(), trail.end()}}};
    own.persons.clear();
    std::ranges::copy_if(whole.persons, std::back_inserter(own.persons), [&](const Person& each) {
        return each.link == linkId && each.isAtRisk();
    });
    if (const Alert* alert = clerk.alerts.find(link.alert);
        alert != nullptr && own.persons.empty()) {
        own.persons = caseFrom(clerk.watch, *alert).persons;
    }
    for (Person& person : own.persons) {
        person.id = ++own.lastItem;
        person.link = own.links.front().id;
    }
    own.conditions = whole.conditions;
    own.apartCases = {whole.id};
    unlink(whole, [&](const Link& each) { return each.id == linkId; });
    restart(clerk, whole);
    const std::string text = say("Split off as case {}: {}", clerk.cases.lastId() + 1, link.title);
    return begin(clerk, std::move(own), say("by a split from case {}", whole.id)).and_then([&] {
        return clerk.store(CaseStored{std::move(whole), text});
    });
}

Result<void> close(const Clerk& clerk, const CloseCase& command, CaseChanged& change)
{
    Record& record = change.record;
    const bool leavesPersons = command.outcome == Outcome::Suspended ||
                               command.outcome == Outcome::HandedOver ||
                               command.outcome == Outcome::FalseAlert;
    if (command.outcome == Outcome::Merged) {
        return fail("a case is merged by joining it to another");
    }
    if (record.atRisk() > 0 && !leavesPersons) {
        return record.atRisk() == 1 ? fail("1 person is still at risk: give each person's fate "
                                           "first, or suspend the case")
                                    : fail("{} persons are still at risk: give each person's fate "
                                           "first, or suspend the case",
                                           record.atRisk());
    }
    for (const Link& link : record.links) {
        if (const Alert* alert = clerk.alerts.find(link.alert);
            alert != nullptr && alert->needsAcknowledgement()) {
            return fail("alert {} has not been acknowledged", alert->id);
        }
    }
    record.conclusion = trim(command.conclusion);
    if (record.persons.empty() && record.conclusion.empty()) {
        return fail(
            "nobody is listed: add the persons, or say in the conclusion what became of them");
    }
    if (leavesPersons && record.conclusion.empty()) {
        return fail("say in the conclusion why, or to whom");
    }
    record.closedAt = clerk.hub.now();
    record.outcome = command.outcome;
    change.text =
        joined({say("Case closed: {}", toLower(wordsOf(command.outcome))), record.conclusion,
                record.parties.empty() ? "" : say("To be told: {}", joined(record.parties, ", "))},
               ". ");
    return {};
}

Result<void> reopen(const Clerk& clerk, Case whole, std::string_view reason)
{
    if (whole.isOpen() || reason.empty()) {
        return fail("only a closed case can be reopened, and it needs a reason");
    }
    const std::optional<CaseId> heirId = std::exchange(whole.mergedInto, std::nullopt);
    const Case* heir = clerk.cases.find(heirId.value_or(0));
    // Since it was closed, an alert of its may have been given to another case.
    for (Link& link : whole.links) {
        const Alert* alert = clerk.alerts.find(link.alert);
        const Case* has = alert != nullptr ? clerk.cases.ofAlert(*alert) : nullptr;
        link.alert = has != nullptr && has != heir ? 0 : link.alert;
    }
    whole.closedAt.reset();
    whole.outcome.reset();
    whole.conclusion.clear();
    for (Task& task : whole.tasks) {
        task.isLate = false;
    }
    if (heirId) {
        whole.apartCases.push_back(*heirId);
    }
    clerk.enter(whole, whole.phase);
    const CaseId id = whole.id;
    return clerk.store(CaseStored{std::move(whole), say("Case reopened: {}", reason)})
        .and_then([&]() -> Result<void> {
            if (heir == nullptr || !heir->isOpen()) {
                return {};
            }
            Case rest = *heir;
            unlink(rest, [&](const Link& link) { return link.mergedFrom == id; });
            restart(clerk, rest);
            return clerk.store(CaseStored{
                std::move(rest), say("Case {} was reopened, and has its alerts back", id)});
        });
}

Result<void> import(const Clerk& clerk, const ImportCase& command)
{
    Case whole = command.whole;
    const std::string origin = say("case {} of {}", whole.id, command.station);
    for (const CaseId id : clerk.cases.open()) {
        if (const Case& own = *clerk.cases.find(id);
            own.openedAt == whole.openedAt && own.casualty.name == whole.casualty.name) {
            return fail("that case is open here already, as case {}", id);
        }
    }
    whole.origin = origin;
    whole.officer.clear();
    whole.id = clerk.cases.lastId() + 1;
    whole.mergedInto.reset();
    whole.apartAlerts.clear();
    whole.apartCases.clear();
    for (Link& link : whole.links) {
        link.alert = 0;
        link.mergedFrom.reset();
    }
    for (Task& task : whole.tasks) {
        task.isLate = false;
    }
    if (whole.isReviewDue) {
        whole.reviewAt = clerk.hub.now();
    }
    return clerk.store(CaseStored{std::move(whole), say("Read from a case file: {}", origin)});
}

} // namespace

void obeyOpening(const Clerk& clerk)
{
    Hub& hub = clerk.hub;
    hub.obeys<OpenCase>([clerk](const OpenCase& command) {
        return freeAlert(clerk, command.alert).and_then([&](const Alert* alert) {
            return begin(clerk, caseFrom(clerk.watch, *alert), say("on alert {}", alert->id));
        });
    });
    hub.obeys<ReportCase>([clerk](const ReportCase& command) { return report(clerk, command); });
    hub.obeys<ImportCase>([clerk](const ImportCase& command) { return import(clerk, command); });
    hub.obeys<JoinCase>([clerk](const JoinCase& command) { return join(clerk, command); });
    hub.obeys<SplitCase>([clerk](const SplitCase& command) {
        return clerk.findOpen(command.id).and_then([&](const Case* whole) {
            return split(clerk, *whole, command.link);
        });
    });
    hub.obeys<ReopenCase>([clerk](const ReopenCase& command) {
        return checkText(command.reason)
            .and_then([&] { return clerk.find(command.id); })
            .and_then(
                [&](const Case* whole) { return reopen(clerk, *whole, trim(command.reason)); });
    });
    clerk.edits<CloseCase>([clerk](const CloseCase& command, const Case&, CaseChanged& change) {
        return close(clerk, command, change);
    });
    clerk.edits<KeepApart>([](const KeepApart& command, const Case&,
                              CaseChanged& change) -> Result<void> {
        std::vector<int>& apart =
            command.alert ? change.record.apartAlerts : change.record.apartCases;
        if (command.alert.has_value() == command.other.has_value()) {
            return fail("name either an alert or another case");
        }
        if (apart.size() >= Case::kMaxItems) {
            apart.erase(apart.begin());
        }
        apart.push_back(command.alert ? *command.alert : *command.other);
        change.text = command.alert ? say("Alert {} is judged to be another casualty", apart.back())
                                    : say("Case {} is judged to be another casualty", apart.back());
        return {};
    });
}

} // namespace watchdeck::cases
