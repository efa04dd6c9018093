#include "core/watch/ecall/dispatch_cap.h"

#include "core/base/language.h"
#include "core/codec/cap/message.h"
#include "core/watch/ecall/wording.h"

namespace watchdeck::ecall {

namespace {

/// EN 15722 trusts a position that is within 150 m. The other is our own allowance.
constexpr double kTrustedKm = 0.15;
constexpr double kUntrustedKm = 2;

std::string lines(const std::vector<std::string>& texts)
{
    std::string joined;
    for (const std::string& text : texts) {
        joined += (joined.empty() || text.empty() ? "" : "\n") + text;
    }
    return joined;
}

std::string numberOf(std::optional<int> value)
{
    return value ? std::to_string(*value) : "";
}

void addVehicle(cap::Message& message, const Evidence& known)
{
    if (!known.msd) {
        return;
    }
    const Msd& msd = *known.msd;
    std::string earlier;
    for (const Position& place : msd.earlierPositions()) {
        earlier += fmt::format("{}{:.6f},{:.6f}", earlier.empty() ? "" : " ", place.lat, place.lon);
    }
    message.onset = msd.time();
    message.parameters = {{"VIN", std::string(known.vin())},
                          {verbatim("Vehicle"), vehicleWords(known)},
                          {verbatim("Propulsion"), propulsionWords(known)},
                          {verbatim("Occupants"), numberOf(msd.occupantCount())},
                          {"DirectionDegrees", numberOf(msd.directionDeg())},
                          {"EarlierPositions", earlier},
                          {"MSD", known.bestHex}};
}

} // namespace

Result<std::string> capOf(const Session& session, bool isExercise)
{
    if (session.dispatches.empty()) {
        return fail("eCall {} has not been dispatched", session.id);
    }
    const StandardWords standard;
    const Dispatch& dispatch = session.dispatches.front();
    const Evidence& known = session.known;
    const bool isCrash = known.service == Service::Automatic;
    // The warnings of the MSD were worded when it was decoded, in the officer's language.
    Session english = session;
    english.known = evidenceOf(english.calls);
    std::vector<std::string> description = dataNotes(english);
    description.insert(description.begin(), {dispatch.note, dispatch.vehicle});
    cap::Message message{
        .identifier = dispatch.reference,
        .sender = dispatch.sender,
        .sent = dispatch.at,
        .addresses = {dispatch.to},
        .categories = {verbatim("Rescue"), verbatim("Transport")},
        .event = isCrash ? verbatim("Vehicle crash") : verbatim("Emergency call from a vehicle"),
        .severity = isCrash ? verbatim("Severe") : verbatim("Unknown"),
        .certainty = isCrash ? verbatim("Likely") : verbatim("Possible"),
        .senderName = dispatch.sender,
        .headline = fmt::format("eCall. {}: {}", triggerWords(session), vehicleWords(known)),
        .description = lines(description),
        .instruction = lines(hazardsOf(known))};
    if (isExercise || session.test) {
        message.status = isExercise ? verbatim("Exercise") : verbatim("Test");
    }
    if (known.dataAt > dispatch.at) {
        message.updates = {dispatch.reference, dispatch.at};
        message.sent = known.dataAt.value_or(dispatch.at);
        message.identifier += fmt::format("-{}", (message.sent - dispatch.at).count());
    }
    addVehicle(message, known);
    message.parameters.emplace_back("CallBackNumber", known.number);
    if (known.position) {
        message.area = {fmt::format("{}, {}", formatPosition(*known.position), trustWords(known)),
                        *known.position, known.isTrusted ? kTrustedKm : kUntrustedKm};
    }
    return cap::toXml(message);
}

} // namespace watchdeck::ecall
