#include "ui/beacons/beacon_entry.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/epirb/epirbs.h"
#include "core/watch/epirb/joining.h"
#include "core/watch/epirb/wording.h"
#include "core/watch/watch.h"
#include "ui/beacons/beacon_words.h"

#include <algorithm>

namespace watchdeck {

namespace {

using Source = epirb::Place::Source;

constexpr std::string_view kInterferer = verbatim("interferer ");

BeaconEntry entryOf(const Watch& watch, const epirb::Beacon& beacon)
{
    return {.key = beacon.identity.key,
            .beacon = &beacon,
            .vessel = epirb::vesselOf(beacon.identity, watch.fleet()),
            .alert = epirb::alertOf(beacon.identity, watch.alerts())};
}

BeaconEntry entryOf(const epirb::InterfererHeard& heard)
{
    return {.key = fmt::format("{}{}", kInterferer, heard.number), .interferer = &heard};
}

BeaconPlace::Kind kindOf(Source source)
{
    if (source == Source::Computed || source == Source::Fused) {
        return BeaconPlace::Kind::Computed;
    }
    return source == Source::Encoded ? BeaconPlace::Kind::Encoded : BeaconPlace::Kind::Reported;
}

} // namespace

const std::vector<meosar::ChannelUse>& BeaconEntry::channels() const
{
    static const std::vector<meosar::ChannelUse> none;
    if (interferer != nullptr) {
        return interferer->interferer.channels;
    }
    return burst() != nullptr ? burst()->channels : none;
}

std::optional<Position> BeaconEntry::origin() const
{
    if (interferer != nullptr && interferer->interferer.fix) {
        return interferer->interferer.fix->position;
    }
    return burst() && burst()->fix ? std::optional(burst()->fix->position) : std::nullopt;
}

Time BeaconEntry::heardAt() const
{
    if (interferer != nullptr) {
        return interferer->interferer.time;
    }
    const auto& moment = beacon->isCancelled() ? beacon->cancelledAt : beacon->calledAt;
    return moment ? moment->time : beacon->heardAt;
}

std::vector<BeaconPlace> BeaconEntry::places() const
{
    std::vector<BeaconPlace> all;
    if (interferer != nullptr) {
        if (const auto& fix = interferer->interferer.fix) {
            all.push_back({key, BeaconPlace::Kind::Interferer, fix->position, fix->ellipse,
                           BeaconWords::title(*this)});
        }
        return all;
    }
    for (const epirb::Place& place : beacon->places) {
        all.push_back({key, kindOf(place.source), place.position,
                       place.source == Source::Encoded ? std::nullopt : place.ellipse,
                       BeaconWords::placeName(place)});
    }
    return all;
}

std::optional<BeaconEntry> BeaconEntry::find(const Watch& watch, const std::string& key)
{
    if (const epirb::Beacon* beacon = watch.epirbs().find(key)) {
        return entryOf(watch, *beacon);
    }
    const auto& interferers = watch.epirbs().interferers();
    const auto number =
        key.starts_with(kInterferer) ? parseInteger(key.substr(kInterferer.size())) : std::nullopt;
    const auto found = interferers.find(static_cast<int>(number.value_or(0)));
    return found != interferers.end() ? std::optional(entryOf(found->second)) : std::nullopt;
}

std::string BeaconEntry::keyOf(const Watch& watch, const Alert& alert)
{
    if (alert.type != "epirb" && alert.type != epirb::kConflictType) {
        return {};
    }
    for (const auto& [key, beacon] : watch.epirbs().all()) {
        if (beacon.identity.subject == alert.subject && beacon.identity.test == alert.test) {
            return key;
        }
    }
    return {};
}

std::vector<BeaconEntry> BeaconEntry::all(const Watch& watch)
{
    std::vector<BeaconEntry> entries;
    for (const auto& [key, beacon] : watch.epirbs().all()) {
        entries.push_back(entryOf(watch, beacon));
    }
    for (const auto& [number, heard] : watch.epirbs().interferers()) {
        entries.push_back(entryOf(heard));
    }
    std::ranges::stable_sort(entries, {}, [](const BeaconEntry& entry) {
        return std::tuple(entry.alert == nullptr,
                          entry.alert != nullptr ? entry.alert->priority : Priority::Caution,
                          -entry.heardAt().time_since_epoch());
    });
    return entries;
}

} // namespace watchdeck
