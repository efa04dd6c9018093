#include "core/watch/monitoring/units.h"

#include "core/base/language.h"
#include "core/watch/monitoring/unit_facts.h"

namespace watchdeck {

namespace {

template <class T>
void append(std::vector<T>& list, T item, std::size_t most)
{
    if (list.size() >= most) {
        list.erase(list.begin());
    } else if (list.size() == list.capacity()) {
        list.reserve(std::min(most, 2 * list.size() + 2));
    }
    list.push_back(std::move(item));
}

void note(Unit& unit, const UnitHeard& heard)
{
    unit.heardAt = std::max(unit.heardAt.value_or(heard.sentAt), heard.sentAt);
    unit.link = heard.link;
    unit.received += heard.hasPayload ? 1 : 0;
    for (const auto mark : {heard.mark, heard.routeFreeMark}) {
        if (mark) {
            append(unit.marks, *mark, Unit::kMaxMarks);
        }
    }
    if (heard.coarse && (!unit.coarse || heard.coarse->time >= unit.coarse->time)) {
        unit.coarse = heard.coarse;
    }
}

void note(Unit& unit, const UnitMoved& move)
{
    const UnitFix& fix = move.fix;
    (move.isBeacon ? unit.drift : unit.track)
        .insert({fix.time, fix.position, fix.speedKn, fix.courseDeg});
    if (auto& last = move.isBeacon ? unit.beaconFix : unit.fix; !last || fix.time >= last->time) {
        last = fix;
    }
}

void note(Unit& unit, const ScheduleChanged& change)
{
    const Schedule& before = unit.schedule;
    const Schedule& after = change.schedule;
    if ((before.overdue && !after.overdue) || (!before.monitored && after.monitored)) {
        unit.attempts.clear();
        unit.handedOverTo.clear();
    }
    unit.schedule = after;
}

void note(Unit& unit, const SlotFilled& filled)
{
    if (filled.back == 0) {
        append(unit.reports, filled.slot, Unit::kMaxSlots);
    } else if (filled.back <= unit.reports.size()) {
        unit.reports[unit.reports.size() - filled.back] = filled.slot;
    }
}

void note(Unit& unit, const BeaconChanged& change)
{
    unit.beacon = change.beacon;
    if (!unit.beacon) {
        unit.beaconFix.reset();
        unit.drift = {};
    }
}

} // namespace

std::string Attempt::words() const
{
    const std::array parties{say("Called the vessel"), say("Called the owner"),
                             say("Called someone else")};
    const std::array outcomes{say("no answer"), say("it is safe"), say("no news of it"),
                              say("it is in trouble")};
    return fmt::format("{}: {}{}{}", parties.at(static_cast<std::size_t>(party)),
                       outcomes.at(static_cast<std::size_t>(outcome)), note.empty() ? "" : ". ",
                       note);
}

Units::Units(Hub& hub)
{
    hub.add(*this);
    const auto noteIt = [this](const auto& fact) { note(obtain(fact.subject), fact); };
    hub.applies<UnitHeard>(noteIt);
    hub.applies<UnitMoved>(noteIt);
    hub.applies<ScheduleChanged>(noteIt);
    hub.applies<SlotFilled>(noteIt);
    hub.applies<BeaconChanged>(noteIt);
    hub.applies<ConditionChanged>(
        [this](const ConditionChanged& fact) { obtain(fact.subject).condition = fact.condition; });
    hub.applies<TextReceived>([this](const TextReceived& fact) {
        append(obtain(fact.subject).texts, fact.text, Unit::kMaxTexts);
    });
    hub.applies<ContactRecorded>([this](const ContactRecorded& fact) {
        append(obtain(fact.subject).attempts, fact.attempt, Unit::kMaxAttempts);
    });
    hub.applies<HandedOver>(
        [this](const HandedOver& fact) { obtain(fact.subject).handedOverTo = fact.to; });
    hub.applies<UnitRestored>([this](const UnitRestored& fact) {
        Unit& unit = obtain(fact.unit.id);
        // After damage some may be missing, and a number must stay a place in the list.
        const int number = unit.number;
        unit = fact.unit;
        unit.number = number;
    });
    hub.knows<UnitEvent>();
    hub.knows<MessageRefused>();
}

const Unit* Units::find(const std::string& id) const
{
    const auto found = m_byId.find(id);
    return found == m_byId.end() ? nullptr : found->second;
}

Unit& Units::obtain(const std::string& id)
{
    Unit*& unit = m_byId[id];
    if (unit == nullptr) {
        unit = &m_units.emplace_back(Unit{id, static_cast<int>(m_units.size()) + 1});
    }
    return *unit;
}

void Units::shiftTimes(Duration by)
{
    const auto shiftFix = [by](auto& fix) {
        if (fix) {
            fix->time += by;
        }
    };
    for (Unit& unit : m_units) {
        Schedule& plan = unit.schedule;
        shiftEach(by, plan.dueAt, plan.ladderAt, plan.graceUntil, plan.startedAt, plan.stoppedAt,
                  plan.strayAt, unit.heardAt, unit.condition.powerAt, unit.condition.distressAt,
                  unit.condition.clearedAt);
        shiftFix(unit.fix);
        shiftFix(unit.beaconFix);
        shiftFix(unit.coarse);
        unit.track.shift(by);
        unit.drift.shift(by);
        if (unit.beacon) {
            shiftEach(by, unit.beacon->since, unit.beacon->heardAt);
        }
        for (Slot& slot : unit.reports) {
            shiftEach(by, slot.dueAt, slot.receivedAt);
        }
        for (UnitText& text : unit.texts) {
            text.time += by;
        }
        for (Attempt& attempt : unit.attempts) {
            attempt.time += by;
        }
    }
}

void Units::save(Snapshot& snapshot) const
{
    for (const Unit& unit : m_units) {
        snapshot.add(UnitRestored{unit});
    }
}

} // namespace watchdeck
