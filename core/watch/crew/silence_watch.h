#pragma once

#include "core/watch/crew/overboard.h"
#include "core/watch/crew/radios.h"

namespace watchdeck {

/// Times each device's silence: the warning, and the alarm at D.
class SilenceWatch : public Concern {
public:
    /// A device that was last heard this long before a start is asked after, and not taken for a
    /// person overboard: the computer was switched off, and the crew may have gone home.
    static constexpr Duration kLongStop = 10min;

    SilenceWatch(const BoatContext& context, const Radios& radios, Overboard& overboard);

    /// The device is there, and asks or allows to be watched.
    void hear(const Member& member, Signal signal);
    /// The contact that a hearing makes, with the reach unchanged.
    [[nodiscard]] Contact contactAfter(const Member& member, Signal signal) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] std::optional<Time> deadlineOf(const Member& member) const;
    void followRadio(const RadioChanged& change);
    void followPassage(bool atSea);
    void restart();

    BoatContext m_context;
    const Radios& m_radios;
    Overboard& m_overboard;
};

} // namespace watchdeck
