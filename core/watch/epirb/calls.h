#pragma once

#include "core/watch/epirb/epirbs.h"
#include "core/watch/epirb/joining.h"

namespace watchdeck::epirb {

/// Decides what news of a beacon is to its alert.
class Calls {
public:
    /// How long a caution stays listed after it was last heard.
    static constexpr Duration kShownFor = 30min;

    Calls(Hub& hub, Alerts& alerts, const Fleet& fleet, Epirbs& epirbs);

    /// False if it was known already. News with no key is given one.
    bool take(News news);
    /// Ends the alert of what had no identity, if there is such a thing, in favour of this beacon.
    void identify(const std::string& was, const Beacon& beacon);

private:
    [[nodiscard]] Identity identityFor(const News& unread) const;
    /// True if the officer loses nothing when this burst is put down to this beacon.
    [[nodiscard]] bool explains(const Beacon& beacon, const Report& burst) const;
    void gatherUnread(const Beacon& beacon);
    void alertFor(const Beacon& beacon, const Report& report, const Beacon& before);
    void warnOfConflict(const Beacon& beacon, bool isNew);
    void note(const Beacon& beacon, std::string_view title);
    void makeRoom();

    Hub& m_hub;
    Alerts& m_alerts;
    const Fleet& m_fleet;
    Epirbs& m_epirbs;
};

} // namespace watchdeck::epirb
