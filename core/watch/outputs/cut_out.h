#pragma once

#include "core/watch/outputs/outlets.h"

namespace watchdeck {

/// Stops the engine and cuts the autopilot, through relays, when everyone on board has been lost.
/// Whoever acknowledges or closes those alarms is on board, and so lets the relays go.
class CutOut : public Concern {
public:
    /// A relay says nothing back, and may have lost its power meanwhile.
    static constexpr Duration kRepeatEvery = 5s;

    explicit CutOut(const BoatContext& context);

    [[nodiscard]] std::optional<Time> nextDeadline() const override { return m_repeatAt; }
    void onDeadline() override { write(); }
    void shiftTimes(Duration by) override { shiftEach(by, m_repeatAt); }
    void save(Snapshot& snapshot) const override;

private:
    void settle();
    void write();
    void show() const;

    BoatContext m_context;
    Outlets m_relays;
    std::optional<bool> m_isCut; ///< Empty until the first time.
    std::optional<Time> m_repeatAt;
};

} // namespace watchdeck
