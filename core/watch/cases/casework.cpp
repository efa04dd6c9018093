// The commands for phases, persons, tasks and reports.

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/cases/checks.h"
#include "core/watch/cases/clerk.h"
#include "core/watch/cases/intake.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

Result<void> setPerson(const SetPerson& command, const Case&, CaseChanged& change)
{
    Record& record = change.record;
    Person person = command.person;
    Person* known = findItem(record.persons, person.id);
    if (known == nullptr && (person.id != 0 || command.removes)) {
        return fail("case {} has no such person", record.id);
    }
    if (command.removes) {
        change.text = say("Taken off the list of persons: {}", wordsOf(*known));
        record.persons.erase(record.persons.begin() + (known - record.persons.data()));
        return {};
    }
    change.text = joined(
        {fmt::format("{}: {}", wordsOf(person), toLower(wordsOf(person.fate))), person.note}, ". ");
    if (known == nullptr) {
        person.id = ++record.lastItem;
        record.persons.push_back(person);
        return {};
    }
    // When some of a group meet another fate, the rest keep theirs and are not forgotten.
    person.link = known->link;
    Person rest = std::exchange(*known, person);
    if (rest.fate != person.fate && rest.count > person.count) {
        rest.id = ++record.lastItem;
        rest.count -= person.count;
        change.text += say(". Still {}: {}", toLower(wordsOf(rest.fate)), wordsOf(rest));
        record.persons.push_back(rest);
    }
    return {};
}

Result<void> addTask(const AddTask& command, const Case&, CaseChanged& change)
{
    const std::string text(trim(command.text));
    if (text.empty()) {
        return fail("a task needs words");
    }
    change.record.tasks.push_back({++change.record.lastItem, text, {}, command.dueAt});
    change.text = say("Task: {}{}", text,
                      command.dueAt ? say(", by {}Z", formatHourMinute(*command.dueAt)) : "");
    return {};
}

Result<void> tick(const Hub& hub, const TickTask& command, CaseChanged& change)
{
    Task* task = findItem(change.record.tasks, command.task);
    if (task == nullptr) {
        return fail("case {} has no such task", command.id);
    }
    if (task->doneAt.has_value() == command.undoes) {
        task->doneAt = command.undoes ? std::nullopt : std::optional(hub.now());
        task->doneBy = command.undoes ? "" : hub.operatorName();
        task->isLate = false;
        change.text = command.undoes ? say("Not done after all: {}", task->text)
                                     : say("Done: {}", task->text);
    }
    return {};
}

void addParty(Record& record, std::string_view party)
{
    const auto isSame = [&](const std::string& known) { return toUpper(known) == toUpper(party); };
    if (!party.empty() && record.parties.size() < Case::kMaxItems &&
        std::ranges::none_of(record.parties, isSame)) {
        record.parties.emplace_back(party);
    }
}

Result<void> write(const WriteInCase& command, CaseChanged& change)
{
    const std::string_view told = trim(command.told);
    addParty(change.record, told);
    change.text =
        joined({told.empty() ? "" : say("Told {}", told), std::string(trim(command.text))}, ": ");
    return change.text.empty() ? fail("there is nothing to write") : checkText(change.text);
}

Result<void> issue(const Clerk& clerk, const Case& whole, Sitrep sitrep)
{
    if (whole.sitreps.size() >= Case::kMaxItems) {
        return fail("a case can have {} SITREPs", Case::kMaxItems);
    }
    sitrep.number = whole.sitreps.empty() ? 1 : whole.sitreps.back().number + 1;
    sitrep.issuedAt = clerk.hub.now();
    CaseChanged change{whole, say("SITREP {}{} issued to {}", sitrep.number,
                                  sitrep.isFinal ? say(" and final") : "", sitrep.to)};
    for (const std::string_view party : split(sitrep.to, ',')) {
        addParty(change.record, trim(party));
    }
    change.sitrep = std::move(sitrep);
    return check(*change.sitrep).and_then([&] { return clerk.store(std::move(change)); });
}

Result<void> handOver(const Clerk& clerk, std::string_view to)
{
    if (to.empty() || !checkText(to)) {
        return fail("name the officer who takes the watch");
    }
    clerk.hub.record(
        WatchHandedOver{std::string(to), handOverSummary(clerk.watch, clerk.hub.now())});
    for (const CaseId id : std::set(clerk.cases.open())) {
        CaseChanged change{*clerk.cases.find(id), say("Watch handed over to {}", to)};
        // A colleague at another desk keeps his own.
        if (std::string& officer = change.record.officer;
            officer.empty() || officer == clerk.hub.operatorName()) {
            officer = to;
        }
        clerk.hub.record(std::move(change));
    }
    return {};
}

} // namespace

void obeyCasework(const Clerk& clerk)
{
    Hub& hub = clerk.hub;
    clerk.edits<DeclarePhase>(
        [clerk](const DeclarePhase& command, const Case& whole, CaseChanged& change) {
            change.text = joined({command.phase == whole.phase
                                      ? say("{} phase reviewed, and kept", wordsOf(command.phase))
                                      : say("{} phase declared", wordsOf(command.phase)),
                                  std::string(trim(command.reason))},
                                 ": ");
            clerk.enter(change.record, command.phase);
            return checkText(command.reason);
        });
    clerk.edits<DescribeCasualty>(
        [clerk](const DescribeCasualty& command, const Case& whole, CaseChanged& change) {
            Casualty& casualty = change.record.casualty = command.casualty;
            if (casualty.mmsi != whole.casualty.mmsi && casualty.mmsi) {
                lookUp(clerk.watch, casualty);
            }
            if (casualty != whole.casualty) {
                change.text = say("Casualty: ") +
                              joined({casualty.name, casualty.mmsi ? casualty.mmsi->toString() : "",
                                      casualty.callSign, casualty.situation, casualty.description,
                                      casualty.contact},
                                     "; ");
            }
            return Result<void>();
        });
    clerk.edits<SetPerson>(setPerson);
    clerk.edits<AddTask>(addTask);
    clerk.edits<TickTask>([&hub](const TickTask& command, const Case&, CaseChanged& change) {
        return tick(hub, command, change);
    });
    // The last words, and the final SITREP, come after the end.
    hub.obeys<WriteInCase>([clerk](const WriteInCase& command) {
        return clerk.find(command.id).and_then([&](const Case* whole) {
            CaseChanged change{*whole};
            return write(command, change).and_then([&] { return clerk.store(std::move(change)); });
        });
    });
    hub.obeys<IssueSitrep>([clerk](const IssueSitrep& command) {
        return clerk.find(command.id).and_then([&](const Case* whole) {
            return issue(clerk, *whole, command.sitrep);
        });
    });
    clerk.edits<TakeCase>([&hub](const TakeCase&, const Case& whole, CaseChanged& change) {
        if (hub.operatorName() != whole.officer) {
            change.record.officer = hub.operatorName();
            change.text = say("Taken by {}", hub.operatorName());
        }
        return checkText(hub.operatorName());
    });
    hub.obeys<HandOverWatch>(
        [clerk](const HandOverWatch& command) { return handOver(clerk, trim(command.to)); });
    hub.obeys<SetProcedures>([&hub](const SetProcedures& command) {
        return checkEach(std::array{command.uncertainty, command.alert, command.distress},
                         [](const Procedure& procedure) { return check(procedure); })
            .map([&] { hub.record(command); });
    });
}

} // namespace watchdeck::cases
