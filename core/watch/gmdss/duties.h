#pragma once

#include "core/watch/gmdss/context.h"

namespace watchdeck::gmdss {

/// Brings up tests and dates when they are due, and logs their signing off.
class Duties : public Concern {
public:
    explicit Duties(const Context& context);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] Result<void> set(Duty duty);
    [[nodiscard]] Result<void> addStandard();
    [[nodiscard]] Result<void> signOff(const SignOffDuty& command);
    [[nodiscard]] Result<void> remove(const RemoveDuty& command);
    [[nodiscard]] Result<Duty> find(int id) const;
    void keep(Duty duty);
    void remind();

    Context m_context;
};

} // namespace watchdeck::gmdss
