#include "core/watch/epirb/wording.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/beacon406/message.h"

namespace watchdeck::epirb {

namespace {

constexpr std::string_view kNoContact = phrase(
    "Do not contact the vessel: a call may put its crew in danger. Tell the security authority of "
    "its flag state at once.");

void addSentence(std::string& text, std::string_view sentence)
{
    if (!sentence.empty()) {
        text.append(text.empty() ? "" : " ").append(sentence).append(".");
    }
}

/// `format` is a phrase with one place, for `value`.
void addPart(std::string& text, const char* format, std::string_view value)
{
    if (!value.empty()) {
        text += formatTranslated(format, fmt::make_format_args(value));
    }
}

std::string titleOf(const Beacon& beacon, const Vessel* vessel)
{
    const Identity& identity = beacon.identity;
    const std::string who = vessel != nullptr ? vessel->label() : identity.subject;
    const std::string type =
        identity.type.empty() ? say("406 MHz beacon") : translated(identity.type);
    if (identity.nature == Nature::Unread) {
        const std::string title = beacon.shown ? say("406 MHz burst located but not read")
                                               : say("406 MHz burst heard but not read");
        return identity.test ? say("TEST: {}", title) : title;
    }
    if (identity.test) {
        return say("TEST of {} {}", type, who);
    }
    if (identity.nature == Nature::Security) {
        return say("Ship security, do not contact the vessel: {}", who);
    }
    return beacon.isCancelled() ? say("{} cancelled: {}", type, who)
                                : say("{} active: {}", type, who);
}

std::string identityText(const Beacon& beacon)
{
    const Identity& identity = beacon.identity;
    std::string text =
        identity.nature == Nature::Unread ? say("A burst like a beacon's") : nameOf(identity);
    addPart(text, phrase(", country {}"), identity.country);
    addPart(text, ", MMSI {}", identity.mmsi ? identity.mmsi->toString() : "");
    addPart(text, phrase(", call sign {}"), identity.callSign);
    addPart(text, phrase(", aircraft {}"), identity.aircraft);
    addPart(text, phrase(", on {}"),
            beacon.frequencyHz ? formatFrequency(*beacon.frequencyHz) : "");
    addPart(text, phrase(", emergency: {}"), beacon406::natureWords(identity.emergency));
    return text;
}

std::string vesselText(const Identity& identity, const Vessel* vessel)
{
    if (vessel == nullptr) {
        return identity.nature == Nature::Unread ? "" : say("It is not in the register");
    }
    std::string text = say("Vessel {}", vessel->label());
    addPart(text, ", {}", vessel->description);
    addPart(text, phrase(", of {}"), vessel->homePort);
    addPart(text, phrase(", on board {}"),
            identity.nature == Nature::Security ? "" : vessel->phone);
    addPart(text, phrase(", owner {}"), trim(vessel->owner + ' ' + vessel->ownerPhone));
    if (identity.mmsi && vessel->mmsi && identity.mmsi != vessel->mmsi) {
        addPart(text, phrase(", registered with another MMSI, {}"), vessel->mmsi->toString());
    }
    return text;
}

std::string placesText(const Beacon& beacon)
{
    std::string text;
    for (const Place& place : beacon.places) {
        const bool isOld = beacon.shown && beacon.shown->at.time - place.at.time > 10min;
        // `{:s}` keeps this "at" of a time apart from that of a place in the catalogues.
        addSentence(text,
                    describe(place) + (isOld ? say(" at {:s}", formatIsoTime(place.at.time)) : ""));
    }
    return text.empty() ? say("No position yet.") : text;
}

std::string adviceOf(const Beacon& beacon)
{
    if (beacon.identity.nature == Nature::Security) {
        return translated(kNoContact);
    }
    if (beacon.identity.test) {
        return {};
    }
    if (beacon.identity.nature == Nature::Unread) {
        return say("It may be a beacon that is too weak to read. Look for its next bursts, ask the "
                   "mission control centre, and call vessels near it.");
    }
    if (beacon.isCancelled()) {
        return say(
            "Make sure with the vessel or its owner that all is well, then close the alert.");
    }
    return say("Treat it as distress. Call the vessel and its owner, alert the rescue centre and "
               "vessels nearby, and listen on 121.5 MHz.");
}

} // namespace

std::string formatFrequency(double hertz)
{
    return fmt::format("{:.4f} MHz", hertz / 1e6);
}

std::string nameOf(const Identity& identity)
{
    if (identity.hexId.empty()) {
        return identity.subject;
    }
    return fmt::format("{} {}", identity.type.empty() ? say("Beacon") : translated(identity.type),
                       identity.hexId);
}

std::string nameOf(Place::Source source)
{
    constexpr auto names = std::to_array<std::string_view>(
        {phrase("Confirmed"), phrase("Fused"), phrase("Computed"), "DOA", phrase("Encoded"),
         phrase("Doppler A"), phrase("Doppler B")});
    return translated(names.at(static_cast<std::size_t>(source)));
}

std::string describe(const Place& place)
{
    std::string text = fmt::format("{} {}", nameOf(place.source), formatPosition(place.position));
    text += place.ellipse ? " ±" + formatRange(place.ellipse->majorM) : "";
    text += place.probability ? fmt::format(" ({} %)", *place.probability) : "";
    text += place.bursts ? say(" from {} bursts", *place.bursts) : "";
    return text;
}

std::string describe(const Report& report)
{
    const std::string time =
        formatIsoTime(std::chrono::floor<std::chrono::seconds>(report.at.time));
    std::string text = report.origin == Report::Origin::Sit185 ? say("message of {}", time)
                                                               : say("burst of {}", time);
    if (report.cancellation) {
        text = say("cancellation of {}", time);
    }
    addPart(text, phrase(", from {}"), report.source);
    text += '.';
    addSentence(text, report.note);
    for (const Place& place : report.places) {
        addSentence(text, describe(place));
    }
    return text;
}

Alert alertKeyOf(const Identity& identity)
{
    return {.type = "epirb", .subject = identity.subject, .instance = identity.test ? "test" : ""};
}

Alert wordAlert(const Beacon& beacon, const Vessel* vessel)
{
    const Identity& identity = beacon.identity;
    Alert alert = alertKeyOf(identity);
    alert.test = identity.test;
    if (!identity.test && identity.nature != Nature::Unread) {
        alert.priority = Priority::Distress;
    } else if (!identity.test && beacon.shown) {
        alert.priority = Priority::Warning;
    }
    alert.cancelled = beacon.isCancelled();
    alert.title = titleOf(beacon, vessel);
    alert.advice = adviceOf(beacon);
    if (identity.test) {
        addSentence(alert.text, identity.selfTest ? say("A self-test, not a call for help")
                                                  : say("A test protocol, not a call for help"));
    } else if (identity.nature == Nature::Security) {
        addSentence(alert.text, say("The ship is under threat: do not contact the vessel"));
    }
    addSentence(alert.text, alert.cancelled ? say("The beacon has sent a cancellation") : "");
    addSentence(alert.text, identityText(beacon));
    addSentence(alert.text, vesselText(identity, vessel));
    alert.text += ' ' + placesText(beacon);
    if (beacon.conflictM) {
        addSentence(alert.text, say("Warning: the encoded and computed positions disagree by {}",
                                    formatRange(*beacon.conflictM)));
    }
    if (!beacon.history.empty()) {
        addSentence(alert.text, beacon.history.back().note);
        alert.source = beacon.history.back().source;
    }
    if (beacon.shown) {
        alert.position = beacon.shown->position;
        alert.positionAt = beacon.shown->at.time;
    }
    return alert;
}

Alert wordConflict(const Beacon& beacon, const Vessel* vessel)
{
    return {.type = std::string(kConflictType),
            .subject = beacon.identity.subject,
            .priority = Priority::Warning,
            .title = say("Beacon positions disagree: {}",
                         vessel != nullptr ? vessel->label() : beacon.identity.subject),
            .text = say("They are {} apart. {}", formatRange(beacon.conflictM.value_or(0)),
                        placesText(beacon)),
            .advice = say("Rule out neither. An encoded position may be old, and a computed one is "
                          "thrown off by a beacon that moves."),
            .patient = true};
}

} // namespace watchdeck::epirb
