#include "core/watch/cases/intake.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ais/names.h"
#include "core/watch/boat/boat.h"
#include "core/watch/boat/weather.h"
#include "core/watch/cases/merging.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/epirb/epirbs.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/state.h"
#include "core/watch/monitoring/standing.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

/// Dead reckoning of a boat is out by this part of the run.
constexpr double kReckoningError = 0.15;
/// Of a beacon's own satellite fix.
constexpr double kFixErrorNm = 0.02;

/// What the watch has on one subject. Each part may be null.
struct Known {
    std::optional<Mmsi> mmsi;
    std::string callSign;
    const Vessel* vessel = nullptr;
    const Target* target = nullptr;
    const Unit* unit = nullptr;
    const epirb::Beacon* beacon = nullptr;
    bool isOwnShip = false;
};

void complete(const Watch& watch, Known& known)
{
    if (known.vessel == nullptr && known.mmsi) {
        known.vessel = watch.fleet().find(known.mmsi->toString());
    }
    if (const Vessel* vessel = known.vessel) {
        known.mmsi = vessel->mmsi ? vessel->mmsi : known.mmsi;
        fill(known.callSign, vessel->callSign);
        if (const Unit* aboard = watch.units().find(vessel->unitId())) {
            known.unit = aboard;
        }
    }
    known.target = known.mmsi ? watch.tracks().find(*known.mmsi) : nullptr;
    if (known.target != nullptr) {
        fill(known.callSign, known.target->particulars.callSign);
    }
}

Known knownOf(const Watch& watch, const Alert& alert)
{
    Known known{.vessel = watch.fleet().find(alert.subject),
                .unit = watch.units().find(alert.subject),
                .beacon = alert.type == "epirb" ? watch.epirbs().find(alert.subject) : nullptr};
    const auto mmsi = Mmsi::parse(alert.subject);
    known.isOwnShip = watch.settings().role == Role::Bridge &&
                      (alert.subject == "crew" || alert.subject == "mob_key" ||
                       alert.subject == kOwnShip.toString());
    if (known.isOwnShip) {
        known.callSign = watch.settings().boat.callSign;
    } else if (known.beacon != nullptr) {
        known.mmsi = known.beacon->identity.mmsi;
        known.callSign = known.beacon->identity.callSign;
    } else if (mmsi && alert.subject.size() == 9 && !mmsi->beaconKind()) {
        known.mmsi = *mmsi;
    }
    complete(watch, known);
    return known;
}

Known knownOf(const Watch& watch, const Casualty& casualty)
{
    Known known{casualty.mmsi, casualty.callSign};
    const std::string name = toUpper(casualty.name);
    const std::string callSign = toUpper(casualty.callSign);
    int matches = 0;
    for (const auto& [id, vessel] : watch.fleet().all()) {
        if (!casualty.mmsi &&
            (callSign.empty() ? vessel.name.size() == name.size() && toUpper(vessel.name) == name
                              : vessel.callSign == callSign)) {
            known.vessel = ++matches == 1 ? &vessel : nullptr;
        }
    }
    complete(watch, known);
    return known;
}

std::string nameOf(const Known& known)
{
    if (known.vessel != nullptr && !known.vessel->name.empty()) {
        return known.vessel->name;
    }
    return known.target != nullptr ? known.target->particulars.name : "";
}

void add(std::vector<std::string>& identities, std::string_view kind, const std::string& value)
{
    if (const std::string identity = fmt::format("{} {}", kind, toUpper(value));
        !value.empty() && std::ranges::count(identities, identity) == 0) {
        identities.push_back(identity);
    }
}

std::vector<std::string> identitiesOf(const Known& known)
{
    std::vector<std::string> identities;
    add(identities, "MMSI", known.mmsi ? known.mmsi->toString() : "");
    add(identities, verbatim("call sign"), known.callSign);
    add(identities, verbatim("base unit"), known.unit != nullptr ? known.unit->id : "");
    add(identities, "beacon", known.beacon != nullptr ? known.beacon->identity.subject : "");
    if (const Vessel* vessel = known.vessel) {
        add(identities, verbatim("base unit"), vessel->unitId());
        add(identities, "beacon", vessel->beaconId);
        add(identities, "beacon", vessel->beaconImei);
    }
    add(identities, "name", nameOf(known));
    if (known.isOwnShip) {
        identities.emplace_back(verbatim("vessel, own_ship"));
    }
    return identities;
}

