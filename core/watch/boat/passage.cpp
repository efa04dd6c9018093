#include "core/watch/boat/passage.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/vessel/base_unit.h"
#include "core/watch/crew/buttons.h"
#include "core/watch/crew/enrolment.h"

namespace watchdeck {

namespace {

constexpr std::string_view kUncounted = "persons_wanted";

Result<void> checkPersons(int persons)
{
    return persons >= 1 && persons <= BoatState::kMostPersons
               ? Result<void>()
               : fail("the persons on board must be from 1 to {}", BoatState::kMostPersons);
}

} // namespace

Passage::Passage(const BoatContext& context, BaseStation& unit)
    : m_context(context)
    , m_unit(unit)
{
    context.obeys<PutToSea>([this](const PutToSea& command) {
        return checkPersons(command.persons.value_or(1)).and_then([&] {
            return go(true, command.persons);
        });
    });
    context.obeys<EnterPort>([this](const EnterPort&) { return go(false, {}); });
    context.obeys<CountPersons>(
        [this](const CountPersons& command) { return count(command.persons); });
    context.obeys<BridgeText>([this](const BridgeText& command) { return sendText(command); });
    context.obeys<Panic>([this](const Panic&) {
        raisePanic(m_context);
        return Result<void>();
    });
    context.hub.listens<CrewListed>(
        [this](const CrewListed& listed) { m_unit.tellCrew(listed.number); });
    context.hub.listens<ReachChanged>([this](const ReachChanged& change) {
        if (change.member.contact.reach == Reach::Flat && !m_context.isDisplay()) {
            m_unit.tellPersons(); // With them goes the number of devices in use.
        }
    });
    context.hub.listens<TargetMoved>([this](const TargetMoved& moved) {
        // With no shore and no crew, nothing hangs on being at sea. A hardware unit has its own
        // fence.
        const bool matters = m_context.baseUnit() == Settings::Boat::Unit::Watchdeck ||
                             (!m_context.isDisplay() && !m_context.crew.all().empty());
        if (matters && moved.target.kind == TargetKind::OwnShip && m_context.requireBridge()) {
            watchHarbour(moved.target.fix->position);
        }
    });
    context.hub.listens<Settled>([this](const Settled&) {
        const bool isAsked = m_context.alerts.find(kUncounted, kCrew) != nullptr;
        if (m_context.boat.state().personsWanted && !isAsked) {
            m_context.alerts.raise({.type = std::string(kUncounted),
                                    .subject = std::string(kCrew),
                                    .priority = Priority::Warning,
                                    .title = say("Under way: how many are on board?"),
                                    .text = say("A search needs to know how many to look for."),
                                    .selfClearing = true,
                                    .patient = true});
        } else if (isAsked && !m_context.boat.state().personsWanted) {
            m_context.alerts.withdraw(kUncounted, kCrew);
        }
    });
}

Result<void> Passage::go(bool atSea, std::optional<int> persons)
{
    BoatState state = m_context.boat.state();
    if (state.atSea == atSea && state.shore != ShoreWord::NoAnswer) {
        if (persons) {
            return count(*persons);
        }
        return atSea ? fail("the vessel is already at sea") : fail("the vessel is already in port");
    }
    if (state.atSea != atSea || persons) {
        // The last voyage's number would be a guess, and could stop the engine.
        state.persons = atSea ? persons : state.persons;
        state.personsWanted = atSea && !persons;
    }
    state.atSea = atSea;
    state.shore =
        m_context.baseUnit() == Settings::Boat::Unit::None ? ShoreWord::None : ShoreWord::Awaited;
    if (!atSea) {
        const Target& own = m_context.tracks.ownShip();
        state.berth = own.fix && !own.isLost(m_context.now()) ? std::optional(own.fix->position)
                                                              : std::nullopt;
    }
    m_context.boat.set(std::move(state));
    m_unit.tellPassage();
    if (persons && m_context.isDisplay()) {
        m_unit.tellPersons();
    }
    return {};
}

Result<void> Passage::count(int persons)
{
    return checkPersons(persons).map([&] {
        BoatState state = m_context.boat.state();
        state.persons = persons;
        state.personsWanted = false;
        m_context.boat.set(std::move(state));
        m_unit.tellPersons();
    });
}

void Passage::watchHarbour(Position position)
{
    const BoatState& now = m_context.boat.state();
    if (now.atSea) {
        return;
    }
    if (!now.berth) {
        BoatState state = now;
        state.berth = position;
        m_context.boat.set(std::move(state));
    } else if (localDistanceM(*now.berth, position) > vessel::BaseUnit::kHarbourRadiusM) {
        std::ignore = go(true, {});
    }
}

Result<void> Passage::sendText(const BridgeText& command)
{
    const std::string text(trim(command.text));
    constexpr std::size_t most = base_unit::CrewNote::kLongestText;
    if (text.empty() || text.size() > most) {
        return fail("a text has from 1 to {} bytes", most);
    }
    const Member* member = command.device ? m_context.crew.find(*command.device) : nullptr;
    if (command.device && member == nullptr) {
        return fail("nobody has device {}", *command.device);
    }
    const auto sent = member != nullptr ? m_unit.textDevice(*member, text) : m_unit.textShore(text);
    return sent.map([&] {
        m_context.boat.addText(member != nullptr ? BoatText{.to = member->name, .text = text}
                                                 : BoatText{.text = base_unit::sendable(text)});
    });
}

} // namespace watchdeck
