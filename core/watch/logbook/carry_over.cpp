#include "core/watch/logbook/carry_over.h"

#include "core/base/language.h"
#include "core/watch/ecall/session.h"
#include "core/watch/gmdss/inbox.h"
#include "core/watch/gmdss/warned_areas.h"
#include "core/watch/mob/man_overboard.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// Two stations hear one transmission within this, by their two clocks.
constexpr Duration kSameMoment = 5s;

/// Each station numbers these for itself, so equal numbers at two stations mean nothing.
bool isCounted(const Alert& alert)
{
    return alert.type == ecall::kAlertType || alert.type == gmdss::Inbox::kAlertType ||
           alert.type == gmdss::kWarnedAreaType ||
           (alert.type == "sart" && alert.subject == "radar");
}

/// The open alert about the same thing. If there is none, it gives the carried one a key that
/// nothing here has, or will come to have by counting.
const Alert* findOrSetApart(const Alerts& alerts, Alert& carried)
{
    const Alert* open = alerts.find(carried.type, carried.subject, carried.instance);
    if (isCounted(carried)) {
        if (open != nullptr && open->raisedAt == carried.raisedAt) {
            return open;
        }
        for (const Alert* other : alerts.about(carried.subject)) {
            // Two cars can read alike; two broadcasts that do are one.
            if (carried.type != ecall::kAlertType && other->type == carried.type &&
                other->text.ends_with(carried.text) && other->position == carried.position) {
                return other;
            }
        }
        if (carried.instance.find('@') == std::string::npos) {
            carried.instance += '@' + formatIsoTime(carried.raisedAt);
        }
    } else {
        // Equal instances in two places may be two casualties.
        while (open != nullptr && !carried.instance.empty() && open->position && carried.position &&
               open->position != carried.position) {
            carried.instance += fmt::format(verbatim(" carried {}"), carried.id);
            open = alerts.find(carried.type, carried.subject, carried.instance);
        }
    }
    return alerts.find(carried.type, carried.subject, carried.instance);
}

/// Once, however often it is carried.
void sayWhence(Alert& carried)
{
    const auto words = [](std::string_view time, std::string_view text) {
        return say("Raised at {} by a station that was cut off. {}", time, text);
    };
    const std::string blank = words("\n", "");
    if (carried.text.find(blank.substr(blank.find('\n') + 1)) == std::string::npos) {
        carried.text = words(formatIsoTime(carried.raisedAt), carried.text);
    }
}

/// The open alert takes what the other station heard later, and sounds again if that was a new
/// call.
void mergeInto(Alert known, Alert carried, Alerts& alerts)
{
    const bool isNewCall = known.heardAt + kSameMoment < carried.heardAt;
    const bool isMoved = carried.position && carried.position != known.position &&
                         (!known.position || known.positionAt < carried.positionAt);
    if (isMoved) {
        known.position = carried.position;
        known.positionAt = carried.positionAt;
    }
    const bool hasLastWord = known.heardAt < carried.heardAt || carried.subject == kKeySubject;
    if ((isNewCall || isMoved) && hasLastWord && carried.priority <= known.priority) {
        sayWhence(carried);
        known.title = carried.title;
        known.text = carried.text;
        known.advice = carried.advice;
        known.cancelled = carried.cancelled;
    }
    if (isNewCall && !known.needsAcknowledgement()) {
        alerts.renew(std::move(known));
    } else if (isNewCall || isMoved) {
        alerts.raise(std::move(known));
    }
}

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
    const Alert* open = findOrSetApart(alerts, carried);
    if (open != nullptr) {
        mergeInto(*open, std::move(carried), alerts);
        return;
    }
    sayWhence(carried);
    if (carried.subject == kKeySubject) {
        // Else a press just after its arrival would be taken for the same one.
        carried.since = carried.since.value_or(carried.raisedAt);
    }
    // Nothing here may ever see its cause end, so an officer closes it.
    carried.selfClearing = carried.patient = false;
    carried.expiresAt = carried.escalatesAt = std::nullopt;
    carried.group.reset();
    carried.escalation = 0;
    carried.handledBy.clear();
    alerts.raise(std::move(carried));
}

} // namespace watchdeck
