#include "core/watch/cases/case.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck::cases {

std::string Record::subject() const
{
    return verbatim("case ") + std::to_string(id);
}

int Record::atRisk() const
{
    int count = 0;
    for (const Person& person : persons) {
        count += person.isAtRisk() ? person.count : 0;
    }
    return count;
}

void Record::require(std::string_view text)
{
    const auto waits = [&](const Task& task) { return task.text == text && !task.doneAt; };
    if (tasks.size() < Case::kMaxItems && std::ranges::none_of(tasks, waits)) {
        tasks.push_back({++lastItem, std::string(text)});
    }
}

std::span<const search::Waypoint> Case::trailOf(int item) const
{
    const auto found = std::ranges::find(trails, item, &Trail::item);
    return found == trails.end() ? std::span<const search::Waypoint>() : found->points;
}

const search::Field* Case::forecastOf(search::Medium medium) const
{
    const auto found = std::ranges::find(forecasts, medium, &search::Field::medium);
    return found == forecasts.end() ? nullptr : &*found;
}

std::optional<search::Waypoint> Case::lastKnown() const
{
    std::optional<search::Waypoint> last;
    if (!start.track.empty()) {
        last = start.track.front();
    }
    for (const Link& link : links) {
        if (const auto trail = trailOf(link.id);
            !trail.empty() && (!last || trail.back().time > last->time)) {
            last = trail.back();
        }
    }
    return last;
}

} // namespace watchdeck::cases
