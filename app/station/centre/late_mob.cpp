#include "app/station/centre/late_mob.h"

#include "app/station/centre/messenger.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/carry_over.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck {

namespace {

bool isKnownAs(const LateMob& press, const Alert& open)
{
    if (open.since == press.pressedAt) {
        // Two desks may press in one millisecond.
        return !press.position || !open.position || press.position == open.position;
    }
    if (press.position && press.position != open.position &&
        (open.position || !press.isUnconfirmed)) {
        return false;
    }
    const Duration after = open.since.value_or(open.raisedAt) - press.pressedAt;
    return abs(after) < ManOverboard::kSamePress ||
           (press.isUnconfirmed && !open.since && after > 0s && after < Messenger::kPatience);
}

} // namespace

std::optional<LateMob> LateMob::of(const Command& command)
{
    if (command.name != kName) {
        return std::nullopt;
    }
    const auto press = fromJson<LateMob>(command.arguments);
    return press ? std::optional(*press) : std::nullopt;
}

Command LateMob::toldTo(const Alerts& alerts) const
{
    const auto isThisPress = [this](const Alert& open) {
        // A negative number is this computer's own copy, which ends as it begins to decide.
        return open.id > 0 && open.subject == kKeySubject && isKnownAs(*this, open);
    };
    const std::vector<Alert> known = alerts.select(isThisPress);
    const auto isPlaced = [](const Alert& open) { return open.position.has_value(); };
    if (!known.empty() && (!position || std::ranges::any_of(known, isPlaced))) {
        return makeCommand(Tick{});
    }
    // An empty watch words the alert. It knows no own ship, which may have moved since.
    Watch empty{Settings{}};
    std::ignore = empty.handle({Time(), makeCommand(MarkMob{position})});
    Alert alert = empty.alerts().open().begin()->second;
    const auto distance = [this](const Alert& open) {
        return abs(open.since.value_or(open.raisedAt) - pressedAt);
    };
    alert.instance =
        known.empty() ? formatIsoTime(pressedAt) : std::ranges::min(known, {}, distance).instance;
    alert.since = alert.raisedAt = alert.heardAt = pressedAt;
    alert.positionAt = alert.position ? std::optional(pressedAt) : std::nullopt;
    return makeCommand(CarryOver{std::move(alert)});
}

} // namespace watchdeck
