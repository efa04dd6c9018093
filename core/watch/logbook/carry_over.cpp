#include "core/watch/logbook/carry_over.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// Two stations hear one transmission within this, by their two clocks.
constexpr Duration kSameMoment = 5s;

} // namespace

bool isWorthCarrying(const Alert& alert)
{
    constexpr auto kFoundAnew =
        std::to_array<std::string_view>({"overdue", "link_down", "send_failed", "case_timer"});
    return alert.priority == Priority::Distress ||
           (alert.priority != Priority::Caution && alert.source != "station" &&
            std::ranges::count(kFoundAnew, alert.type) == 0);
}

void adopt(Alerts& alerts, Alert carried)
{
    const Alert* open = alerts.find(carried.type, carried.subject, carried.instance);
    // Each station counts its own instances, so equal ones in two places may be two casualties.
    if (open != nullptr && !carried.instance.empty() && open->position != carried.position) {
        carried.instance += fmt::format(verbatim(" carried {}"), carried.id);
        open = alerts.find(carried.type, carried.subject, carried.instance);
    }
    if (open != nullptr) {
        if (!open->needsAcknowledgement() && open->heardAt + kSameMoment < carried.heardAt) {
            alerts.renew(*open);
        }
        return;
    }
    carried.text = say("Raised at {} by a station that was cut off. {}",
                       formatIsoTime(carried.raisedAt), carried.text);
    // Nothing here may ever see its cause end, so an officer closes it.
    carried.selfClearing = carried.patient = false;
    carried.expiresAt = carried.escalatesAt = std::nullopt;
    carried.group.reset();
    carried.escalation = 0;
    carried.handledBy.clear();
    alerts.raise(std::move(carried));
}

} // namespace watchdeck
