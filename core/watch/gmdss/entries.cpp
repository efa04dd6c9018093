#include "core/watch/gmdss/entries.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/tracks/tracks.h"

#include <algorithm>

namespace watchdeck::gmdss {

Entries::Entries(const Context& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.obeys<RadioEntry>([this](const RadioEntry& entry) { return write(entry); });
    hub.obeys<RadarSart>([this](const RadarSart& sighting) { return sight(sighting); });
    hub.obeys<SetCoastStations>([this](const SetCoastStations& coast) { return list(coast); });
    hub.obeys<Equipment>([this](const Equipment& equipment) { return equip(equipment); });
}

Result<void> Entries::write(RadioEntry entry) const
{
    const auto& log = m_context.state.log;
    entry.text = trim(entry.text);
    if (entry.text.empty() || entry.text.size() > RadioEntry::kMaxTextBytes) {
        return fail("an entry needs a text of at most {} bytes", RadioEntry::kMaxTextBytes);
    }
    if (std::max({entry.from.size(), entry.to.size(), entry.frequency.size(),
                  entry.subject.size()}) > RadioEntry::kMaxFieldBytes) {
        return fail("a station or a frequency has at most {} bytes", RadioEntry::kMaxFieldBytes);
    }
    if (entry.at > m_context.now() + 1min) {
        return fail("the time {} is in the future", formatIsoTime(*entry.at));
    }
    if (entry.corrects &&
        (*entry.corrects < 1 || log.empty() || *entry.corrects > log.back().number)) {
        return fail("the log has no entry {} to correct", *entry.corrects);
    }
    m_context.log(std::move(entry));
    return {};
}

Result<void> Entries::sight(const RadarSart& sighting) const
{
    if (sighting.rangeNm < 0 || sighting.rangeNm > RadarSart::kMaxRangeNm ||
        sighting.bearingDeg < 0 || sighting.bearingDeg > 360) {
        return fail("the range must be from 0 to {} NM, and the bearing from 0 to 360",
                    RadarSart::kMaxRangeNm);
    }
    const bool isLost = m_context.tracks.ownShip().isLost(m_context.now());
    const auto from = sighting.from || isLost ? sighting.from : m_context.ownPosition();
    if (!from || !from->isValid()) {
        return fail("give the position of the radar, since own position is not known");
    }
    if (sighting.observer.size() > RadioEntry::kMaxFieldBytes) {
        return fail("the observer's name has at most {} bytes", RadioEntry::kMaxFieldBytes);
    }
    const double rangeM = sighting.rangeNm * kMetresPerNm;
    const Position position = rounded(travel(*from, sighting.bearingDeg, rangeM));
    const std::string text = say(
        "Seen on radar at {}, {} from {}", formatBearing(sighting.bearingDeg), formatRange(rangeM),
        sighting.observer.empty() ? formatPosition(*from) : sighting.observer);
    m_context.log({.from = sighting.observer,
                   .frequency = say("9 GHz radar"),
                   .text = say("SART in {}. {}", formatPosition(position), text)});
    Alert alert{.type = "sart",
                .subject = "radar",
                .instance = std::to_string(m_context.state.log.back().number),
                .priority = Priority::Distress,
                .title = say("Radar SART sighted"),
                .text = text + ".",
                .advice =
                    say("A survival craft is at the nearest of the twelve dots. Tell the rescue "
                        "centre, and enter further sightings as you close."),
                .source = "radar",
                .position = position,
                .positionAt = m_context.now()};
    for (const Alert* open : m_context.alerts.about(alert.subject)) {
        if (open->type == alert.type && open->position &&
            localDistanceM(*open->position, position) < kSameSartM) {
            alert.instance = open->instance;
        }
    }
    m_context.alerts.raise(std::move(alert));
    return {};
}

Result<void> Entries::list(SetCoastStations coast) const
{
    const std::string& digest = m_context.state.coast.digest;
    if (!coast.digest.empty() && coast.digest == digest) {
        return {};
    }
    if (coast.stations.size() > CoastStation::kMost) {
        return fail("there are more than {} stations", CoastStation::kMost);
    }
    for (const CoastStation& station : coast.stations) {
        if (auto valid = validate(station); !valid) {
            return valid;
        }
    }
    // A list imported on screen lasts until the configuration's file changes.
    coast.digest = coast.digest.empty() ? digest : coast.digest;
    m_context.hub.record(std::move(coast));
    return {};
}

Result<void> Entries::equip(const Equipment& equipment) const
{
    if (equipment.vessel != 0 && !m_context.fleet.all().contains(equipment.vessel)) {
        return fail("the register has no vessel {}", equipment.vessel);
    }
    for (const Item& item : kItems) {
        if (equipment.*item.count < 0 || equipment.*item.count > Equipment::kMostOfOne) {
            return fail("the number of \"{}\" must be from 0 to {}", translated(item.name),
                        Equipment::kMostOfOne);
        }
    }
    m_context.hub.record(equipment);
    return {};
}

} // namespace watchdeck::gmdss
