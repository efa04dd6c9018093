#include "core/watch/homing/context.h"

#include "core/base/text.h"
#include "core/watch/boat/context.h"
#include "core/watch/homing/store.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"
#include <algorithm>

namespace watchdeck::homing {

Knowledge Knowledge::of(const Watch& watch)
{
    return {watch.settings().homing, watch.homing(), watch.alerts(), watch.tracks()};
}

std::optional<Position> Knowledge::ownPosition(Time now) const
{
    const Target& own = tracks.ownShip();
    if (settings.position || !own.fix || own.isLost(now)) {
        return settings.position;
    }
    return rounded(own.fix->reckonedTo(now));
}

std::optional<double> Knowledge::ownHeadingDeg(Time now) const
{
    constexpr double kUnderWayKn = 2;
    const Target& own = tracks.ownShip();
    if (settings.headingDeg || !own.fix || own.isLost(now)) {
        return settings.headingDeg;
    }
    if (own.fix->headingDeg) {
        return *own.fix->headingDeg;
    }
    return own.fix->speedKn >= kUnderWayKn ? own.fix->courseDeg : std::nullopt;
}

const Alert* Knowledge::alertOf(const Quarry& quarry) const
{
    return quarry.handling.joined ? alerts.find(*quarry.handling.joined)
                                  : alerts.find(kAlertType, quarry.id());
}

std::string Knowledge::wearerOf(const std::string& id) const
{
    const auto known = std::ranges::find(settings.known, id, &Settings::Homing::Known::id);
    if (known != settings.known.end() && !known->wearer.empty()) {
        return known->wearer;
    }
    const Quarry* quarry = state.find(id);
    const Alert* joined = quarry != nullptr && quarry->handling.joined ? alertOf(*quarry) : nullptr;
    return joined != nullptr ? joined->person : "";
}

std::string Knowledge::labelOf(const std::string& id) const
{
    const std::string wearer = wearerOf(id);
    return wearer.empty() ? id : fmt::format("{} ({})", wearer, id);
}

std::vector<Alert> Knowledge::joinable() const
{
    return alerts.select(isOwnOverboard);
}

std::string Context::idOf(std::string_view name) const
{
    std::string id = toUpper(trim(name));
    const auto known = std::ranges::find(settings.known, id, &Settings::Homing::Known::tag);
    return known == settings.known.end() || id.empty() ? id : known->id;
}

Result<const Quarry*> Context::find(std::string_view name) const
{
    if (const Quarry* quarry = state.find(idOf(name))) {
        return quarry;
    }
    return fail("no beacon \"{}\" has been heard", printable(name, 40));
}

const Quarry* Context::keep(Heard heard) const
{
    const std::string id = heard.id;
    if (state.find(id) == nullptr && state.quarries.size() >= State::kMaxQuarries) {
        const Quarry* oldest = nullptr;
        for (const auto& [other, quarry] : state.quarries) {
            // A crowd of tags must not push out a beacon, or an officer's plot.
            const bool mayGo = alertOf(quarry) == nullptr &&
                               (heard.mode != Mode::Tag || quarry.heard.mode == Mode::Tag);
            const auto rank = [](const Quarry& it) {
                return std::pair(it.heard.mode != Mode::Tag, it.heard.at);
            };
            if (mayGo && (oldest == nullptr || rank(quarry) < rank(*oldest))) {
                oldest = &quarry;
            }
        }
        if (oldest == nullptr) {
            return nullptr;
        }
        hub.record(Cleared{oldest->id(), true});
    }
    hub.record(std::move(heard));
    return state.find(id);
}

} // namespace watchdeck::homing
