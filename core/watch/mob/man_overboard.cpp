#include "core/watch/mob/man_overboard.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck {

namespace {

/// A plotter may give every mark the same name. One that follows the drift moves less than this.
constexpr double kSameMarkM = 200;

/// Tells apart people who have no identity of their own.
std::string freshInstance(Time now, const Alerts& alerts)
{
    return fmt::format("{} {}", formatIsoTime(now), alerts.open().size());
}

Alert mobAlert(std::string subject)
{
    return {.type = "mob",
            .subject = std::move(subject),
            .priority = Priority::Distress,
            .title = say("Man overboard"),
            .advice =
                say("Keep the person in sight, throw a lifebuoy and turn back to the mark. Send "
                    "MAYDAY on channel 16.")};
}

} // namespace

ManOverboard::ManOverboard(Hub& hub, Alerts& alerts, const Tracks& tracks)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_tracks(tracks)
{
    hub.obeys<MarkMob>([this](const MarkMob& command) { return mark(command); });
    hub.obeys<PlaceAlert>([this](const PlaceAlert& command) { return place(command); });
    hub.listens<Received<nmea::ManOverboard>>([this](const auto& received) { receive(received); });
}

Result<void> ManOverboard::mark(const MarkMob& command)
{
    const Time now = m_hub.now();
    const auto isSamePress = [&](const Alert& alert) {
        return alert.subject == kKeySubject &&
               now - alert.since.value_or(alert.raisedAt) < kSamePress &&
               (!command.position || command.position == alert.position);
    };
    if (!m_alerts.select(isSamePress).empty()) {
        return {};
    }
    Alert alert = mobAlert(std::string(kKeySubject));
    alert.instance = freshInstance(now, m_alerts);
    alert.source = say("MOB key");
    // A mistyped position must not cost the alarm.
    const bool isMistyped = command.position && !command.position->isValid();
    if (command.position && !isMistyped) {
        alert.position = command.position;
        alert.text = say("Marked by hand.");
    } else {
        placeAtOwnShip(alert);
    }
    m_alerts.raise(std::move(alert));
    return isMistyped ? fail("the alarm is raised, but its position is outside latitude ±90 or "
                             "longitude ±180 and was not used")
                      : Result<void>{};
}

Result<void> ManOverboard::place(const PlaceAlert& command)
{
    const Alert* open = m_alerts.find(command.alert);
    if (open == nullptr || open->priority != Priority::Distress || open->position) {
        return fail("alert {} is not an open distress alert with no position", command.alert);
    }
    if (!command.position.isValid()) {
        return fail("the position is outside latitude ±90 or longitude ±180");
    }
    Alert alert = *open;
    alert.position = command.position;
    alert.text = say("Marked by hand.");
    m_alerts.raise(std::move(alert));
    return {};
}

void ManOverboard::placeAtOwnShip(Alert& alert) const
{
    const Target& own = m_tracks.ownShip();
    const Time now = m_hub.now();
    if (!own.fix) {
        alert.text = say("Own position is not known. Right-click the chart to mark the place.");
    } else if (own.isLost(now)) {
        alert.position = own.fix->position;
        alert.positionAt = own.fix->time;
        alert.text = say("Own ship's last known position, {} old at the time.",
                         formatDuration(now - own.fix->time));
    } else {
        alert.position = rounded(own.fix->reckonedTo(now));
        alert.text = say("Own ship's position at that moment.");
    }
}

void ManOverboard::receive(const Received<nmea::ManOverboard>& received)
{
    using Status = nmea::ManOverboard::Status;
    const nmea::ManOverboard& message = received.message;
    const bool isEcho = !m_hub.settings().outputs.empty() && message.id.starts_with(kOwnWaypoint);
    if (message.status == Status::NotInUse || isEcho) {
        return;
    }
    // The prefix keeps an emitter's number from being taken for an MMSI.
    Alert alert = mobAlert(message.id.starts_with("MOB") ? message.id : "MOB " + message.id);
    alert.source = received.link;
    const bool isMark = toUpper(message.id).starts_with("MOB");
    const auto same = m_alerts.select([&](const Alert& open) {
        return open.subject == alert.subject && open.priority == Priority::Distress &&
               (!isMark || !message.position || !open.position ||
                localDistanceM(*message.position, *open.position) < kSameMarkM);
    });
    const Alert* known = same.empty() ? nullptr : &same.back();
    if (known != nullptr) {
        alert.instance = known->instance;
    } else if (isMark) {
        alert.instance = freshInstance(m_hub.now(), m_alerts);
    }
    if (message.position) {
        alert.position = rounded(*message.position);
        alert.text = say("Reported on board by {}.", alert.subject);
    } else if (known == nullptr) {
        placeAtOwnShip(alert);
    } else {
        alert.text = known->text;
    }
    if (message.status == Status::Test && known == nullptr) {
        alert.instance = "test";
        alert.test = true;
        alert.priority = Priority::Caution;
        alert.title = say("TEST of {}", alert.subject);
        alert.advice.clear();
        alert.expiresAt = m_hub.now() + 30min;
    } else {
        m_alerts.clear(alert.type, alert.subject, "test");
    }
    m_alerts.raise(std::move(alert));
}

} // namespace watchdeck
