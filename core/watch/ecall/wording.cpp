#include "core/watch/ecall/wording.h"

#include "core/base/language.h"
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
    {5, phrase("hydrogen"), phrase("Hydrogen under high pressure: its flame is invisible")},
    {2, phrase("CNG"), phrase("Compressed natural gas: jet fire or a burst tank")},
    {3, phrase("LPG"), phrase("LPG: the gas is heavier than air, and the tank can explode")},
    {4, phrase("electric"), phrase("High-voltage battery: shock, and fire that can start late")},
    {0, phrase("petrol"), phrase("Petrol: fire")},
    {1, phrase("diesel"), phrase("Diesel: spill and fire")},
    {6, phrase("other"), phrase("An energy store of another kind")},
});

std::vector<std::string> ofStores(const Evidence& known, std::string_view Store::* member)
{
    const unsigned stores = known.msd ? known.msd->propulsion.value_or(0) : 0;
    std::vector<std::string> words;
    for (const Store& store : kStores) {
        if ((stores >> store.bit & 1U) != 0) {
            words.push_back(translated(store.*member));
        }
    }
    return words;
}

std::string inProse(const std::vector<std::string>& items)
{
    std::string text;
    for (const std::string& item : items) {
        if (!text.empty()) {
            text += &item == &items.back() ? say(" and ") : ", ";
        }
        text += item;
    }
    return text;
}

std::vector<std::string> missingWords(const Msd& msd)
{
    constexpr auto words = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"vehicle_type", phrase("type of vehicle")},
         {"vin", "VIN"},
         {"propulsion", phrase("fuel")},
         {"timestamp", phrase("time")},
         {"lon_mas", phrase("position")},
         {"direction", phrase("direction")},
         {"n2", phrase("earlier positions")},
         {"occupants", phrase("occupants")}});
    std::vector<std::string> missing;
    for (const auto& [name, word] : words) {
        if (std::ranges::count(msd.missing, name) > 0) {
            missing.push_back(translated(word));
        }
    }
    return missing;
}

std::string particulars(const Session& session)
{
    const Evidence& known = session.known;
    std::string text = fmt::format("{}.", statusWords(session.status()));
    if (const auto count = known.msd ? known.msd->occupantCount() : std::nullopt) {
        text += *count == 1 ? say(" 1 occupant.") : say(" {} occupants.", *count);
    }
    if (const std::string fuel = propulsionWords(known); !fuel.empty()) {
        text += say(" Energy: {}.", fuel);
    }
    if (!known.position) {
        text += say(" No position.");
    } else if (!known.isTrusted) {
        text += say(" The position is {}.", trustWords(known));
    }
    for (const std::string& note : dataNotes(session)) {
        text += ' ' + note;
    }
    if (!session.nuisance.empty()) {
        text += say(" On the nuisance list: {}.", session.nuisance);
    }
    if (!session.dispatches.empty()) {
        const Dispatch& dispatch = session.dispatches.front();
        text += say(" Dispatched to {} at {}Z.", dispatch.to, formatHourMinute(dispatch.at));
    }
    return text;
}

std::string adviceFor(const Session& session)
{
    if (session.test) {
        return say("Nothing: it is in the service queue, and ends by itself.");
    }
    std::string advice;
    if (session.status() == Status::Ringing) {
        advice = say("Take the call in the eCall panel. ");
    } else if (session.status() == Status::Dropped) {
        advice = session.known.number.empty() ? say("There is no number to call back. ")
                                              : say("If it does not call again, call it back. ");
    }
    if (!session.doubts.empty()) {
        advice += say("Check whether it is the same as eCall {}. ", session.doubts.front().session);
    }
    return advice + (session.dispatches.empty() ? say("Dispatch help.")
                                                : say("End the session when help has arrived."));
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

std::string triggerWords(const Session& session)
{
    if (session.test) {
        return say("Test call");
    }
    switch (session.known.service) {
    case Service::Automatic:
        return say("Crash");
    case Service::Manual:
        return say("Manual call");
    default:
        return say("Emergency call");
    }
}

std::string statusWords(Status status)
{
    constexpr auto words = std::to_array<std::string_view>(
        {phrase("Ringing"), phrase("Calling back"), phrase("Talking"), phrase("On hold"),
         phrase("Parked"), phrase("Transferring"), phrase("With responders"), phrase("Ended"),
         phrase("Dropped, waiting for the vehicle"), phrase("No call")});
    return translated(words.at(static_cast<std::size_t>(status)));
}

std::string vehicleWords(const Evidence& known)
{
    if (!known.msd) {
        return say("Unknown vehicle");
    }
    const std::string maker = translated(readVin(known.msd->vin, 0).maker);
    const std::string type = translated(vehicleTypeWords(known.msd->vehicleType.value_or(0)));
    if (maker.empty()) {
        return type.empty() ? say("Unknown vehicle") : type;
    }
    return type.empty() ? maker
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

std::string trustWords(const Evidence& known)
{
    if (known.isFromNetwork) {
        return say("the network's estimate");
    }
    return known.isTrusted ? say("trusted") : say("not trusted by the vehicle");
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
        changes.emplace_back(say("a position has come"));
    } else if (known.position && localDistanceM(*sent.position, *known.position) > leastMoveM) {
        changes.push_back(say("the position has moved by {:.1f} km",
                              localDistanceM(*sent.position, *known.position) / 1000));
    }
    const auto occupants = known.msd ? known.msd->occupantCount() : std::nullopt;
    if (sent.occupants && occupants > sent.occupants) {
        changes.push_back(say("there are {} occupants, not {}", *occupants, *sent.occupants));
    }
    return changes.empty() ? "" : say("Tell the responders: {}.", inProse(changes));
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
        notes.emplace_back(anyCame ? say("The MSD cannot be read.") : say("No MSD has come."));
        return notes;
    }
    if (const auto missing = missingWords(*msd); !missing.empty()) {
        notes.push_back(say("The MSD was cut, and lacks the {}.", inProse(missing)));
    }
    for (const std::string& warning : msd->warnings) {
        notes.push_back(say("In the MSD, {}.", warning));
    }
    if (session.known.isDisputed) {
        const std::string trigger = msd->automatic == true ? say("automatic") : say("manual");
        notes.push_back(say(
            "The number dialled and the MSD, which says {}, disagree: it is taken as the graver.",
            msd->test == true ? say("test") : trigger));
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
