#pragma once

#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// The alarms that a computer raises about its place in a centre.
[[nodiscard]] Fault deskCutOff(const std::string& journal, const std::string& reason);
[[nodiscard]] Fault nobodyLeads();
[[nodiscard]] Fault tookOver(const std::string& station, const std::string& from);
[[nodiscard]] Fault sharedJournalDamaged(const std::string& journal, const std::string& reason);
[[nodiscard]] Fault unsavedUnwritable(const std::string& path, const std::string& reason);
[[nodiscard]] Fault unsavedDamaged(const std::string& path);
[[nodiscard]] Fault notSent(const std::string& link);
[[nodiscard]] Fault alertNotPassedOn(const std::string& title, const std::string& reason);
[[nodiscard]] Fault beaconNotPassedOn(const std::string& reason);

[[nodiscard]] inline Fault ended(Fault fault)
{
    fault.ended = true;
    return fault;
}

} // namespace watchdeck
