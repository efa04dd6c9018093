#include "app/station/journal/journal_faults.h"

#include "app/station/journal/postgres_url.h"
#include "core/base/language.h"

namespace watchdeck {

Fault journalUnwritable(const std::string& path, const std::string& reason)
{
    if (isDatabaseUrl(path)) {
        return {.type = "journal",
                .subject = "storage",
                .priority = Priority::Alarm,
                .title = say("The station is cut off from the database"),
                .text = say("{} cannot be written: {}.", nameOfJournal(path), reason),
                .advice =
                    say("It still hears, alarms and notifies, but no other desk sees that, and "
                        "it sends nothing to vessels. Do not restart it. Mend the database or "
                        "the network, and what is waiting is saved by itself.")};
    }
    return {.type = "journal",
            .subject = "storage",
            .priority = Priority::Alarm,
            .title = say("The journal is not being saved"),
            .text = say("{} cannot be written: {}.", path, reason),
            .advice = say("The watch goes on in memory: do not restart it. Free space or mend the "
                          "disk, and what is waiting is saved by itself.")};
}

Fault journalWritable()
{
    Fault fault = journalUnwritable({}, {});
    return {.type = std::move(fault.type), .subject = std::move(fault.subject), .ended = true};
}

Fault journalDamaged(const std::string& path, const std::string& reason, const std::string& keptAs)
{
    return {.type = "journal",
            .subject = "damage",
            .priority = Priority::Alarm,
            .title = say("The journal was damaged"),
            .text = keptAs.empty()
                        ? say("{} is gone ({}). A new one has begun with the "
                              "present state of the watch.",
                              path, reason)
                        : say("{} is corrupt ({}). It is kept as {}, and a new one has begun with "
                              "all that could be read.",
                              path, reason, keptAs),
            .advice =
                say("Check that no open alert or fence is missing, and have the disk examined."),
            .lasts = 24h};
}

} // namespace watchdeck
