#include "core/watch/ecall/wording.h"

#include "core/base/text.h"
#include "core/codec/ecall/vin.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

struct Store {
    unsigned bit = 0; ///< Its place in kPropulsionNames.
    std::string_view name;
    std::string_view hazard;
};

constexpr auto kStores = std::to_array<Store>({
    {5, "hydrogen", "Hydrogen under high pressure: its flame is invisible"},
    {2, "CNG", "Compressed natural gas: jet fire or a burst tank"},
    {3, "LPG", "LPG: the gas is heavier than air, and the tank can explode"},
    {4, "electric", "High-voltage battery: shock, and fire that can start late"},
    {0, "petrol", "Petrol: fire"},
    {1, "diesel", "Diesel: spill and fire"},
    {6, "other", "An energy store of another kind"},
});

std::vector<std::string> ofStores(const Evidence& known, std::string_view Store::* member)
{
    const unsigned stores = known.msd ? known.msd->propulsion.value_or(0) : 0;
    std::vector<std::string> words;
    for (const Store& store : kStores) {
        if ((stores >> store.bit & 1U) != 0) {
            words.emplace_back(store.*member);
        }
    }
    return words;
}

std::string inProse(const std::vector<std::string>& items)
{
    std::string text;
    for (const std::string& item : items) {
        if (!text.empty()) {
            text += &item == &items.back() ? " and " : ", ";
        }
        text += item;
    }
    return text;
}

std::vector<std::string> missingWords(const Msd& msd)
{
    constexpr auto words = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"vehicle_type", "type of vehicle"},
         {"vin", "VIN"},
         {"propulsion", "fuel"},
         {"timestamp", "time"},
         {"lon_mas", "position"},
         {"direction", "direction"},
         {"n2", "earlier positions"},
         {"occupants", "occupants"}});
    std::vector<std::string> missing;
    for (const auto& [name, word] : words) {
        if (std::ranges::count(msd.missing, name) > 0) {
            missing.emplace_back(word);
        }
    }
    return missing;
}

std::string particulars(const Session& session)
{
    const Evidence& known = session.known;
    std::string text = fmt::format("{}.", statusWords(session.status()));
    if (const auto count = known.msd ? known.msd->occupantCount() : std::nullopt) {
        text += fmt::format(" {} occupant{}.", *count, *count == 1 ? "" : "s");
    }
    if (const std::string fuel = propulsionWords(known); !fuel.empty()) {
        text += fmt::format(" Energy: {}.", fuel);
    }
    if (!known.position) {
        text += " No position.";
    } else if (!known.isTrusted) {
        text += fmt::format(" The position is {}.", trustWords(known));
    }
    for (const std::string& note : dataNotes(session)) {
        text += ' ' + note;
    }
    if (!session.nuisance.empty()) {
        text += fmt::format(" On the nuisance list: {}.", session.nuisance);
    }
    if (!session.dispatches.empty()) {
        const Dispatch& dispatch = session.dispatches.front();
        text +=
            fmt::format(" Dispatched to {} at {}Z.", dispatch.to, formatHourMinute(dispatch.at));
    }
    return text;
}

std::string adviceFor(const Session& session)
{
    if (session.test) {
        return "Nothing: it is in the service queue, and ends by itself.";
    }
    std::string advice;
    if (session.status() == Status::Ringing) {
        advice = "Take the call in the eCall panel. ";
    } else if (session.status() == Status::Dropped) {
        advice = session.known.number.empty() ? "There is no number to call back. "
                                              : "If it does not call again, call it back. ";
    }
    if (!session.doubts.empty()) {
        advice += fmt::format("Check whether it is the same as eCall {}. ",
                              session.doubts.front().session);
    }
    return advice + (session.dispatches.empty() ? "Dispatch help."
                                                : "End the session when help has arrived.");
}

Priority priorityOf(const Session& session)
{
    if (session.test) {
        return Priority::Caution;
    }
    if (session.nuisance.empty()) {
        return Priority::Distress;
    }
    // A crash sensor plays no pranks.
    return session.known.service == Service::Automatic ? Priority::Alarm : Priority::Warning;
}

} // namespace

