#pragma once

#include "core/watch/ecall/call_control.h"
#include "core/watch/ecall/casework.h"

namespace watchdeck::ecall {

/// The answering point: its parts, and the timers of its sessions.
class Centre : public Concern {
public:
    /// Past this many, the oldest ended session is forgotten before its time.
    static constexpr std::size_t kMaxKept = 20'000;

    Centre(Hub& hub, Alerts& alerts, const Ecalls& ecalls);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] std::optional<Time> forgettingAt() const;
    [[nodiscard]] const Session* sessionOf(const Alert* alert) const;
    void timeOut(Session session);

    Hub& m_hub;
    const Ecalls& m_ecalls;
    Keeper m_keeper;
    Intake m_intake;
    CallControl m_control;
    Casework m_casework;
};

} // namespace watchdeck::ecall
