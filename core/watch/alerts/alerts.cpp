#include "core/watch/alerts/alerts.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck {

namespace {

constexpr std::string_view kOverflow = "alert_overflow";

std::optional<Time> deadlineOf(const Alert& alert)
{
    return earliest(alert.expiresAt, earliest(alert.silencedUntil, alert.escalatesAt));
}

/// Cautions are counted apart, so that a flood of them crowds out nothing that sounds.
std::string quotaOf(const Alert& alert)
{
    return alert.priority == Priority::Caution ? alert.type + verbatim(" caution") : alert.type;
}

/// A beacon sends eight positions a minute, a metre or so apart. The log needs only one of them.
bool isNewPlace(const Alert& before, const Alert& after)
{
    constexpr double leastMoveM = 10;
    if (!before.position || after.position == before.position) {
        return after.position != before.position;
    }
    const auto minuteOf = [](Time time) { return std::chrono::floor<std::chrono::minutes>(time); };
    return localDistanceM(*before.position, *after.position) >= leastMoveM ||
           minuteOf(before.heardAt) != minuteOf(after.heardAt);
}

auto rankOf(const Alert& alert)
{
    int handling = 0;
    if (alert.priority == Priority::Caution) {
        handling = 3;
    } else if (alert.state == AlertState::Rectified) {
        handling = 1;
    } else if (!alert.needsAcknowledgement()) {
        handling = 2;
    }
    // A desk's own alerts have negative numbers, and nobody else can take them.
    return std::tuple(alert.priority != Priority::Distress, handling, alert.priority,
                      alert.state == AlertState::Transferred, alert.remaining != 0, !alert.skipper,
                      alert.id > 0, -std::abs(alert.id));
}

} // namespace

bool isMoreUrgent(const Alert& a, const Alert& b)
{
    return rankOf(a) < rankOf(b);
}

Alerts::Alerts(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    const auto storeAlert = [this](const auto& fact) { store(fact.alert); };
    hub.applies<AlertChanged>(storeAlert);
    hub.applies<AlertUpdated>(storeAlert);
    hub.applies<AlertEscalated>(storeAlert);
    hub.applies<AlertHeard>(storeAlert);
    hub.applies<AlertCount>([this](const AlertCount& count) { m_lastId = count.lastId; });
    hub.obeys<Acknowledge>([this](const auto& command) { return acknowledge(command); });
    hub.obeys<Silence>([this](const auto& command) { return silence(command); });
    hub.obeys<Transfer>([this](const auto& command) { return transfer(command); });
    hub.obeys<Close>([this](const auto& command) { return close(command); });
}

void Alerts::raise(Alert report)
{
    report.heardAt = m_hub.now();
    if (report.position && !report.positionAt) {
        report.positionAt = m_hub.now();
    }
    if (const Alert* before = find(report.type, report.subject, report.instance)) {
        update(*before, std::move(report));
    } else {
        raiseNew(std::move(report));
    }
}

void Alerts::renew(Alert report)
{
    const Alert* open = find(report.type, report.subject, report.instance);
    raise(std::move(report));
    if (open != nullptr) {
        Alert alert = *open;
        alert.escalation = 0;
        alert.handledBy.clear();
        activate(std::move(alert), Change::Returned);
    }
}

void Alerts::rename(AlertId id, std::string subject)
{
    if (auto alert = openAlert(id); alert && alert->subject != subject) {
        alert->subject = std::move(subject);
        m_hub.record(AlertUpdated{std::move(*alert)});
    }
}

void Alerts::raiseNew(Alert alert)
{
    if (alert.priority != Priority::Distress && !m_unlimited.contains(alert.type) &&
        m_countByType[quotaOf(alert)] >= kMaxOfOneType) {
        raise(
            {.type = std::string(kOverflow),
             .subject = alert.type,
             .priority = alert.priority == Priority::Caution ? alert.priority : Priority::Alarm,
             .title = say("Too many {} alerts", alert.type),
             .text = say("{} are open, and new ones are not listed. The latest: {}.", kMaxOfOneType,
                         alert.title),
             .advice = say("Close some, or remove their cause. Distress alerts are always listed."),
             .expiresAt = m_hub.now() + 10min});
        return;
    }
    alert.id = m_lastId + 1;
    alert.raisedAt = m_hub.now();
    activate(std::move(alert), Change::Raised);
}

