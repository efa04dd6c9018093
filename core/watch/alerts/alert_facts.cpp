#include "core/watch/alerts/alert_facts.h"

#include "core/base/text.h"

namespace watchdeck {

namespace {

LogLine lineAbout(const Alert& alert, std::string_view what, std::string_view more = {})
{
    return {
        "alert", alert.subject,
        fmt::format("#{} {}: {}{}{}", alert.id, what, alert.title, more.empty() ? "" : ". ", more)};
}

std::string particulars(const Alert& alert)
{
    return alert.position ? fmt::format("{} At {}.", alert.text, formatPosition(*alert.position))
                          : alert.text;
}

} // namespace

LogLine AlertChanged::describe() const
{
    switch (change) {
    case Change::Raised:
        return lineAbout(alert, toUpper(enumName(alert.priority)), particulars(alert));
    case Change::Returned:
        return lineAbout(alert, "active again", particulars(alert));
    case Change::Sounding:
        return lineAbout(alert, "sounding again");
    case Change::Transferred:
        return lineAbout(alert, alert.handledBy.empty() ? "transferred"
                                                        : "transferred to " + alert.handledBy);
    case Change::Ended:
        return lineAbout(alert, "cause ended");
    default:
        return lineAbout(alert, enumName(change), reason.empty() ? "" : "Reason: " + reason);
    }
}

LogLine AlertUpdated::describe() const
{
    const bool isPlaced =
        alert.priority == Priority::Distress && alert.position && !alert.cancelled;
    return isPlaced ? lineAbout(alert, "now at " + formatPosition(*alert.position))
                    : lineAbout(alert, "updated", particulars(alert));
}

LogLine AlertEscalated::describe() const
{
    return lineAbout(alert, "escalated",
                     fmt::format("Not acknowledged; now {}{}.",
                                 alert.escalatesAt ? "an " : "a continuous ",
                                 enumName(alert.priority == Priority::Distress ? Priority::Alarm
                                                                               : alert.priority)));
}

} // namespace watchdeck