void describe(const Watch& watch, const Known& known, Casualty& casualty)
{
    fill(casualty.name, nameOf(known));
    casualty.mmsi = known.mmsi;
    fill(casualty.callSign, known.callSign);
    if (const Vessel* vessel = known.vessel) {
        fill(casualty.description, vessel->description);
        fill(casualty.contact,
             trim(fmt::format("{} {}{}", vessel->owner, vessel->ownerPhone,
                              vessel->phone.empty() ? "" : say(" (on board {})", vessel->phone))));
    }
    if (known.target != nullptr && known.target->particulars.shipType) {
        fill(casualty.description, ais::shipTypeName(*known.target->particulars.shipType));
    }
    if (known.unit != nullptr) {
        fill(casualty.particulars, dossierOf(watch, *known.unit, watch.now()));
    }
    casualty.particulars.resize(std::min(casualty.particulars.size(), 4 * Case::kMaxTextBytes));
}

bool isOverboard(const Watch& watch, const Alert& alert)
{
    constexpr int manOverboard = 10; // ITU-R M.493, nature of distress.
    const auto* caller = watch.gmdss().casualtyOf(alert);
    const std::string title = toLower(alert.title);
    return alert.type == "mob" || alert.type == "psd" || alert.type == "homing" ||
           (alert.type == "dsc" && caller != nullptr && caller->known.nature &&
            caller->known.nature->value == manOverboard) ||
           title.find("overboard") != std::string::npos ||
           title.find(toLower(say("Man overboard"))) != std::string::npos;
}

bool isBeacon(const Alert& alert)
{
    const auto mmsi = Mmsi::parse(alert.subject);
    return alert.type == "epirb" || alert.type == "homing" || (mmsi && mmsi->beaconKind());
}

std::string_view objectOf(const Watch& watch, const Alert& alert, const Known& known)
{
    if (isOverboard(watch, alert)) {
        return search::kPerson;
    }
    if (alert.type == "sart" || alert.type == "epirb") {
        return "LIFE-RAFT-DB-10";
    }
    const int type = known.target != nullptr ? known.target->particulars.shipType.value_or(0) : 0;
    if (type == 36 || type == 37) {
        return type == 36 ? "SAILBOAT-1" : "SPORT-BOAT";
    }
    return type >= 60 ? "COASTAL-FREIGHTER" : "FISHING-VESSEL-1";
}

/// From its last fix along its course, to where it should have reported.
void startOverdue(const Known& known, search::Start& start)
{
    const Unit& unit = *known.unit;
    std::optional<TargetFix> fix = known.target != nullptr ? known.target->fix : std::nullopt;
    if (unit.fix && (!fix || fix->time < unit.fix->time)) {
        fix = {unit.fix->time, unit.fix->position, unit.fix->speedKn, unit.fix->courseDeg};
    }
    if (!fix) {
        return;
    }
    start.track = {{fix->time, fix->position}};
    if (const Time due = std::min(unit.schedule.dueAt, fix->time + 12h); due > fix->time) {
        start.track.push_back({due, rounded(fix->reckonedTo(due))});
        const double runNm =
            rangeBearing(fix->position, start.track.back().position).rangeM / kMetresPerNm;
        start.positionErrorNm += std::round(10 * kReckoningError * runNm) / 10;
    }
}

std::vector<Person> personsOf(const Watch& watch, const Alert& alert, const Known& known)
{
    if (isOverboard(watch, alert)) {
        return {{.name = alert.person, .inWaterSince = alert.since.value_or(alert.raisedAt)}};
    }
    std::optional<int> count = known.unit ? known.unit->condition.personsOnBoard : std::nullopt;
    if (known.isOwnShip) {
        count = watch.boat().state().counted();
    }
    if (const ecall::Session* session =
            alert.type == "ecall" ? watch.ecalls().ofAlert(alert.instance) : nullptr;
        session != nullptr && session->known.msd &&
        session->known.msd->occupants != ecall::Msd::kUnknown) {
        count = session->known.msd->occupants;
    }
    return count > 0 ? std::vector<Person>{{.count = *count}} : std::vector<Person>();
}

/// From own instruments, if they have spoken lately and the casualty is near.
Conditions conditionsOf(const Watch& watch, const Alert& alert)
{
    Conditions conditions;
    const auto& own = watch.tracks().ownShip().fix;
    if (!own || !alert.position ||
        localDistanceM(own->position, *alert.position) > 10 * kMetresPerNm) {
        return conditions;
    }
    const auto typed = [](double directionDeg, const Flow& flow) {
        return search::TypedFlow{
            {}, search::wrapBearing(std::round(directionDeg)), std::round(flow.speedKn * 10) / 10};
    };
    if (const auto wind = watch.weather().wind(watch.now()); wind && wind->speedKn <= 150) {
        conditions.wind = {typed(wind->towardsDeg + 180, *wind)};
    }
    if (const auto current = watch.weather().current(watch.now());
        current && current->speedKn <= 20) {
        conditions.current = {typed(current->towardsDeg, *current)};
    }
    return conditions;
}

