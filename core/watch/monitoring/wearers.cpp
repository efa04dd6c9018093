#include "core/watch/monitoring/wearers.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"
#include "core/watch/crew/member.h"
#include "core/watch/monitoring/unit_facts.h"

#include <algorithm>

namespace watchdeck {

Wearer CrewList::at(int device) const
{
    const auto found = std::ranges::find(wearers, device, &Wearer::device);
    return found == wearers.end() ? Wearer{device} : *found;
}

void CrewList::put(const Wearer& wearer)
{
    std::erase_if(wearers, [&](const Wearer& old) { return old.device == wearer.device; });
    if (wearer != Wearer{wearer.device}) {
        wearers.insert(std::ranges::lower_bound(wearers, wearer.device, {}, &Wearer::device),
                       wearer);
    }
}

Wearers::Wearers(Hub& hub, const Fleet& fleet)
    : m_hub(hub)
    , m_fleet(fleet)
{
    hub.add(*this);
    hub.applies<CrewList>([this](const CrewList& list) { m_lists[list.subject] = list; });
    hub.obeys<AssignDevice>([this](const AssignDevice& command) { return assign(command); });
    hub.obeys<MoveDevice>([this](const MoveDevice& command) { return move(command); });
}

CrewList Wearers::of(const std::string& subject) const
{
    const auto found = m_lists.find(subject);
    return found == m_lists.end() ? CrewList{subject} : found->second;
}

void Wearers::set(CrewList list)
{
    if (list != of(list.subject)) {
        m_hub.record(std::move(list));
    }
}

Result<CrewList> Wearers::listCalled(const std::string& subject) const
{
    const std::string id(trim(subject));
    const Vessel* vessel = m_fleet.find(id);
    if (vessel != nullptr && !vessel->unitId().empty()) {
        return of(vessel->unitId());
    }
    if (m_lists.contains(id)) {
        return of(id);
    }
    return fail("\"{}\" is no vessel with a base unit in the register", printable(id, 40));
}

Result<void> Wearers::assign(const AssignDevice& command)
{
    const std::string name(trim(command.name));
    if (command.device < 0 || command.device >= base_unit::kDevices) {
        return fail("a device's number is from 0 to {}", base_unit::kDevices - 1);
    }
    if (!Registration::isName(name) && !name.empty()) {
        return fail("a name is one line of up to {} bytes", Registration::kMaxNameBytes);
    }
    return listCalled(command.subject).map([&](CrewList list) {
        Wearer wearer = list.at(command.device);
        wearer.name = name;
        wearer.skipper = command.skipper && !name.empty();
        list.put(wearer);
        const Vessel* vessel = m_fleet.find(list.subject);
        const std::string label = vessel != nullptr ? vessel->label() : list.subject;
        m_hub.record(UnitEvent{
            list.subject, "device_assigned",
            name.empty() ? say("{}: device {} is free", label, command.device)
                         : say("{}: device {} is worn by {}", label, command.device, name)});
        set(list);
        m_hub.publish(WearersChanged{list.subject});
    });
}

Result<void> Wearers::move(const MoveDevice& command)
{
    const auto from = listCalled(command.subject);
    const auto to = listCalled(command.to);
    if (!from || !to) {
        return fail(from ? to.error() : from.error());
    }
    const Wearer wearer = from->at(command.device);
    if (wearer.name.empty()) {
        return fail("nobody has device {} on that vessel", command.device);
    }
    int number = command.toDevice.value_or(0);
    while (!command.toDevice && number + 1 < base_unit::kDevices && !to->at(number).name.empty()) {
        ++number;
    }
    if (!to->at(number).name.empty()) {
        return fail("{} has device {} on the other vessel", to->at(number).name, number);
    }
    return assign({to->subject, number, wearer.name}).and_then([&] {
        return assign({from->subject, command.device});
    });
}

void Wearers::shiftTimes(Duration by)
{
    for (auto& [subject, list] : m_lists) {
        for (Wearer& wearer : list.wearers) {
            shiftEach(by, wearer.fellAt);
        }
        for (CallHeard& call : list.calls) {
            call.sentAt += by;
        }
    }
}

void Wearers::save(Snapshot& snapshot) const
{
    for (const auto& [subject, list] : m_lists) {
        snapshot.add(list);
    }
}

} // namespace watchdeck
