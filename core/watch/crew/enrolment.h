#pragma once

#include "core/watch/boat/context.h"
#include "core/watch/crew/commands.h"

namespace watchdeck {

/// Published when a device number has been given, changed or freed.
struct CrewListed {
    int number = 0;
};

/// The commands that keep the crew list.
class Enrolment {
public:
    explicit Enrolment(const BoatContext& context);

private:
    [[nodiscard]] Result<void> enrol(const Enrol& command);
    [[nodiscard]] Result<Registration> begin(const Enrol& command) const;
    [[nodiscard]] Result<void> giveDevice(Registration& entry, const std::string& typed) const;
    [[nodiscard]] Result<void> giveBeacon(Registration& entry, const std::string& typed) const;
    [[nodiscard]] Result<void> remove(const Member& member);
    [[nodiscard]] Result<void> watch(const Member& member, bool watched);
    /// It is refused while the member has an alarm open.
    [[nodiscard]] Result<const Member*> atLeisure(int number) const;

    BoatContext m_context;
};

} // namespace watchdeck
