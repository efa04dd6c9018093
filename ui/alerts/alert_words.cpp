#include "ui/alerts/alert_words.h"

#include "core/base/fields.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

namespace {

QString countdown(Time to, Time now)
{
    return toQt(formatDuration(std::chrono::ceil<std::chrono::seconds>(to - now)));
}

} // namespace

QString AlertWords::priority(const Alert& alert)
{
    const std::array names{tr("Distress"), tr("Alarm"), tr("Warning"), tr("Caution")};
    return alert.test ? tr("Test") : names.at(static_cast<std::size_t>(alert.priority));
}

QString AlertWords::state(const Alert& alert, Time now)
{
    const QString who = toQt(alert.handledBy);
    switch (alert.state) {
    case AlertState::Active:
        return alert.priority == Priority::Caution ? QString() : tr("not acknowledged");
    case AlertState::Silenced:
        return tr("silenced for %1").arg(countdown(alert.silencedUntil.value_or(now), now));
    case AlertState::Acknowledged:
        return who.isEmpty() ? tr("acknowledged") : tr("acknowledged by %1").arg(who);
    case AlertState::Rectified:
        return tr("cause has ended");
    case AlertState::Transferred:
        return who.isEmpty() ? tr("transferred") : tr("transferred to %1").arg(who);
    case AlertState::Normal:
        break;
    }
    return tr("ended");
}

QString AlertWords::escalation(const Alert& alert, Time now)
{
    if (alert.escalatesAt) {
        return tr("escalates in %1").arg(countdown(*alert.escalatesAt, now));
    }
    return alert.isEscalated() ? tr("ESCALATED") : QString();
}

QString AlertWords::title(const Alert& alert)
{
    return alert.state == AlertState::Rectified ? tr("Ended: %1").arg(toQt(alert.title))
                                                : toQt(alert.title);
}

QString AlertWords::shortTitle(const Alert& alert)
{
    QString whole = title(alert);
    const QString person = toQt(alert.person);
    const qsizetype colon = whole.indexOf(": ");
    if (person.isEmpty() || colon < 0 || alert.state == AlertState::Rectified) {
        return whole;
    }
    QString rest = whole.mid(colon + 2);
    if (const qsizetype at = rest.indexOf(", " + person); at >= 0) {
        rest = person + ", " + rest.remove(at, person.size() + 2);
    }
    return (alert.type == "mob" && !alert.test ? tr("MOB") : whole.left(colon)) + ": " + rest;
}

QString AlertWords::summary(const Alert& alert, Time now, bool unsaved, bool brief)
{
    const QString climbing = escalation(alert, now);
    QStringList parts{unsaved ? tr("NOT SAVED") : QString(),
                      brief ? QString() : priority(alert),
                      alert.cancelled ? tr("cancelled by vessel") : QString(),
                      brief && (unsaved || alert.state == AlertState::Silenced)
                          ? QString()
                          : toQt(formatDuration(now - alert.raisedAt)),
                      alert.state == AlertState::Silenced ? tr("silenced") : QString(),
                      climbing.isEmpty() ? state(alert, now) : climbing};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QColor AlertWords::color(const Alert& alert)
{
    return alert.test ? Theme::color("good") : Theme::color(alert.priority);
}

QString AlertWords::icon(const Alert& alert)
{
    return "priority-" + toQt(enumName(alert.priority));
}

} // namespace watchdeck
