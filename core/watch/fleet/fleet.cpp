#include "core/watch/fleet/fleet.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <set>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxPhraseBytes = 200;
constexpr std::size_t kProblemsNamed = 5;

/// The numbering, and the fleet file that was last read.
struct FleetState {
    static constexpr std::string_view kKind = "fleet_state";
    VesselId lastId = 0;
    std::string digest;

    static void fields(auto& self, auto& field)
    {
        field("last_id", self.lastId);
        field("digest", self.digest);
    }
};

/// Each kind has its own place, and is empty if the vessel has none.
std::array<std::string, 6> identitiesOf(const Vessel& vessel)
{
    return {vessel.imei, vessel.mmsi ? vessel.mmsi->toString() : "", vessel.beaconId,
            vessel.beaconImei, vessel.smsNumber,
            // Nine digits, like an MMSI, and so marked.
            vessel.inmarsat.empty() ? "" : inmarsatAddress(vessel.inmarsat)};
}

bool anyIdentityDiffers(const Vessel& a, const Vessel& b)
{
    return !std::ranges::equal(identitiesOf(a), identitiesOf(b),
                               [](const std::string& one, const std::string& other) {
                                   return one.empty() || other.empty() || one == other;
                               });
}

Result<void> tidyList(std::vector<Phrasebook::Entry>& list, std::string_view name, int least,
                      int most)
{
    std::ranges::sort(list, {}, &Phrasebook::Entry::number);
    int previous = least - 1;
    for (Phrasebook::Entry& entry : list) {
        entry.text = std::string(trim(entry.text));
        if (entry.number <= std::exchange(previous, entry.number) || entry.number > most) {
            return fail("{} {}: numbers run from {} to {}, each once", name, entry.number, least,
                        most);
        }
        if (entry.text.empty() || entry.text.size() > kMaxPhraseBytes) {
            return fail("{} {} needs from 1 to {} bytes of text", name, entry.number,
                        kMaxPhraseBytes);
        }
    }
    return {};
}

} // namespace

LogLine SetVessel::describe() const
{
    std::string text = say("Register: {}", vessel.label());
    for (const std::string& identity : identitiesOf(vessel)) {
        text += identity.empty() ? "" : ", " + identity;
    }
    return {"fleet", vessel.unitId(), text};
}

LogLine RemoveVessel::describe() const
{
    return {"fleet", {}, say("Register: {} removed", name)};
}

LogLine SetPhrasebook::describe() const
{
    return {"fleet",
            {},
            say("Phrasebook set. Texts from vessels: {}; to vessels: {}; words: {}; inputs: {}",
                phrasebook.canned.size(), phrasebook.shore.size(), phrasebook.dictionary.size(),
                phrasebook.inputs.size())};
}

Fleet::Fleet(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    hub.applies<SetVessel>([this](const SetVessel& fact) {
        const Vessel& vessel = fact.vessel;
        forget(vessel.id);
        m_lastId = std::max(m_lastId, vessel.id);
        m_vessels[vessel.id] = vessel;
        m_names.emplace(toUpper(vessel.label()), vessel.id);
        for (const std::string& identity : identitiesOf(vessel)) {
            if (!identity.empty()) {
                m_identities[identity] = vessel.id;
            }
        }
    });
    hub.applies<RemoveVessel>([this](const RemoveVessel& fact) { forget(fact.vessel); });
    hub.applies<SetPhrasebook>(
        [this](const SetPhrasebook& fact) { m_phrasebook = fact.phrasebook; });
    hub.applies<FleetState>([this](const FleetState& state) {
        m_lastId = state.lastId;
        m_digest = state.digest;
    });
    hub.obeys<SetVessel>(
        [this](const SetVessel& command) { return set(command.vessel).map([](VesselId) {}); });
    hub.obeys<RemoveVessel>([this](const RemoveVessel& command) { return remove(command.vessel); });
    hub.obeys<ImportFleet>([this](const ImportFleet& command) { return import(command); });
    hub.obeys<SetPhrasebook>(
        [this](const SetPhrasebook& command) { return setPhrasebook(command.phrasebook); });
}

const Vessel* Fleet::find(const std::string& identity) const
{
    const auto found = m_identities.find(identity);
    return found == m_identities.end() ? nullptr : &m_vessels.at(found->second);
}

Result<Vessel> Fleet::checked(Vessel vessel) const
{
    return tidied(std::move(vessel)).and_then([this](Vessel tidy) -> Result<Vessel> {
        if (tidy.id != 0 && !m_vessels.contains(tidy.id)) {
            return fail("there is no vessel {}", tidy.id);
        }
        if (tidy.id == 0 && m_vessels.size() >= kMaxVessels) {
            return fail("the register holds {} vessels, which is the limit", kMaxVessels);
        }
        for (const std::string& identity : identitiesOf(tidy)) {
            if (const Vessel* other = find(identity); other != nullptr && other->id != tidy.id) {
                return fail("{} belongs to {} already", identity, other->label());
            }
        }
        return tidy;
    });
}