void Alerts::update(const Alert& before, Alert report)
{
    report.id = before.id;
    report.raisedAt = before.raisedAt;
    if (!report.position) {
        report.position = before.position;
        report.positionAt = before.positionAt;
    }
    if (before.state == AlertState::Rectified || report.priority < before.priority) {
        activate(std::move(report), Change::Returned);
        return;
    }
    report.priority = before.priority;
    report.state = before.state;
    report.silencedUntil = before.silencedUntil;
    report.escalatesAt = before.escalatesAt;
    report.escalation = before.escalation;
    report.handledBy = before.handledBy;
    if ((report.priority == Priority::Distress && isNewPlace(before, report)) ||
        report.title != before.title || report.cancelled != before.cancelled ||
        report.remaining != before.remaining) {
        m_hub.record(AlertUpdated{std::move(report)});
    } else {
        m_hub.record(AlertHeard{std::move(report)});
    }
}

void Alerts::activate(Alert alert, Change change)
{
    const Duration wait = m_hub.settings().alerts.escalateAfter;
    if (alert.priority != Priority::Caution && !alert.patient && wait > 0s) {
        alert.escalatesAt = m_hub.now() + wait;
    }
    moveTo(AlertState::Active, std::move(alert), change);
}

void Alerts::clear(std::string_view type, std::string_view subject, std::string_view instance)
{
    if (isPresent(type, subject, instance)) {
        endCause(*find(type, subject, instance));
    }
}

void Alerts::withdraw(std::string_view type, std::string_view subject, std::string_view instance)
{
    if (const Alert* alert = find(type, subject, instance)) {
        moveTo(AlertState::Normal, *alert, Change::Ended);
    }
}

void Alerts::endCause(Alert alert)
{
    alert.expiresAt.reset();
    const auto state = alert.needsAcknowledgement() ? AlertState::Rectified : AlertState::Normal;
    moveTo(state, std::move(alert), Change::Ended);
}

void Alerts::moveTo(AlertState state, Alert alert, Change change, std::string reason)
{
    alert.state = state;
    alert.silencedUntil.reset();
    if (state == AlertState::Silenced) {
        alert.silencedUntil = m_hub.now() + m_hub.settings().alerts.silence;
    } else if (state != AlertState::Active) {
        alert.escalatesAt.reset();
    }
    m_hub.record(AlertChanged{std::move(alert), change, std::move(reason)});
}

void Alerts::escalate(Alert alert)
{
    ++alert.escalation;
    alert.escalatesAt.reset();
    if (alert.priority == Priority::Warning) {
        alert.priority = Priority::Alarm;
        alert.escalatesAt = m_hub.now() + m_hub.settings().alerts.escalateAfter;
    }
    m_hub.record(AlertEscalated{std::move(alert)});
}

Result<Alert> Alerts::openAlert(AlertId id) const
{
    if (const Alert* alert = find(id)) {
        return *alert;
    }
    return id >= 1 && id <= m_lastId ? fail("alert {} has ended", id)
                                     : fail("alert {} does not exist", id);
}

Result<void> Alerts::acknowledge(const Acknowledge& command)
{
    return openAlert(command.alert).and_then([&](Alert alert) -> Result<void> {
        if (alert.priority == Priority::Caution) {
            return fail("alert {} is a caution, which has nothing to acknowledge", alert.id);
        }
        if (alert.state != AlertState::Acknowledged) {
            const bool ended = alert.state == AlertState::Rectified;
            alert.handledBy = m_hub.operatorName();
            moveTo(ended ? AlertState::Normal : AlertState::Acknowledged, std::move(alert),
                   Change::Acknowledged);
            m_hub.publish(AlertTaken{command.alert});
        }
        return {};
    });
}

Result<void> Alerts::silence(const Silence& command)
{
    if (command.alert && find(*command.alert) == nullptr) {
        return fail(openAlert(*command.alert).error());
    }
    const auto isMeant = [&](const Alert& alert) {
        return alert.isSounding() && command.alert.value_or(alert.id) == alert.id;
    };
    for (Alert& alert : select(isMeant)) {
        moveTo(AlertState::Silenced, std::move(alert), Change::Silenced);
    }
    return {};
}

Result<void> Alerts::transfer(const Transfer& command)
{
    return openAlert(command.alert).and_then([&](Alert alert) -> Result<void> {
        if (alert.priority == Priority::Caution || alert.state == AlertState::Rectified) {
            return fail("alert {} is a caution or its cause has ended", alert.id);
        }
        if (command.to.size() > kMaxTextBytes) {
            return fail("the name is longer than {} bytes", kMaxTextBytes);
        }
        alert.handledBy = trim(command.to);
        moveTo(AlertState::Transferred, std::move(alert), Change::Transferred);
        return {};
    });
}

