#include "core/watch/epirb/wording.h"

#include "core/base/text.h"

namespace watchdeck::epirb {

namespace {

constexpr std::string_view kNoContact =
    "Do not contact the vessel: a call may put its crew in danger. Tell the security authority of "
    "its flag state at once.";

void addSentence(std::string& text, std::string_view sentence)
{
    if (!sentence.empty()) {
        text.append(text.empty() ? "" : " ").append(sentence).append(".");
    }
}

void addPart(std::string& text, std::string_view label, std::string_view value)
{
    if (!value.empty()) {
        text.append(text.empty() ? "" : ", ").append(label).append(value);
    }
}

std::string titleOf(const Beacon& beacon, const Vessel* vessel)
{
    const Identity& identity = beacon.identity;
    const std::string who = vessel != nullptr ? vessel->label() : identity.subject;
    const std::string type = identity.type.empty() ? "406 MHz beacon" : identity.type;
    if (identity.nature == Nature::Unread) {
        return fmt::format("{}406 MHz burst {} but not read", identity.test ? "TEST: " : "",
                           beacon.shown ? "located" : "heard");
    }
    if (identity.test) {
        return fmt::format("TEST of {} {}", type, who);
    }
    if (identity.nature == Nature::Security) {
        return fmt::format("Ship security, do not contact the vessel: {}", who);
    }
    return fmt::format("{} {}: {}", type, beacon.isCancelled() ? "cancelled" : "active", who);
}

std::string identityText(const Beacon& beacon)
{
    const Identity& identity = beacon.identity;
    std::string text =
        identity.nature == Nature::Unread ? "A burst like a beacon's" : nameOf(identity);
    addPart(text, "country ", identity.country);
    addPart(text, "MMSI ", identity.mmsi ? identity.mmsi->toString() : "");
    addPart(text, "call sign ", identity.callSign);
    addPart(text, "aircraft ", identity.aircraft);
    addPart(text, "on ", beacon.frequencyHz ? formatFrequency(*beacon.frequencyHz) : "");
    addPart(text, "emergency: ", identity.emergency);
    return text;
}

std::string vesselText(const Identity& identity, const Vessel* vessel)
{
    if (vessel == nullptr) {
        return identity.nature == Nature::Unread ? "" : "It is not in the register";
    }
    std::string text = "Vessel " + vessel->label();
    addPart(text, "", vessel->description);
    addPart(text, "of ", vessel->homePort);
    addPart(text, "on board ", identity.nature == Nature::Security ? "" : vessel->phone);
    addPart(text, "owner ", trim(vessel->owner + ' ' + vessel->ownerPhone));
    if (identity.mmsi && vessel->mmsi && identity.mmsi != vessel->mmsi) {
        addPart(text, "registered with another MMSI, ", vessel->mmsi->toString());
    }
    return text;
}

std::string placesText(const Beacon& beacon)
{
    std::string text;
    for (const Place& place : beacon.places) {
        const bool isOld = beacon.shown && beacon.shown->at.time - place.at.time > 10min;
        addSentence(text, describe(place) + (isOld ? " at " + formatIsoTime(place.at.time) : ""));
    }
    return text.empty() ? "No position yet." : text;
}

std::string_view adviceOf(const Beacon& beacon)
{
    if (beacon.identity.nature == Nature::Security) {
        return kNoContact;
    }
    if (beacon.identity.test) {
        return {};
    }
    if (beacon.identity.nature == Nature::Unread) {
        return "It may be a beacon that is too weak to read. Look for its next bursts, ask the "
               "mission control centre, and call vessels near it.";
    }
    if (beacon.isCancelled()) {
        return "Make sure with the vessel or its owner that all is well, then close the alert.";
    }
    return "Treat it as distress. Call the vessel and its owner, alert the rescue centre and "
           "vessels nearby, and listen on 121.5 MHz.";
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
    return fmt::format("{} {}", identity.type.empty() ? "Beacon" : identity.type, identity.hexId);
}

std::string_view nameOf(Place::Source source)
{
    constexpr auto names = std::to_array<std::string_view>(
        {"Confirmed", "Fused", "Computed", "DOA", "Encoded", "Doppler A", "Doppler B"});
    return names.at(static_cast<std::size_t>(source));
}

std::string describe(const Place& place)
{
    std::string text = fmt::format("{} {}", nameOf(place.source), formatPosition(place.position));
    text += place.ellipse ? " ±" + formatRange(place.ellipse->majorM) : "";
    text += place.probability ? fmt::format(" ({} %)", *place.probability) : "";
    text += place.bursts ? fmt::format(" from {} bursts", *place.bursts) : "";
    return text;
}

std::string describe(const Report& report)
{
    std::string text = report.origin == Report::Origin::Sit185 ? "message" : "burst";
    text = fmt::format("{} of {}", report.cancellation ? "cancellation" : text,
                       formatIsoTime(std::chrono::floor<std::chrono::seconds>(report.at.time)));
    addPart(text, "from ", report.source);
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
        addSentence(alert.text, identity.selfTest ? "A self-test, not a call for help"
                                                  : "A test protocol, not a call for help");
    } else if (identity.nature == Nature::Security) {
        addSentence(alert.text, "The ship is under threat: do not contact the vessel");
    }
    addSentence(alert.text, alert.cancelled ? "The beacon has sent a cancellation" : "");
    addSentence(alert.text, identityText(beacon));
    addSentence(alert.text, vesselText(identity, vessel));
    alert.text += ' ' + placesText(beacon);
    if (beacon.conflictM) {
        addSentence(alert.text, "Warning: the encoded and computed positions disagree by " +
                                    formatRange(*beacon.conflictM));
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
            .title = "Beacon positions disagree: " +
                     (vessel != nullptr ? vessel->label() : beacon.identity.subject),
            .text = fmt::format("They are {} apart. {}", formatRange(beacon.conflictM.value_or(0)),
                                placesText(beacon)),
            .advice = "Rule out neither. An encoded position may be old, and a computed one is "
                      "thrown off by a beacon that moves.",
            .patient = true};
}

} // namespace watchdeck::epirb
