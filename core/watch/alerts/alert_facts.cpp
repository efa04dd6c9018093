#include "core/watch/alerts/alert_facts.h"

#include "core/base/language.h"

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
    return alert.position ? say("{} At {}.", alert.text, formatPosition(*alert.position))
                          : alert.text;
}

std::string headingOf(Priority priority)
{
    constexpr std::array kHeadings{phrase("DISTRESS"), phrase("ALARM"), phrase("WARNING"),
                                   phrase("CAUTION")};
    return translated(kHeadings.at(static_cast<std::size_t>(priority)));
}

std::string wordsFor(AlertChanged::Change change)
{
    constexpr std::array kWords{
        phrase("raised"),         phrase("active again"), phrase("silenced"),
        phrase("sounding again"), phrase("acknowledged"), phrase("transferred"),
        phrase("cause ended"),    phrase("closed"),       phrase("restored")};
    static_assert(kWords.size() == enumNames(AlertChanged::Change{}).size());
    return translated(kWords.at(static_cast<std::size_t>(change)));
}

} // namespace

LogLine AlertChanged::describe() const
{
    switch (change) {
    case Change::Raised:
        return lineAbout(alert, headingOf(alert.priority), particulars(alert));
    case Change::Returned:
        return lineAbout(alert, wordsFor(change), particulars(alert));
    case Change::Transferred:
        return lineAbout(alert, alert.handledBy.empty()
                                    ? wordsFor(change)
                                    : say("transferred to {}", alert.handledBy));
    case Change::Sounding:
    case Change::Ended:
        return lineAbout(alert, wordsFor(change));
    default:
        return lineAbout(alert, wordsFor(change), reason.empty() ? "" : say("Reason: {}", reason));
    }
}

LogLine AlertUpdated::describe() const
{
    const bool isPlaced =
        alert.priority == Priority::Distress && alert.position && !alert.cancelled;
    return isPlaced ? lineAbout(alert, say("now at {}", formatPosition(*alert.position)))
                    : lineAbout(alert, say("updated"), particulars(alert));
}

LogLine AlertEscalated::describe() const
{
    return lineAbout(alert, say("escalated"),
                     alert.escalatesAt ? say("Not acknowledged; now an alarm.")
                                       : say("Not acknowledged; now a continuous alarm."));
}

} // namespace watchdeck
