#include "ui/alerts/alert_order.h"

namespace watchdeck {

const Alert* leaderOf(const Alert& alert, const Alerts& alerts)
{
    const Alert* leader =
        alert.group && alert.priority != Priority::Distress ? alerts.find(*alert.group) : nullptr;
    return leader != nullptr && !leader->group ? leader : nullptr;
}

std::vector<const Alert*> grouped(const std::vector<const Alert*>& sorted, const Alerts& alerts)
{
    std::map<const Alert*, std::vector<const Alert*>> members;
    for (const Alert* alert : sorted) {
        if (const Alert* leader = leaderOf(*alert, alerts)) {
            members[leader].push_back(alert);
        }
    }
    std::vector<const Alert*> listed;
    std::set<const Alert*> done;
    for (const Alert* alert : sorted) {
        const Alert* leader = leaderOf(*alert, alerts);
        leader = leader != nullptr ? leader : alert;
        if (done.insert(leader).second) {
            listed.push_back(leader);
            listed.insert(listed.end(), members[leader].begin(), members[leader].end());
        }
    }
    return listed;
}

} // namespace watchdeck
