#pragma once

#include "core/watch/gmdss/context.h"
#include "core/watch/tracks/target.h"

namespace watchdeck::gmdss {

inline constexpr std::string_view kWarnedAreaType = "warned_area";

/// Ends the flags of one safety message.
void withdrawWarnings(Alerts& alerts, int notice);

/// Flags a vessel whose course leads into the area of a navigational warning.
class WarnedAreas {
public:
    /// How long a flag stands after the last report that called for it: by AIS, and from a unit.
    static constexpr Duration kStands = 10min;
    static constexpr Duration kStandsForUnit = 2h;

    explicit WarnedAreas(const Context& context);

private:
    struct Subject {
        std::string id;
        std::string label;
        bool isOurs = false; ///< Own ship, or one of the fleet.
        Duration stands{};
    };

    /// `subject` is called only if there is something to say.
    void judge(const TargetFix& fix, const std::function<Subject()>& subject);

    Context m_context;
};

} // namespace watchdeck::gmdss
