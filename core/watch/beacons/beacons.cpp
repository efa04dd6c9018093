#include "core/watch/beacons/beacons.h"

#include "core/base/language.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::string_view kTest = "test";
constexpr std::string_view kStatusType = "beacon_status";

struct BeaconWords {
    std::string_view type;
    std::string_view device;
    std::string_view title;
    std::string_view advice;
};

constexpr std::array<BeaconWords, 3> kWords{{
    {"sart", phrase("AIS-SART"), phrase("SART active"),
     phrase("A survival craft or ship is calling for help. Alert the rescue centre and vessels "
            "nearby, "
            "and listen on channel 16.")},
    {"mob", phrase("AIS MOB beacon"), phrase("Man overboard"),
     phrase("A person is in the water. Call the nearest vessels on channel 16, alert the rescue "
            "centre "
            "and keep the beacon's position before them.")},
    {"epirb", phrase("EPIRB-AIS"), phrase("EPIRB active"),
     phrase("A ship may have sunk. Alert the rescue centre and vessels nearby, and ask for the 406 "
            "MHz "
            "alert that names the ship.")},
}};

bool contains(std::string_view text, std::string_view word)
{
    return text.find(word) != std::string_view::npos;
}

/// Texts arrive padded, clipped or damaged, so `SART ACT` is enough. `DEACTIVATED` and `FACTORY`
/// must not be.
bool saysActive(std::string_view text)
{
    for (auto at = text.find("ACT"); at != std::string_view::npos; at = text.find("ACT", at + 1)) {
        const auto follows = [before = text.substr(0, at)](auto... words) {
            return (before.ends_with(words) || ...);
        };
        const bool startsWord =
            at == 0 || text[at - 1] < 'A' || text[at - 1] > 'Z' || follows("SART", "MOB", "EPIRB");
        if ((startsWord || text.substr(at).starts_with("ACTIV")) &&
            !follows("IN", "DE", "DE-", "NOT ")) {
            return true;
        }
    }
    return false;
}

bool soundsUrgent(std::string_view text)
{
    constexpr auto words =
        std::to_array<std::string_view>({"MAYDAY", "PAN PAN", "PAN-PAN", "OVERBOARD", "SINKING",
                                         "DISTRESS", "SART ACTIVE", "MOB ACTIVE", "EPIRB ACTIVE"});
    return std::ranges::any_of(words, [&](std::string_view word) { return contains(text, word); });
}

bool isText(const ais::Message& message)
{
    return message.type == 12 || message.type == 14;
}

} // namespace

Beacons::Beacons(Hub& hub, Alerts& alerts, const Tracks& tracks)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_tracks(tracks)
{
    hub.listens<Received<ais::Message>>([this](const Received<ais::Message>& received) {
        if (received.message.own) {
            return;
        }
        if (const auto kind = received.message.mmsi.beaconKind()) {
            fromBeacon(*kind, received);
        } else {
            fromOther(received);
        }
    });
}

Alert Beacons::about(const Received<ais::Message>& received, std::string_view type) const
{
    Alert alert{.type = std::string(type),
                .subject = received.message.mmsi.toString(),
                .source = received.link};
    if (const Target* target = m_tracks.find(received.message.mmsi);
        target != nullptr && target->fix) {
        alert.position = target->fix->position;
        alert.positionAt = target->fix->time;
    }
    return alert;
}

std::string Beacons::nameOf(Mmsi mmsi) const
{
    const Target* target = m_tracks.find(mmsi);
    return target != nullptr ? target->label() : mmsi.toString();
}

void Beacons::fromBeacon(BeaconKind kind, const Received<ais::Message>& received)
{
    const ais::Message& message = received.message;
    if (!message.status && !isText(message) && message.type != 18) {
        return;
    }
    const BeaconWords& words = kWords.at(static_cast<std::size_t>(kind));
    const std::string device = translated(words.device);
    Alert alert = about(received, words.type);
    const bool saysTest = message.status == ais::kStatusUndefined || contains(message.text, "TES");
    const bool isActive = message.status == ais::kStatusBeaconActive || saysActive(message.text);
    if (isText(message) && !isActive && !saysTest) {
        safetyMessage(received);
    }

    bool isTaken = false;
    m_hub.publish(BeaconCalls{message.mmsi, alert, isActive, isTaken});
    if (isTaken) {
        m_alerts.clear(alert.type, alert.subject, kTest);
        return;
    }
    // Once a beacon has called for help, nothing that it sends takes the call back.
    if (isActive || m_alerts.find(alert.type, alert.subject) != nullptr) {
        m_alerts.clear(alert.type, alert.subject, kTest);
        alert.priority = Priority::Distress;
        alert.title = fmt::format("{}: {}", translated(words.title), alert.subject);
        alert.text = alert.position ? say("{} transmitting.", device)
                                    : say("{} transmitting, with no position yet.", device);
        alert.advice = translated(words.advice);
    } else if (saysTest) {
        alert.instance = kTest;
        alert.test = true;
        alert.title = say("TEST of {} {}", device, alert.subject);
        alert.text = say("A test transmission, not a call for help.");
        alert.expiresAt = m_hub.now() + kShownFor;
    } else if (!isText(message)) {
        alert.type = kStatusType;
        alert.title = say("{} {} heard", device, alert.subject);
        alert.text = say("It says neither that it is active nor that it is being tested.");
        alert.advice = say("Call vessels near it to ask whether they need help.");
        alert.expiresAt = m_hub.now() + kShownFor;
    } else {
        return;
    }
    m_alerts.raise(std::move(alert));
}

void Beacons::fromOther(const Received<ais::Message>& received)
{
    const ais::Message& message = received.message;
    if (isText(message)) {
        safetyMessage(received);
    } else if (message.status == ais::kStatusBeaconActive) {
        Alert alert = about(received, kStatusType);
        alert.priority = Priority::Warning;
        alert.title = say("{} reports \"beacon active\"", nameOf(message.mmsi));
        alert.text = say("It sends the status of an active SART, but its MMSI is not a beacon's.");
        alert.advice = say("Call the vessel: it needs help, or its transponder is set wrongly.");
        alert.expiresAt = m_hub.now() + kShownFor;
        m_alerts.raise(std::move(alert));
    }
}

void Beacons::safetyMessage(const Received<ais::Message>& received)
{
    const ais::Message& message = received.message;
    Alert alert = about(received, "safety_message");
    alert.instance = message.text;
    alert.priority = soundsUrgent(message.text) ? Priority::Warning : Priority::Caution;
    alert.title = say("Safety message from {}", nameOf(message.mmsi));
    alert.text =
        fmt::format("{}\"{}\"", message.addressee ? say("To {}: ", nameOf(*message.addressee)) : "",
                    message.text);
    alert.expiresAt = m_hub.now() + kShownFor;
    m_alerts.raise(std::move(alert));
}

} // namespace watchdeck
