#pragma once

#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

/// The alarms that the journal raises about itself.
[[nodiscard]] Fault journalUnwritable(const std::string& path, const std::string& reason);
[[nodiscard]] Fault journalWritable();
[[nodiscard]] Fault journalDamaged(const std::string& path, const std::string& reason,
                                   const std::string& keptAs);

} // namespace watchdeck
