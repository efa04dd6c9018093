#include "app/station/incident/case_stretch.h"
#include "core/base/language.h"

namespace watchdeck {

CaseStretch CaseStretch::of(const cases::Record& record, const Settings& settings)
{
    const Settings::Monitoring& periods = settings.monitoring;
    const Duration silence =
        periods.reportInterval + periods.window + periods.polls * periods.roundTrip;
    Time first = record.openedAt;
    for (const cases::Link& link : record.links) {
        first = std::min(first, link.raisedAt - (link.type == "overdue" ? silence : 0s));
    }
    const std::string& name = record.casualty.name;
    return {std::chrono::floor<std::chrono::seconds>(first - kLeadIn), record.closedAt,
            name.empty() ? say("Case {}", record.id) : say("Case {}: {}", record.id, name)};
}

} // namespace watchdeck
