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
        return true;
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
    if (const auto known = alerts.select(isThisPress); !known.empty()) {
        const bool isPlaced =
            std::ranges::any_of(known, [](const Alert& open) { return open.position.has_value(); });
        return position && !isPlaced ? makeCommand(PlaceAlert{known.front().id, *position})
                                     : makeCommand(Tick{});
    }
    // An empty watch words the alert. It knows no own ship, which may have moved since.
    Watch empty{Settings{}};
    std::ignore = empty.handle({Time(), makeCommand(MarkMob{position})});
    Alert alert = empty.alerts().open().begin()->second;
    alert.instance = formatIsoTime(pressedAt);
    alert.since = alert.raisedAt = alert.heardAt = pressedAt;
    alert.positionAt = alert.position ? std::optional(pressedAt) : std::nullopt;
    return makeCommand(CarryOver{std::move(alert)});
}

} // namespace watchdeck
