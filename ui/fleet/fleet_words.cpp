#include "ui/fleet/fleet_words.h"

#include "core/base/language.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

namespace watchdeck {

QString FleetWords::state(const FleetEntry& entry)
{
    if (!entry.hasState()) {
        return entry.address.empty() ? tr("No unit") : tr("Not heard");
    }
    if (entry.standing.state == Standing::State::InPort && entry.unit->schedule.stoppedByHand) {
        return tr("Stopped");
    }
    const std::array names{tr("In port"), tr("At sea"),
                           tr("Late"),    tr("Polling %1").arg(entry.standing.polls),
                           tr("OVERDUE"), tr("DISTRESS")};
    return names.at(static_cast<std::size_t>(entry.standing.state));
}

QColor FleetWords::color(const FleetEntry& entry)
{
    constexpr std::array names{"faint", "good", "caution", "warning", "alarm", "distress"};
    return Theme::color(names.at(static_cast<std::size_t>(entry.standing.state)));
}

QString FleetWords::next(const FleetEntry& entry, Time now)
{
    const Standing& standing = entry.standing;
    if (standing.stepAt) {
        const std::array steps{tr("report in %1"), tr("poll in %1"), tr("alarm in %1")};
        const auto wait = std::chrono::ceil<std::chrono::seconds>(*standing.stepAt - now);
        return steps.at(static_cast<std::size_t>(standing.step))
            .arg(toQt(formatDuration(std::max(0s, wait))));
    }
    if (standing.state == Standing::State::Overdue && entry.unit->heardAt) {
        return tr("silent for %1").arg(TargetWords::shortAge(now - *entry.unit->heardAt));
    }
    return {};
}

QString FleetWords::stage(const Outgoing& message)
{
    const std::array names{tr("queued"), tr("taken by the gateway"), tr("fetched by the unit"),
                           tr("answered"), tr("FAILED")};
    QStringList parts{names.at(static_cast<std::size_t>(message.stage)),
                      message.attempt > 1 ? tr("try %1").arg(message.attempt) : QString(),
                      toQt(message.link),
                      message.stage == Stage::Answered ? QString() : toQt(message.detail)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString FleetWords::coarse(const CoarseFix& fix, Time now)
{
    return tr("%1\ngateway's estimate, not a fix\n± %2 km · %3 ago")
        .arg(toQt(formatPosition(fix.position)))
        .arg(fix.radiusKm)
        .arg(TargetWords::shortAge(now - fix.time));
}

QString FleetWords::interval(Duration interval)
{
    return toQt(formatDuration(interval)).remove(" 00 s").remove(verbatim(" 00 min"));
}

} // namespace watchdeck
