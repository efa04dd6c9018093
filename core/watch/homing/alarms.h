#pragma once

#include "core/watch/homing/commands.h"
#include "core/watch/homing/context.h"

namespace watchdeck::homing {

/// One alert for each beacon that calls: its own, or the man overboard alarm of its wearer.
class Alarms {
public:
    /// A fix moves an alert this often, at most.
    static constexpr Duration kMoveEvery = 20s;
    /// A looser fix does not replace the place of a fall.
    static constexpr double kTightM = 50;

    explicit Alarms(const Context& context);

    /// A call has come. `position` is the beacon's own. The beacon may have found no room.
    void hear(const Heard& heard, const std::optional<Claim>& position, bool soundsAgain = false);
    /// Brings an open alert into line with its quarry.
    void refresh(const Quarry& quarry);

private:
    [[nodiscard]] Result<void> obey(const Join& command);
    void join(const Quarry& quarry, const Alert& overboard);
    /// Gives the alarm back its own position.
    void part(const Quarry& quarry);
    [[nodiscard]] bool isTaken(const Quarry& quarry, AlertId overboard) const;
    void joinWearers();
    void close(const Alert& alert);
    [[nodiscard]] Alert alertFor(const Heard& heard) const;

    const Context& m_context;
};

} // namespace watchdeck::homing
