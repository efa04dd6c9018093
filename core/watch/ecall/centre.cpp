#include "core/watch/ecall/centre.h"
#include "core/base/language.h"

namespace watchdeck::ecall {

Centre::Centre(Hub& hub, Alerts& alerts, const Ecalls& ecalls)
    : m_hub(hub)
    , m_ecalls(ecalls)
    , m_keeper(hub, alerts, ecalls)
    , m_intake(hub, alerts, m_keeper)
    , m_control(hub, m_keeper)
    , m_casework(hub, m_keeper, m_intake)
{
    hub.add(*this);
    // Acknowledging does not answer a caller, so the call rings again.
    hub.listens<AlertTaken>([this, &alerts](const AlertTaken& taken) {
        const Session* session = sessionOf(alerts.find(taken.id));
        if (session != nullptr && session->status() != Status::Dialling) {
            m_keeper.startTimer(*session);
        }
    });
    hub.listens<AlertClosed>([this](const AlertClosed& closed) {
        if (const Session* session = sessionOf(&closed.alert)) {
            m_keeper.end(*session, say("its alert was closed"));
        }
    });
}

const Session* Centre::sessionOf(const Alert* alert) const
{
    const Session* session =
        alert != nullptr && alert->type == kAlertType ? m_ecalls.ofAlert(alert->instance) : nullptr;
    return session != nullptr && session->isOpen() ? session : nullptr;
}

std::optional<Time> Centre::forgettingAt() const
{
    const Ecalls::Times& kept = m_ecalls.kept();
    if (kept.empty()) {
        return std::nullopt;
    }
    return kept.begin()->first + (kept.size() > kMaxKept ? 0s : m_hub.settings().ecall.keep);
}

std::optional<Time> Centre::nextDeadline() const
{
    const Ecalls::Times& timers = m_ecalls.timers();
    return earliest(forgettingAt(),
                    timers.empty() ? std::nullopt : std::optional(timers.begin()->first));
}

void Centre::onDeadline()
{
    const Ecalls::Times& timers = m_ecalls.timers();
    while (!timers.empty() && timers.begin()->first <= m_hub.now()) {
        timeOut(*m_ecalls.find(timers.begin()->second));
    }
    while (forgettingAt().value_or(Time::max()) <= m_hub.now()) {
        m_hub.record(Forgotten{
            std::max(m_ecalls.kept().begin()->first, m_hub.now() - m_hub.settings().ecall.keep)});
    }
}

void Centre::timeOut(Session session)
{
    const SessionId id = session.id;
    const Status status = session.status();
    session.dueAt.reset();
    if (status == Status::Dialling) {
        Call& call = *session.present();
        m_keeper.hangUp(call);
        call.clearedByCentre = false;
        call.note = say("no answer");
        m_keeper.save(std::move(session), say("the call-back got no answer"));
    } else if (session.test) {
        m_keeper.end(std::move(session), say("test done"));
    } else if (status == Status::Dropped) {
        const bool needsHelp = session.dispatches.empty();
        m_keeper.save(std::move(session),
                      say("the vehicle has not called again in {}", formatDuration(kRedialWait)));
        if (needsHelp) {
            m_keeper.ring(id);
        }
    } else {
        m_hub.record(TimerSet{id});
        if (status != Status::NoCall || session.dispatches.empty()) {
            m_keeper.ring(id);
        }
    }
}

} // namespace watchdeck::ecall
