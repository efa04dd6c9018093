#include "app/station/centre/centre_faults.h"

#include "app/station/journal/postgres_url.h"
#include "core/base/language.h"

namespace watchdeck {

Fault deskCutOff(const std::string& journal, const std::string& reason)
{
    return {.type = "centre",
            .subject = "database",
            .priority = Priority::Alarm,
            .title = say("This desk is cut off"),
            .text = say("{} cannot be used: {}.", nameOfJournal(journal), reason),
            .advice =
                say("No new alert is shown here, and no action is passed on. Go to the station "
                    "that has the links. This desk keeps trying by itself.")};
}

Fault nobodyLeads()
{
    return {
        .type = "centre",
        .subject = "leader",
        .priority = Priority::Alarm,
        .title = say("No station is keeping the watch"),
        .text =
            say("Nothing has come from a station that leads, or this desk cannot keep up with it."),
        .advice = say("Calls may go unheard. Go to the station that has the links, or start the "
                      "standby.")};
}

Fault tookOver(const std::string& station, const std::string& from)
{
    return {.type = "centre",
            .subject = "takeover",
            .priority = Priority::Warning,
            .title = say("Station {} has taken over", station),
            .text = say("Station {} stopped answering.", from),
            .advice = say(
                "Check that the links are up, and bring the other station back as the standby."),
            .lasts = 1h};
}

Fault sharedJournalDamaged(const std::string& journal, const std::string& reason)
{
    return {.type = "journal",
            .subject = "damage",
            .priority = Priority::Alarm,
            .title = say("The journal is damaged"),
            .text = say("{}: {}. The rest has been read.", nameOfJournal(journal), reason),
            .advice =
                say("Check that no open alert or fence is missing, and that every computer runs "
                    "the same Watchdeck. Then run \"watchdeck-cli verify\"."),
            .lasts = 24h};
}

Fault unsavedUnwritable(const std::string& path, const std::string& reason)
{
    return {.type = "centre",
            .subject = "unsaved",
            .priority = Priority::Warning,
            .title = say("Unsaved alerts are only in memory"),
            .text = say("{} cannot be written: {}.", path, reason),
            .advice = say("Do not restart this computer before the database is back.")};
}

Fault unsavedDamaged(const std::string& path)
{
    return {.type = "centre",
            .subject = "unsaved_damage",
            .priority = Priority::Alarm,
            .title = say("Unsaved alerts may be lost"),
            .text = say("Not all of {} could be read. It is kept as {}.", path, path + ".damaged"),
            .advice =
                say("Check that no alert is missing from the time when this computer was cut off."),
            .lasts = 24h};
}

Fault notSent(const std::string& link)
{
    return {.type = "centre",
            .subject = verbatim("link ") + link,
            .priority = Priority::Warning,
            .title = say("Nothing was sent on link {}", link),
            .text = say("This station is cut off from the database, and another may be leading."),
            .advice = say("Send it from the equipment itself, or again when the database is back."),
            .lasts = 10min};
}

namespace {

Fault notPassedOn(std::string subject, std::string title, const std::string& reason)
{
    return {.type = "centre",
            .subject = std::move(subject),
            .priority = Priority::Alarm,
            .title = std::move(title),
            .text = reason,
            .advice = say("Only this desk knows of it. Sign in as an officer, and enter it again."),
            .lasts = 24h};
}

} // namespace

Fault alertNotPassedOn(const std::string& title, const std::string& reason)
{
    return notPassedOn(verbatim("the alert ") + title,
                       say("The watch was not told of the alert {}", title), reason);
}

Fault beaconNotPassedOn(const std::string& reason)
{
    return notPassedOn(verbatim("a beacon in a recording"),
                       say("The watch was not told of a beacon in a recording"), reason);
}

} // namespace watchdeck