double errorNmOf(const Alert& alert, const Known& known)
{
    if (known.beacon == nullptr) {
        return isBeacon(alert) ? kFixErrorNm : 0.1;
    }
    // An ellipse that holds 95 % reaches 2.08 probable errors.
    const auto& shown = known.beacon->shown;
    return shown && shown->ellipse
               ? std::clamp(std::ceil(shown->ellipse->majorM / 2.08 / 185.2) / 10, 0.1, 100.0)
               : 2.5;
}

/// Its position is followed from here on. What came before is taken from its track.
std::vector<search::Waypoint> trailOf(const Watch& watch, const Alert& alert)
{
    std::vector<search::Waypoint> points;
    if (!alert.position) {
        return points;
    }
    const Time last = alert.positionAt.value_or(alert.raisedAt);
    const auto mmsi = Mmsi::parse(alert.subject);
    const Target* target = mmsi ? watch.tracks().find(*mmsi) : nullptr;
    const Unit* unit = watch.units().find(alert.subject);
    const Track* track = target != nullptr ? &target->track : nullptr;
    track = unit != nullptr ? &unit->drift : track;
    if (track != nullptr && isBeacon(alert)) {
        for (const TrackPoint& point : track->points()) {
            if (point.time() >= alert.raisedAt - 2min && point.time() < last - 1s) {
                points.push_back({point.time(), point.position()});
            }
        }
    }
    points.push_back({last, *alert.position});
    return points;
}

} // namespace

std::vector<std::string> identitiesOf(const Watch& watch, const Alert& alert)
{
    std::vector<std::string> identities = identitiesOf(knownOf(watch, alert));
    add(identities, "beacon", isBeacon(alert) ? alert.subject : "");
    return identities;
}

std::vector<std::string> identitiesOf(const Watch& watch, const Record& record)
{
    std::vector<std::string> identities;
    if (record.links.empty() || record.casualty.mmsi || !record.casualty.callSign.empty()) {
        identities = identitiesOf(knownOf(watch, record.casualty));
        add(identities, "name", record.casualty.name);
    }
    for (const Link& link : record.links) {
        identities.insert(identities.end(), link.identities.begin(), link.identities.end());
    }
    return identities;
}

void lookUp(const Watch& watch, Casualty& casualty)
{
    describe(watch, knownOf(watch, casualty), casualty);
}

Case caseFrom(const Watch& watch, const Alert& alert)
{
    const Known known = knownOf(watch, alert);
    Case whole;
    whole.isAshore = alert.type == "ecall";
    whole.isTest = alert.test;
    whole.phase = alert.priority == Priority::Distress ? Phase::Distress : Phase::Uncertainty;
    // An eCall's vehicle and caller stay with its session, and are erased with it.
    const std::string title = whole.isAshore ? "eCall " + alert.instance : alert.title;
    const Link& link = whole.links.emplace_back(
        Link{++whole.lastItem, alert.id, alert.type, title, say("It opened the case"),
             alert.raisedAt, errorNmOf(alert, known),
             whole.isAshore ? std::vector<std::string>() : identitiesOf(watch, alert)});
    whole.timeline.push_back({alert.raisedAt, {}, say("Alert {}: {}", alert.id, title)});
    whole.casualty.name = known.isOwnShip ? watch.settings().boat.name : "";
    whole.casualty.situation = whole.isAshore ? say("Road crash") : title;
    describe(watch, known, whole.casualty);
    fill(whole.casualty.name, alert.person);
    fill(whole.casualty.name, title);
    fill(whole.casualty.particulars, whole.isAshore ? "" : alert.text);
    for (Person& person : whole.persons = personsOf(watch, alert, known)) {
        person.id = ++whole.lastItem;
        person.link = link.id;
    }
    for (const Attempt& attempt : known.unit ? known.unit->attempts : std::vector<Attempt>()) {
        whole.timeline.push_back({attempt.time, attempt.operatorName, attempt.words()});
    }
    std::ranges::stable_sort(whole.timeline, {}, &Entry::time);

    const std::vector<search::Waypoint> trail = trailOf(watch, alert);
    whole.trails = {{link.id, trail}};
    whole.conditions = conditionsOf(watch, alert);
    whole.start = {.object = std::string(objectOf(watch, alert, known)),
                   .positionErrorNm = std::max(link.errorNm, 0.1)};
    if (alert.type == "overdue" && known.unit != nullptr) {
        startOverdue(known, whole.start);
    } else if (!trail.empty()) {
        whole.start.track = {trail.front()};
    }
    if (!validate(whole.start)) {
        whole.start = {.object = whole.start.object}; // Nothing may keep a case from opening.
    }
    if (isBeacon(alert)) {
        // An EPIRB floats off by itself. The others are worn, or carried into a raft.
        whole.beacon = {link.id, alert.type != "epirb"};
    }
    return whole;
}

} // namespace watchdeck::cases
