#include "core/watch/gmdss/context.h"

#include "core/base/language.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"

namespace watchdeck::gmdss {

namespace {

void fill(std::string& text, const std::string& other)
{
    text = text.empty() ? other : text;
}

} // namespace

std::string Party::label() const
{
    if (name.empty() || mmsi.empty()) {
        return name.empty() && mmsi.empty() ? say("an unknown vessel") : name + mmsi;
    }
    return fmt::format("{} ({})", name, mmsi);
}

Knowledge Knowledge::of(const Watch& watch)
{
    return {watch.settings(), watch.gmdss(), watch.tracks(), watch.fleet()};
}

Party Knowledge::own() const
{
    Party own{settings.gmdss.name, settings.gmdss.callSign, settings.gmdss.mmsi};
    if (isShip()) {
        fill(own.name, settings.boat.name);
        fill(own.callSign, settings.boat.callSign);
        fill(own.mmsi, settings.boat.mmsi);
        fill(own.mmsi, tracks.ownMmsi() ? tracks.ownMmsi()->toString() : "");
    }
    return own;
}

std::optional<Mmsi> Knowledge::ownMmsi() const
{
    const auto mmsi = Mmsi::parse(own().mmsi);
    return mmsi ? std::optional(*mmsi) : std::nullopt;
}

std::optional<Position> Knowledge::ownPosition() const
{
    const auto& fix = tracks.ownShip().fix;
    return fix ? std::optional(fix->position) : std::nullopt;
}

Party Knowledge::party(std::optional<Mmsi> mmsi) const
{
    if (!mmsi) {
        return {};
    }
    if (mmsi == ownMmsi()) {
        return own();
    }
    Party party{.mmsi = mmsi->toString()};
    if (const Vessel* vessel = fleet.find(party.mmsi)) {
        party.name = vessel->name;
        party.callSign = vessel->callSign;
    }
    if (const Target* target = tracks.find(*mmsi)) {
        fill(party.name, target->particulars.name);
        fill(party.callSign, target->particulars.callSign);
    }
    for (const CoastStation& station : state.coast.stations) {
        if (station.mmsi == mmsi) {
            fill(party.name, station.name);
        }
    }
    return party;
}

Party Knowledge::party(const Casualty& casualty) const
{
    Party known = party(casualty.known.casualty);
    fill(known.name, casualty.known.name);
    return known;
}

bool Knowledge::isOwn(const Casualty& casualty) const
{
    return isShip() && casualty.known.casualty && casualty.known.casualty == ownMmsi();
}

std::optional<Cover> Knowledge::cover(std::optional<Position> position) const
{
    if (!position || state.coast.stations.empty()) {
        return std::nullopt;
    }
    return coverAt(*position, state.coast.stations, settings.gmdss.a3LatitudeDeg);
}

void Context::log(RadioEntry entry) const
{
    entry.number = state.log.empty() ? 1 : state.log.back().number + 1;
    entry.isLate = entry.at && now() - *entry.at > 1s;
    entry.at = entry.at.value_or(now());
    entry.by = hub.operatorName();
    hub.record(std::move(entry));
}

} // namespace watchdeck::gmdss