Result<Vessel> Fleet::merged(const Vessel& row) const
{
    auto vessel = tidied(row);
    if (!vessel) {
        return vessel;
    }
    const Vessel* known = nullptr;
    for (const std::string& identity : identitiesOf(*vessel)) {
        known = known != nullptr ? known : find(identity);
    }
    for (auto [name, end] = m_names.equal_range(toUpper(vessel->label()));
         known == nullptr && name != end; ++name) {
        const Vessel& namesake = m_vessels.at(name->second);
        known = anyIdentityDiffers(namesake, *vessel) ? nullptr : &namesake;
    }
    vessel->id = known != nullptr ? known->id : 0;
    if (known != nullptr) {
        for (const auto text : {&Vessel::name, &Vessel::imei, &Vessel::callSign, &Vessel::beaconId,
                                &Vessel::beaconImei, &Vessel::smsNumber, &Vessel::inmarsat,
                                &Vessel::phone, &Vessel::owner, &Vessel::ownerPhone,
                                &Vessel::homePort, &Vessel::description, &Vessel::notes}) {
            (*vessel).*text = ((*vessel).*text).empty() ? known->*text : (*vessel).*text;
        }
        vessel->mmsi = vessel->mmsi ? vessel->mmsi : known->mmsi;
        vessel->bearers = vessel->bearers.empty() ? known->bearers : vessel->bearers;
        vessel->fromFile = known->fromFile;
    }
    return checked(std::move(*vessel));
}

Result<VesselId> Fleet::set(Vessel vessel)
{
    return checked(std::move(vessel)).map([this](Vessel sound) {
        const VesselId id = sound.id = sound.id != 0 ? sound.id : m_lastId + 1;
        if (!m_vessels.contains(id) || m_vessels.at(id) != sound) {
            m_hub.record(SetVessel{std::move(sound)});
        }
        return id;
    });
}

Result<void> Fleet::remove(VesselId id)
{
    if (!m_vessels.contains(id)) {
        return fail("there is no vessel {}", id);
    }
    m_hub.record(RemoveVessel{id, m_vessels.at(id).label()});
    return {};
}

Result<void> Fleet::import(const ImportFleet& command)
{
    const bool isFile = !command.digest.empty();
    if (isFile && command.digest == m_digest) {
        return {};
    }
    // Until this list has been taken whole, the register is that of no file.
    if (!m_digest.empty() && (isFile || std::ranges::any_of(command.vessels, &Vessel::fromFile))) {
        m_hub.record(FleetState{m_lastId});
    }
    std::set<VesselId> listed;
    std::string problems;
    std::size_t refused = 0;
    for (Vessel row : command.vessels) {
        row.fromFile = row.fromFile || isFile;
        const auto id = merged(row).and_then([&](Vessel vessel) -> Result<VesselId> {
            if (listed.contains(vessel.id) && m_vessels.at(vessel.id) != vessel) {
                return fail("it shares an identity with {}, earlier in the list",
                            m_vessels.at(vessel.id).label());
            }
            return set(std::move(vessel));
        });
        if (id) {
            listed.insert(*id);
        } else if (++refused <= kProblemsNamed) {
            problems += fmt::format("; {}: {}", row.label(), id.error().message);
        }
    }
    if (refused > 0) {
        return fail("{} of {} vessels were not taken{}", refused, command.vessels.size(), problems);
    }
    if (isFile) {
        for (const auto& [id, vessel] : std::map(m_vessels)) {
            if (vessel.fromFile && !listed.contains(id)) {
                m_hub.record(RemoveVessel{id, vessel.label()});
            }
        }
        m_hub.record(FleetState{m_lastId, command.digest});
    }
    return {};
}

Result<void> Fleet::setPhrasebook(Phrasebook phrasebook)
{
    return tidyList(phrasebook.canned, say("text from vessels"), 1, 127)
        .and_then([&] { return tidyList(phrasebook.shore, say("text to vessels"), 1, 127); })
        .and_then([&] { return tidyList(phrasebook.dictionary, say("word"), 1, 4095); })
        .and_then([&] { return tidyList(phrasebook.inputs, say("input"), 0, 31); })
        .map([&] { m_hub.record(SetPhrasebook{std::move(phrasebook)}); });
}

void Fleet::forget(VesselId id)
{
    const auto node = m_vessels.extract(id);
    if (!node) {
        return;
    }
    for (const std::string& identity : identitiesOf(node.mapped())) {
        m_identities.erase(identity);
    }
    const auto [first, end] = m_names.equal_range(toUpper(node.mapped().label()));
    m_names.erase(std::find_if(first, end, [id](const auto& entry) { return entry.second == id; }));
}

void Fleet::save(Snapshot& snapshot) const
{
    snapshot.add(FleetState{m_lastId, m_digest});
    snapshot.add(SetPhrasebook{m_phrasebook});
    for (const auto& [id, vessel] : m_vessels) {
        snapshot.add(SetVessel{vessel});
    }
}

} // namespace watchdeck