Result<void> Alerts::close(const Close& command)
{
    return openAlert(command.alert).and_then([&](Alert alert) -> Result<void> {
        const std::string reason(trim(command.reason));
        if (alert.selfClearing && alert.state != AlertState::Rectified) {
            return fail("alert {} ends by itself when its cause does", alert.id);
        }
        if (alert.priority == Priority::Distress && reason.empty()) {
            return fail("closing a distress alert needs a reason");
        }
        if (reason.size() > kMaxTextBytes) {
            return fail("the reason is longer than {} bytes", kMaxTextBytes);
        }
        const Alert closed = alert;
        moveTo(AlertState::Normal, std::move(alert), Change::Closed, reason);
        m_hub.publish(AlertClosed{closed});
        return {};
    });
}

const Alert* Alerts::find(std::string_view type, std::string_view subject,
                          std::string_view instance) const
{
    const auto found = m_byKey.find(std::tuple(subject, type, instance));
    return found == m_byKey.end() ? nullptr : find(found->second);
}

const Alert* Alerts::find(AlertId id) const
{
    const auto found = m_open.find(id);
    return found == m_open.end() ? nullptr : &found->second;
}

std::vector<const Alert*> Alerts::about(std::string_view subject) const
{
    std::vector<const Alert*> found;
    for (auto entry =
             m_byKey.lower_bound(std::tuple(subject, std::string_view(), std::string_view()));
         entry != m_byKey.end() && std::get<0>(entry->first) == subject; ++entry) {
        found.push_back(find(entry->second));
    }
    return found;
}

bool Alerts::isPresent(std::string_view type, std::string_view subject,
                       std::string_view instance) const
{
    const Alert* alert = find(type, subject, instance);
    return alert != nullptr && alert->state != AlertState::Rectified;
}

std::vector<Alert> Alerts::select(const std::function<bool(const Alert&)>& wanted) const
{
    std::vector<Alert> chosen;
    for (const auto& [id, alert] : m_open) {
        if (wanted(alert)) {
            chosen.push_back(alert);
        }
    }
    return chosen;
}

std::optional<Time> Alerts::nextDeadline() const
{
    return m_deadlines.empty() ? std::nullopt : std::optional(m_deadlines.begin()->first);
}

void Alerts::onDeadline()
{
    while (!m_deadlines.empty() && m_deadlines.begin()->first <= m_hub.now()) {
        const auto [due, id] = *m_deadlines.begin();
        Alert alert = m_open.at(id);
        if (alert.expiresAt == due) {
            endCause(std::move(alert));
        } else if (alert.silencedUntil == due) {
            moveTo(AlertState::Active, std::move(alert), Change::Sounding);
        } else {
            escalate(std::move(alert));
        }
    }
}

void Alerts::shiftTimes(Duration by)
{
    for (Alert& alert : select([](const Alert&) { return true; })) {
        shiftEach(by, alert.positionAt, alert.since, alert.raisedAt, alert.heardAt, alert.expiresAt,
                  alert.silencedUntil, alert.escalatesAt);
        store(alert);
    }
}

void Alerts::save(Snapshot& snapshot) const
{
    snapshot.add(AlertCount{m_lastId});
    for (const auto& [id, alert] : m_open) {
        snapshot.add(AlertChanged{alert, Change::Restored});
    }
}

void Alerts::store(const Alert& alert)
{
    m_lastId = std::max(m_lastId, alert.id);
    if (const auto old = m_open.find(alert.id); old != m_open.end()) {
        const Alert& before = old->second;
        if (const auto deadline = deadlineOf(before)) {
            m_deadlines.erase({*deadline, before.id});
        }
        m_byKey.erase({before.subject, before.type, before.instance});
        --m_countByType[quotaOf(before)];
    }
    if (alert.state == AlertState::Normal) {
        m_open.erase(alert.id);
        return;
    }
    m_open[alert.id] = alert;
    m_byKey[{alert.subject, alert.type, alert.instance}] = alert.id;
    ++m_countByType[quotaOf(alert)];
    if (const auto deadline = deadlineOf(alert)) {
        m_deadlines.emplace(*deadline, alert.id);
    }
}

} // namespace watchdeck
