#include "core/watch/cases/clerk.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/cases/checks.h"
#include "core/watch/cases/usual_procedures.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

constexpr std::string_view kReview = "review";

void endWarnings(Alerts& alerts, const Record& record)
{
    for (const Alert& alert : alerts.select([subject = record.subject()](const Alert& each) {
             return each.type == kTimerType && each.subject == subject;
         })) {
        const Task* task =
            findItem(record.tasks, static_cast<int>(parseInteger(alert.instance).value_or(0)));
        const bool holds =
            alert.instance == kReview ? record.isReviewDue : task != nullptr && !task->doneAt;
        if (!holds || !record.isOpen()) {
            alerts.withdraw(alert.type, alert.subject, alert.instance);
        }
    }
}

void entrust(Record& record, const Hub& hub)
{
    if (record.officer.empty()) {
        record.officer = hub.operatorName();
    }
}

} // namespace

Result<const Case*> Clerk::find(CaseId id) const
{
    if (const Case* whole = cases.find(id)) {
        return whole;
    }
    return fail("there is no case {}", id);
}

Result<const Case*> Clerk::findOpen(CaseId id) const
{
    return find(id).and_then([&](const Case* whole) -> Result<const Case*> {
        if (!whole->isOpen()) {
            return fail("case {} is closed: reopen it first", id);
        }
        return whole;
    });
}

Result<void> Clerk::store(CaseChanged change) const
{
    entrust(change.record, hub);
    return check(change.record).map([&] {
        const CaseId id = change.record.id;
        hub.record(std::move(change));
        endWarnings(alerts, *cases.find(id));
    });
}

Result<void> Clerk::store(CaseStored stored) const
{
    const CaseId id = stored.whole.id;
    if (stored.whole.isOpen() && !cases.open().contains(id) &&
        cases.open().size() >= Cases::kMaxOpen) {
        return fail("{} cases are open, which is the most: close one first", Cases::kMaxOpen);
    }
    entrust(stored.whole, hub);
    return check(stored.whole).map([&] {
        const Record record = stored.whole;
        hub.record(std::move(stored));
        endWarnings(alerts, record);
    });
}

void Clerk::enter(Record& record, Phase phase) const
{
    const Procedure procedure = cases.procedures().of(phase);
    if (record.phase != phase || record.phaseSince == Time()) {
        record.phaseSince = hub.now();
    }
    record.phase = phase;
    record.isReviewDue = false;
    record.reviewAt.reset();
    if (procedure.reviewAfter > 0s) {
        record.reviewAt = hub.now() + procedure.reviewAfter;
    }
    // The usual list may be there already, in the language that the station had then.
    const bool isListed =
        std::ranges::count(record.tasks, phase, &Task::phase) > 0 &&
        std::ranges::equal(procedure.checklist, usualProcedures().of(phase).checklist, {},
                           Cases::inEnglish);
    for (const std::string& text : procedure.checklist) {
        // The checklists are for the sea.
        if (!isListed && !record.isAshore && record.tasks.size() < Case::kMaxItems &&
            std::ranges::count(record.tasks, text, &Task::text) == 0) {
            record.tasks.push_back({++record.lastItem, text, phase});
        }
    }
}

Centre::Centre(const Clerk& clerk)
    : m_clerk(clerk)
{
    clerk.hub.add(*this);
    obeyOpening(clerk);
    obeyCasework(clerk);
    obeySearching(clerk);
}

std::optional<Time> Centre::nextDeadline() const
{
    return m_clerk.cases.nextTimer();
}

void Centre::onDeadline()
{
    const Time now = m_clerk.hub.now();
    for (const CaseId id : std::set(m_clerk.cases.open())) {
        Record record = *m_clerk.cases.find(id);
        std::vector<std::string> texts;
        if (record.reviewAt && *record.reviewAt <= now) {
            record.reviewAt.reset();
            record.isReviewDue = true;
            texts.push_back(say("The {} is due for review", phaseWords(record.phase)));
            remind(record, std::string(kReview), say("review the {}", phaseWords(record.phase)),
                   say("In the case, declare another phase, or the same one again."));
        }
        for (Task& task : record.tasks) {
            if (task.dueAt && *task.dueAt <= now && !task.doneAt && !task.isLate) {
                task.isLate = true;
                texts.push_back(say("Task due: {}", task.text));
                remind(record, std::to_string(task.id), say("a task is due"), task.text);
            }
        }
        if (!texts.empty()) {
            m_clerk.hub.record(CaseChanged{std::move(record), joined(texts, ". ")});
        }
    }
}

void Centre::remind(const Record& record, std::string instance, std::string title,
                    std::string advice)
{
    m_clerk.alerts.raise(
        {.type = std::string(kTimerType),
         .subject = record.subject(),
         .instance = std::move(instance),
         .priority = Priority::Warning,
         .title = say("Case {}: {}", record.id, std::move(title)),
         .text = say("{}. {} phase for {}.", record.casualty.name, wordsOf(record.phase),
                     formatDuration(m_clerk.hub.now() - record.phaseSince)),
         .advice = std::move(advice),
         .source = "cases",
         .selfClearing = true,
         .patient = true});
}

} // namespace watchdeck::cases
