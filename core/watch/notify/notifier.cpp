#include "core/watch/notify/notifier.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>

namespace watchdeck {

namespace {

using Stage = Notification::Stage;

constexpr std::string_view kFailure = "notify_failed";
constexpr std::size_t kMostListed = 1000;

std::string textOf(const std::vector<Alert>& alerts)
{
    const Alert& first = alerts.front();
    // What is sent out, and its line in the log, cannot be erased with an eCall's data.
    return fmt::format(
        verbatim("{} not acknowledged since {}Z: {}{}"), toUpper(enumName(first.priority)),
        formatHourMinute(first.raisedAt), first.type.starts_with("ecall") ? "eCall" : first.title,
        alerts.size() > 1 ? fmt::format(verbatim(" (and {} more)"), alerts.size() - 1) : "");
}

} // namespace

LogLine NotificationChanged::describe() const
{
    const Notification& n = notification;
    const std::string to = n.recipientWords();
    const std::array texts{say("Notifying {}, attempt {}: {}", to, n.attempt, n.text),
                           say("Could not notify {}: {}. It is tried again", to, n.detail),
                           say("Notified {}", to), say("Gave up notifying {}: {}", to, n.detail),
                           say("Stopped notifying {}: the alert has been taken", to)};
    return {"notify", {}, texts.at(static_cast<std::size_t>(n.stage))};
}

Notifier::Notifier(Hub& hub, Alerts& alerts)
    : m_hub(hub)
    , m_alerts(alerts)
{
    using Change = AlertChanged::Change;
    hub.add(*this);
    hub.applies<AlertChanged>([this](const AlertChanged& fact) {
        const bool isRenewed = fact.change == Change::Returned;
        follow(fact.alert, isRenewed ? m_hub.now() : fact.alert.raisedAt, isRenewed);
    });
    hub.applies<AlertEscalated>(
        [this](const AlertEscalated& fact) { follow(fact.alert, fact.alert.raisedAt, false); });
    hub.applies<NotificationChanged>([this](const auto& fact) { store(fact.notification); });
    hub.applies<Told>([this](const Told& told) {
        m_lastId = told.lastId;
        m_lastAt = told.lastAt;
        m_told.insert(told.alerts.begin(), told.alerts.end());
        std::erase_if(m_waiting, [&](const auto& entry) { return m_told.contains(entry.first); });
        follow({}, {}, false);
    });
    hub.obeys<ReportNotification>([this](const auto& command) { report(command); },
                                  Issuer::Station);
}

void Notifier::follow(const Alert& alert, Time since, bool isRenewed)
{
    const Settings::Notify& settings = m_hub.settings().notify;
    if (!settings.hasWebHook && settings.numbers.empty()) {
        return;
    }
    const bool waits =
        (alert.state == AlertState::Active || alert.state == AlertState::Silenced) &&
        alert.priority <= (settings.isDistressOnly ? Priority::Distress : Priority::Alarm) &&
        !alert.test && alert.type != kFailure;
    if (!waits || isRenewed) {
        m_told.erase(alert.id);
    }
    if (!waits) {
        m_waiting.erase(alert.id);
    } else if (!m_told.contains(alert.id)) {
        m_waiting.try_emplace(alert.id, since);
    }
    m_firstWaiting.reset();
    for (const auto& [id, time] : m_waiting) {
        m_firstWaiting = earliest(m_firstWaiting, time);
    }
}

void Notifier::store(const Notification& notification)
{
    if (notification.stage == Stage::Sending || notification.stage == Stage::Waiting) {
        m_open[notification.id] = notification;
    } else {
        m_open.erase(notification.id);
    }
}

std::optional<Time> Notifier::nextDeadline() const
{
    std::optional<Time> next;
    if (m_firstWaiting) {
        next = std::max(*m_firstWaiting + m_hub.settings().notify.after,
                        m_lastAt.value_or(Time()) + kAtMostEvery);
    }
    for (const auto& [id, notification] : m_open) {
        next = earliest(next, notification.deadline);
    }
    return next;
}

void Notifier::onDeadline()
{
    for (auto [id, notification] : std::map(m_open)) {
        if (notification.deadline > m_hub.now()) {
            continue;
        }
        if (notification.stage == Stage::Sending) {
            report({id, notification.attempt, say("there was no outcome")});
        } else {
            ++notification.attempt;
            attempt(std::move(notification));
        }
    }
    if (const auto next = nextDeadline(); next && *next <= m_hub.now()) {
        announce();
    }
}

void Notifier::announce()
{
    const Settings::Notify& settings = m_hub.settings().notify;
    std::vector<Alert> due = m_alerts.select([&](const Alert& alert) {
        const auto waiting = m_waiting.find(alert.id);
        return waiting != m_waiting.end() && waiting->second + settings.after <= m_hub.now();
    });
    if (due.empty()) {
        return;
    }
    std::ranges::sort(due, isMoreUrgent);
    due.resize(std::min(due.size(), kMostListed));
    Notification notification{
        .id = m_lastId, .priority = due.front().priority, .text = textOf(due)};
    notification.position =
        due.front().type.starts_with("ecall") ? std::nullopt : due.front().position;
    std::ranges::transform(due, std::back_inserter(notification.alerts), &Alert::id);
    std::vector<std::string> recipients = settings.numbers;
    if (settings.hasWebHook) {
        recipients.emplace(recipients.begin());
    }
    m_hub.record(
        Told{m_lastId + static_cast<int>(recipients.size()), m_hub.now(), notification.alerts});
    for (const std::string& to : recipients) {
        ++notification.id;
        notification.to = to;
        notification.channel =
            to.empty() ? Notification::Channel::WebHook : Notification::Channel::Sms;
        attempt(notification);
    }
}

void Notifier::attempt(Notification notification)
{
    const bool isNeeded =
        std::ranges::any_of(notification.alerts, [&](AlertId id) { return m_told.contains(id); });
    notification.stage = isNeeded ? Stage::Sending : Stage::Needless;
    notification.deadline = m_hub.now() + kPatience;
    m_hub.record(NotificationChanged{std::move(notification)});
}

void Notifier::report(const ReportNotification& command)
{
    const auto found = m_open.find(command.id);
    if (found == m_open.end() ||
        (!command.failure.empty() &&
         (found->second.attempt != command.attempt || found->second.stage != Stage::Sending))) {
        return;
    }
    Notification notification = found->second;
    notification.detail = command.failure;
    notification.stage = notification.attempt < kMostAttempts ? Stage::Waiting : Stage::Failed;
    notification.deadline =
        m_hub.now() + std::min(kFirstWait * (1 << (notification.attempt - 1)), kLongestWait);
    if (command.failure.empty()) {
        notification.stage = Stage::Delivered;
        m_alerts.withdraw(kFailure, notification.recipient());
    } else {
        m_alerts.raise(
            {.type = std::string(kFailure),
             .subject = notification.recipient(),
             .title = say("Could not notify {}", notification.recipientWords()),
             .text =
                 say("Attempt {} of {}: {}.", notification.attempt, kMostAttempts, command.failure),
             .advice = say("Check [notify] in the configuration, and the network or modem."),
             .source = "notify",
             .expiresAt = m_hub.now() + 24h});
    }
    m_hub.record(NotificationChanged{std::move(notification)});
}

void Notifier::shiftTimes(Duration by)
{
    shiftEach(by, m_lastAt, m_firstWaiting);
    for (auto& [id, since] : m_waiting) {
        since += by;
    }
    for (auto& [id, notification] : m_open) {
        notification.deadline += by;
    }
}

void Notifier::save(Snapshot& snapshot) const
{
    if (m_lastId > 0) {
        snapshot.add(Told{m_lastId, m_lastAt, {m_told.begin(), m_told.end()}});
    }
    for (const auto& [id, notification] : m_open) {
        snapshot.add(NotificationChanged{notification});
    }
}

} // namespace watchdeck
