#include "core/training/world/world.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ais/message.h"
#include "core/codec/beacon406/message.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

/// A report stays in the list for this long, unless the trainee closes it.
constexpr Duration kReportLasts = 2h;
constexpr Duration kAnswerLasts = 20min;

} // namespace

Vessel recordOf(const Craft& craft)
{
    Vessel record{.name = craft.name,
                  .mmsi = craft.mmsi,
                  .imei = craft.imei,
                  .callSign = craft.callSign,
                  .beaconImei = craft.beaconImei,
                  .phone = craft.phone,
                  .owner = craft.owner,
                  .ownerPhone = craft.ownerPhone,
                  .homePort = craft.homePort,
                  .description = craft.description};
    if (craft.hasEpirb && craft.mmsi) {
        record.beaconId = beacon406::decodeHex(beacon406::encodeFirstGeneration({*craft.mmsi}))
                              .value_or(beacon406::Message())
                              .hexId;
    }
    return record;
}

std::string Casualty::words() const
{
    if (hand) {
        return say("the person from {}", about);
    }
    return areSurvivors ? say("the survivors of {}", about) : nameWords(about);
}

World::World(Scenario plan, Time beginning)
    : scenario(std::move(plan))
    , start(beginning)
    , now(beginning)
    , weather(scenario.weather)
    , random(static_cast<std::uint64_t>(scenario.seed))
{
    for (const Craft& craft : scenario.vessels) {
        add(craft);
        const Vessel record = recordOf(craft);
        for (const std::string& subject : {craft.mmsi ? craft.mmsi->toString() : "", record.imei,
                                           record.beaconImei, record.beaconId}) {
            if (!subject.empty()) {
                name(subject, craft.name);
            }
        }
    }
    for (const cases::RescueUnit& unit : scenario.units) {
        if (body(unit.name) == nullptr) {
            addUnit(unit, unit.base.value_or(Position()));
        }
    }
}

Seat World::traineesSeat() const
{
    return scenario.station.isAboard ? Seat::Bridge : Seat::Shore;
}

const Watch* World::watch(Seat seat) const
{
    return watches.at(static_cast<std::size_t>(seat));
}

Body* World::body(std::string_view name)
{
    const auto found = std::ranges::find_if(
        bodies, [&](const Body& each) { return isSameName(each.craft.name, name); });
    return found == bodies.end() ? nullptr : &*found;
}

Body* World::shipOf(Seat seat)
{
    auto& ship = m_ships.at(static_cast<std::size_t>(seat));
    if (!ship) {
        const Craft* craft =
            seat == Seat::Bridge ? scenario.bridge() : scenario.find(scenario.station.ownShip);
        ship = craft != nullptr ? body(craft->name) : nullptr;
    }
    return *ship;
}

const Casualty* World::casualty(std::string_view about) const
{
    const Casualty* latest = nullptr;
    for (const Casualty& each : casualties) {
        latest = each.about == about ? &each : latest;
    }
    return latest;
}

Body& World::add(Craft craft)
{
    Voyage voyage(craft, weather.windFromDeg);
    return bodies.emplace_back(Body{std::move(craft), std::move(voyage)});
}

Body& World::addUnit(const cases::RescueUnit& unit, Position base)
{
    constexpr int searchAndRescueType = 51;
    const bool flies = unit.craft == search::Craft::Helicopter;
    const Ais fitted = flies ? Ais::Aircraft : Ais::ClassA;
    Body& added = add({.name = unit.name,
                       .mmsi = unit.mmsi,
                       .callSign = unit.callSign,
                       .ais = unit.mmsi && unit.mmsi != kOwnShip ? fitted : Ais::None,
                       .type = searchAndRescueType,
                       .status = ais::kStatusMoored,
                       .lengthM = flies ? 0 : 17,
                       .speedKn = unit.transitKn,
                       .route = {{base}}});
    added.isUnit = true;
    return added;
}

Pose World::poseOf(const Body& body) const
{
    return body.offRoute ? *body.offRoute : body.voyage.at(elapsed());
}

Pose World::poseOfSurvivors(const Body& body) const
{
    const Casualty* adrift = body.isSunk ? casualty(body.craft.name) : nullptr;
    if (adrift == nullptr) {
        return poseOf(body);
    }
    return {adrift->position, search::lengthOf(adrift->velocityMs) / search::kMsPerKnot,
            search::bearingOf(adrift->velocityMs)};
}

Casualty& World::setAdrift(const std::string& about, std::string_view object, Position position,
                           int persons)
{
    Casualty& added = casualties.emplace_back(
        Casualty{about, search::findObject(toUpper(object)), position, persons});
    added.since = now;
    added.track = {{now, position}};
    added.downDraw = random.bell();
    added.crossDraw = random.bell();
    added.isRight = random.chance(0.5);
    added.sightingsNeeded = -std::log(1 - random.between(0.0, 1.0));
    return added;
}

std::string World::about(const std::string& subject) const
{
    const auto found = m_about.find(subject);
    return found == m_about.end() ? "" : found->second;
}

void World::hear(Seat seat, Frame frame)
{
    if (watch(seat) != nullptr && (seat != traineesSeat() || isUp(frame.link))) {
        m_said.emplace_back(seat, Input{now, std::move(frame)});
    }
}

void World::report(const std::string& title, const std::string& text, Priority priority,
                   const std::string& about, std::string_view series)
{
    const std::string subject = fmt::format("{} {}", series, ++m_reports);
    if (!about.empty()) {
        name(subject, about);
    }
    tell(traineesSeat(),
         Fault{.type = std::string(kReportType),
               .subject = subject,
               .priority = priority,
               .title = title,
               .text = text,
               .lasts = priority == Priority::Caution ? kAnswerLasts : kReportLasts});
}

void World::note(Happening happening)
{
    if (happenings.size() < kMaxHappenings) {
        const auto after = std::ranges::upper_bound(happenings, happening.at, {}, &Happening::at);
        happenings.insert(after, std::move(happening));
    }
}

void World::setLink(const std::string& link, bool isUp)
{
    if (isUp) {
        m_down.erase(link);
    } else {
        m_down.insert(link);
    }
    tell(traineesSeat(),
         ReportLink{.link = link,
                    .state = isUp ? LinkState::Connected : LinkState::Down,
                    .detail = isUp ? say("Simulated") : say("No answer (simulated)"),
                    .addressing = link == kSatelliteLink ? Addressing::Imei : Addressing::None});
}

} // namespace watchdeck::training
