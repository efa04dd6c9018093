#include "app/station/centre/centre_faults.h"

#include "app/station/journal/postgres_url.h"

namespace watchdeck {

Fault deskCutOff(const std::string& journal, const std::string& reason)
{
    return {.type = "centre",
            .subject = "database",
            .priority = Priority::Alarm,
            .title = "This desk is cut off",
            .text = fmt::format("{} cannot be used: {}.", nameOfJournal(journal), reason),
            .advice = "No new alert is shown here, and no action is passed on. Go to the station "
                      "that has the links. This desk keeps trying by itself."};
}

Fault nobodyLeads()
{
    return {.type = "centre",
            .subject = "leader",
            .priority = Priority::Alarm,
            .title = "No station is keeping the watch",
            .text =
                "Nothing has come from a station that leads, or this desk cannot keep up with it.",
            .advice = "Calls may go unheard. Go to the station that has the links, or start the "
                      "standby."};
}

Fault tookOver(const std::string& station, const std::string& from)
{
    return {.type = "centre",
            .subject = "takeover",
            .priority = Priority::Warning,
            .title = fmt::format("Station {} has taken over", station),
            .text = fmt::format("Station {} stopped answering.", from),
            .advice =
                "Check that the links are up, and bring the other station back as the standby.",
            .lasts = 1h};
}

Fault sharedJournalDamaged(const std::string& journal, const std::string& reason)
{
    return {.type = "journal",
            .subject = "damage",
            .priority = Priority::Alarm,
            .title = "The journal is damaged",
            .text = fmt::format("{}: {}. The rest has been read.", nameOfJournal(journal), reason),
            .advice = "Check that no open alert or fence is missing, and that every computer runs "
                      "the same Watchdeck. Then run \"watchdeck-cli verify\".",
            .lasts = 24h};
}

Fault notSent(const std::string& link)
{
    return {.type = "centre",
            .subject = "link " + link,
            .priority = Priority::Warning,
            .title = "Nothing was sent on link " + link,
            .text = "This station is cut off from the database, and another may be leading.",
            .advice = "Send it from the equipment itself, or again when the database is back.",
            .lasts = 10min};
}

Fault notPassedOn(const std::string& what, const std::string& reason)
{
    return {.type = "centre",
            .subject = what,
            .priority = Priority::Alarm,
            .title = "The watch was not told of " + what,
            .text = reason,
            .advice = "Only this desk knows of it. Sign in as an officer, and enter it again.",
            .lasts = 24h};
}

} // namespace watchdeck