std::string_view triggerWords(const Session& session)
{
    if (session.test) {
        return "Test call";
    }
    switch (session.known.service) {
    case Service::Automatic:
        return "Crash";
    case Service::Manual:
        return "Manual call";
    default:
        return "Emergency call";
    }
}

std::string_view statusWords(Status status)
{
    constexpr auto words = std::to_array<std::string_view>(
        {"Ringing", "Calling back", "Talking", "On hold", "Parked", "Transferring",
         "With responders", "Ended", "Dropped, waiting for the vehicle", "No call"});
    return words.at(static_cast<std::size_t>(status));
}

std::string vehicleWords(const Evidence& known)
{
    if (!known.msd) {
        return "Unknown vehicle";
    }
    const std::string_view maker = readVin(known.msd->vin, 0).maker;
    const std::string_view type = vehicleTypeWords(known.msd->vehicleType.value_or(0));
    if (maker.empty()) {
        return std::string(type.empty() ? "Unknown vehicle" : type);
    }
    return type.empty() ? std::string(maker)
                        : fmt::format("{} {}{}", maker, toLower(type.substr(0, 1)), type.substr(1));
}

std::string propulsionWords(const Evidence& known)
{
    return inProse(ofStores(known, &Store::name));
}

std::vector<std::string> hazardsOf(const Evidence& known)
{
    return ofStores(known, &Store::hazard);
}

std::string_view trustWords(const Evidence& known)
{
    if (known.isFromNetwork) {
        return "the network's estimate";
    }
    return known.isTrusted ? "trusted" : "not trusted by the vehicle";
}

std::string changeSinceDispatch(const Session& session)
{
    constexpr double leastMoveM = 450;
    if (session.dispatches.empty()) {
        return {};
    }
    const Dispatch& sent = session.dispatches.back();
    const Evidence& known = session.known;
    std::vector<std::string> changes;
    if (known.position && !sent.position) {
        changes.emplace_back("a position has come");
    } else if (known.position && localDistanceM(*sent.position, *known.position) > leastMoveM) {
        changes.push_back(fmt::format("the position has moved by {:.1f} km",
                                      localDistanceM(*sent.position, *known.position) / 1000));
    }
    const auto occupants = known.msd ? known.msd->occupantCount() : std::nullopt;
    if (sent.occupants && occupants > sent.occupants) {
        changes.push_back(
            fmt::format("there are {} occupants, not {}", *occupants, *sent.occupants));
    }
    return changes.empty() ? "" : fmt::format("Tell the responders: {}.", inProse(changes));
}

std::vector<std::string> dataNotes(const Session& session)
{
    std::vector<std::string> notes;
    if (std::string change = changeSinceDispatch(session); !change.empty()) {
        notes.push_back(std::move(change));
    }
    const auto& msd = session.known.msd;
    if (!msd) {
        const bool anyCame = std::ranges::any_of(
            session.calls, [](const Call& call) { return !call.messages.empty(); });
        notes.emplace_back(anyCame ? "The MSD cannot be read." : "No MSD has come.");
        return notes;
    }
    if (const auto missing = missingWords(*msd); !missing.empty()) {
        notes.push_back(fmt::format("The MSD was cut, and lacks the {}.", inProse(missing)));
    }
    for (const std::string& warning : msd->warnings) {
        notes.push_back(fmt::format("In the MSD, {}.", warning));
    }
    if (session.known.isDisputed) {
        notes.push_back(fmt::format(
            "The number dialled and the MSD, which says {}, disagree: it is taken as the graver.",
            msd->test == true ? "test"
                              : std::string_view(msd->automatic == true ? "automatic" : "manual")));
    }
    return notes;
}

Alert alertOf(const Session& session)
{
    return {.type = std::string(kAlertType),
            .subject = session.subject,
            .instance = std::to_string(session.id),
            .priority = priorityOf(session),
            .test = session.test,
            .title = fmt::format("eCall {}: {}, {}", session.id, toLower(triggerWords(session)),
                                 vehicleWords(session.known)),
            .text = particulars(session),
            .advice = adviceFor(session),
            .source = session.calls.empty() ? "" : session.calls.back().link,
            .position = session.known.position,
            .positionAt = session.known.positionAt};
}

} // namespace watchdeck::ecall
