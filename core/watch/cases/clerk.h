#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"

namespace watchdeck {
class Watch;
}

namespace watchdeck::cases {

/// What the parts that decide about cases share.
struct Clerk {
    Hub& hub;
    Alerts& alerts;
    const Cases& cases;
    const Watch& watch;

    [[nodiscard]] Result<const Case*> find(CaseId id) const;
    [[nodiscard]] Result<const Case*> findOpen(CaseId id) const;

    /// Obeys a command about an open case with `edit(command, case, change)`, which alters the
    /// change's record and gives it a text. With no text, nothing has changed.
    template <class T, class Edit>
    void edits(Edit edit) const
    {
        hub.obeys<T>([clerk = *this, edit](const T& command) {
            return clerk.findOpen(command.id).and_then([&](const Case* whole) {
                CaseChanged change{*whole};
                return Result<void>(edit(command, *whole, change)).and_then([&] {
                    return change.text.empty() ? Result<void>() : clerk.store(std::move(change));
                });
            });
        });
    }

    /// Each checks it, records it, and ends the warnings that no longer hold.
    [[nodiscard]] Result<void> store(CaseChanged change) const;
    [[nodiscard]] Result<void> store(CaseStored stored) const;

    /// Starts a phase's timer, and adds its checklist.
    void enter(Record& record, Phase phase) const;
};

// Each registers the commands of one side of a case.
void obeyOpening(const Clerk& clerk);
void obeyCasework(const Clerk& clerk);
void obeySearching(const Clerk& clerk);

/// Decides about cases, and keeps their timers.
class Centre : public Concern {
public:
    explicit Centre(const Clerk& clerk);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    void remind(const Record& record, std::string instance, std::string title, std::string advice);

    Clerk m_clerk;
};

} // namespace watchdeck::cases
