// check(), of scenario_file.h.

#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"
#include "core/search/leeway.h"
#include "core/training/scenario_file.h"
#include "core/training/steps.h"
#include "core/training/world/world.h"
#include "core/watch/cases/checks.h"

#include <algorithm>
#include <set>

namespace watchdeck::training {

namespace {

using Kind = Event::Kind;

constexpr double kFastestKn = 400;
constexpr int kMostPersons = 250;
constexpr std::size_t kVinLength = 17;

/// The first rule that does not hold gives the error.
Result<void> require(std::initializer_list<std::pair<bool, std::string>> rules)
{
    for (const auto& [holds, otherwise] : rules) {
        if (!holds) {
            return fail("{}", otherwise);
        }
    }
    return {};
}

template <class T>
bool isBetween(T value, std::type_identity_t<T> least, std::type_identity_t<T> most)
{
    return value >= least && value <= most;
}

Result<void> checkWeather(const Weather& weather)
{
    return require(
        {{isBetween(weather.windFromDeg, 0, 360) && isBetween(weather.currentTowardsDeg, 0, 360),
          say("the directions of wind and current must be from 0 to 360")},
         {isBetween(weather.windKn, 0, 120), say("the wind must be from 0 to 120 kn")},
         {isBetween(weather.currentKn, 0, 15), say("the current must be from 0 to 15 kn")},
         {isBetween(weather.visibilityNm, 0.01, 50),
          say("the visibility must be from 0.01 to 50 NM")},
         {isBetween(weather.seaM, 0, 30), say("the sea must be from 0 to 30 m")}});
}

Result<void> checkCraft(const Craft& craft)
{
    const auto points = static_cast<double>(craft.route.size());
    const auto isSound = [](const Waypoint& point) {
        return std::abs(point.position.lat) <= 85 && point.limitKn >= 0;
    };
    const auto isRepeat = [](const Waypoint& a, const Waypoint& b) {
        return a.position == b.position;
    };
    return require(
               {{!craft.name.empty(), say("it needs a name")},
                {points > 0, say("it needs a route, of at least one position")},
                {std::ranges::all_of(craft.route, isSound),
                 say("its route must stay within 85° of the equator, with no negative speed")},
                {std::ranges::adjacent_find(craft.route, isRepeat) == craft.route.end(),
                 say("its route has the same position twice in a row")},
                {isBetween(craft.speedKn, points > 1 ? 0.1 : 0, kFastestKn),
                 say("a route needs a speed_kn from 0.1 to 400")},
                {isBetween(craft.loopTo, 0, std::max(static_cast<int>(points) - 2, 0)),
                 say("loop_to must be a waypoint before the last, counted from 0")},
                {craft.startLeg >= 0 && craft.startLeg < points,
                 say("start_leg must be a leg of its route, counted from 0")},
                {isBetween(craft.lengthM, 0, 500), say("length_m must be from 0 to 500")},
                {isBetween(craft.type, 0, 99) && isBetween(craft.status, 0, 15),
                 say("type must be from 0 to 99, and status from 0 to 15")},
                {craft.mmsi || (craft.ais == Ais::None && !craft.hasEpirb),
                 say("AIS and an EPIRB need an mmsi")},
                {!craft.hasBridge || !craft.imei.empty(), say("a bridge needs an imei")},
                {isBetween(craft.persons, 1, kMostPersons), say("persons must be from 1 to 250")},
                {std::cmp_less_equal(craft.crew.size(), base_unit::kDevices),
                 say("a crew may list 16")},
                {isBetween(craft.sailed, -Scenario::kLongestHistory, Scenario::kLongest),
                 say("it may have sailed up to 24 h before the start")}})
        .and_then([&] { return tidied(recordOf(craft)).map([](const Vessel&) {}); });
}

Result<void> checkOn(const Craft& craft, const Event& event)
{
    const bool hasOwnUnit = !craft.imei.empty() && !craft.hasBridge;
    const bool isDsc = event.kind >= Kind::DscAlert && event.kind <= Kind::DscCancel;
    const bool isByDevice = event.kind == Kind::Overboard || event.kind == Kind::Button;
    const int devices = craft.hasBridge ? static_cast<int>(craft.crew.size()) : base_unit::kDevices;
    const auto needs = [&](Kind kind, bool has) { return event.kind != kind || has; };
    return require(
        {{needs(Kind::Panic, !craft.imei.empty()) && needs(Kind::Button, !craft.imei.empty()) &&
              needs(Kind::NoCoverage, !craft.imei.empty()),
          say("{} has no base unit: give it an imei", craft.name)},
         {needs(Kind::Text, hasOwnUnit) && needs(Kind::Stop, hasOwnUnit),
          say("{} needs an imei, and no bridge", craft.name)},
         {!isDsc || craft.mmsi, say("{} needs an mmsi for DSC", craft.name)},
         {!isDsc || isBetween(event.number.value_or(0), 0, 10),
          say("the number of a DSC alert is its nature, from 0 to 10")},
         {needs(Kind::Epirb, craft.hasEpirb),
          say("{} has no EPIRB: give it epirb = true", craft.name)},
         {!isByDevice || isBetween(event.number.value_or(0), 0, devices - 1),
          say("the number must be one of its crew, counted from 0")},
         {needs(Kind::Text, isBetween(event.number.value_or(0), 0, 127) &&
                                event.text.size() <= base_unit::TextMessage::kLength),
          say("a text has up to 12 characters, and a canned number up to 127")}});
}

Result<void> checkObjective(const Objective& objective, const Scenario& scenario)
{
    using Is = Objective::Kind;
    const bool isKnown = scenario.find(objective.about) != nullptr || !scenario.incident.empty() ||
                         std::ranges::any_of(scenario.events, [&](const Event& event) {
                             return isSameName(event.who, objective.about);
                         });
    const std::string command = objective.step.substr(0, objective.step.find(':'));
    return require(
        {{isKnown, say("no vessel or event is about \"{}\"", objective.about)},
         {objective.kind != Is::Step || findStep(command) != nullptr,
          say(R"("step" must be one that docs/scenarios.md lists, and "{}" is none)",
              printable(command, 40))},
         {objective.kind != Is::Datum || objective.withinNm > 0, say("it needs within_nm")},
         {objective.within.value_or(1s) > 0s, say("\"within\" must be more than 0")},
         {isBetween(objective.weight, 1, 100), say("the weight must be from 1 to 100")}});
}

template <class T>
Result<void> checkAll(const std::vector<T>& items, std::string_view what, const auto& checkOne)
{
    for (std::size_t number = 1; const T& item : items) {
        if (const Result<void> checked = checkOne(item); !checked) {
            std::string place = fmt::format("{} {}", what, number);
            if constexpr (requires { item.name; }) {
                place = fmt::format("{} \"{}\"", what, item.name);
            }
            if constexpr (requires { item.line; }) {
                place = item.line > 0 ? say("line {}: {}", item.line, place) : place;
            }
            return fail("{}: {}", place, checked.error().message);
        }
        ++number;
    }
    return {};
}

Result<void> checkVessels(const Scenario& scenario)
{
    std::set<std::string> taken;
    return checkAll(scenario.vessels, say("vessel"), [&](const Craft& craft) -> Result<void> {
        for (const std::string& identity : {toUpper(craft.name), craft.imei, craft.beaconImei,
                                            craft.mmsi ? craft.mmsi->toString() : ""}) {
            if (!identity.empty() && !taken.insert(identity).second) {
                return fail("{} is used twice", identity);
            }
        }
        return checkCraft(craft);
    });
}

} // namespace

Result<void> check(const Event& event, const Scenario& scenario)
{
    const Craft* craft = scenario.find(event.who);
    const Craft* other = scenario.find(event.by);
    const auto needs = [&](Kind kind, bool has) { return event.kind != kind || has; };
    const bool needsName = event.kind >= Kind::SearchBeacon && event.kind <= Kind::Crash;
    const bool isPlaced = event.position.has_value();
    return require(
               {{!event.needsVessel() || craft != nullptr,
                 event.who.empty() ? say("it needs a vessel as \"who\"")
                                   : say("there is no vessel \"{}\"", event.who)},
                {!needsName || !event.who.empty(), say("it needs a name as \"who\"")},
                {isBetween(event.at, -Scenario::kLongestHistory, Scenario::kLongest),
                 say("\"at\" must be from -24h to 72h")},
                {event.at <= scenario.length,
                 say("it would come after the scenario's end, at {}", formatSpan(scenario.length))},
                {event.lasts.value_or(1s) > 0s, say("\"for\" must be more than 0")},
                {!isPlaced || std::abs(event.position->lat) <= 85,
                 say("the position must be within 85° of the equator")},
                {event.object.empty() || search::findObject(toUpper(event.object)) != nullptr,
                 say("\"{}\" is not an object that drifts, as PIW-1 is", event.object)},
                {isBetween(event.persons.value_or(1), 1, kMostPersons),
                 say("persons must be from 1 to 250")},
                {!event.beacon || event.beacon->beaconKind(),
                 say("the MMSI of an AIS beacon begins with 970, 972 or 974")},
                {isBetween(event.cn0DbHz.value_or(20), 5, 60),
                 say("cn0_dbhz must be from 5 to 60")},
                {needs(Kind::DscRelay, other != nullptr && other->mmsi),
                 say("\"by\" must be a vessel with an mmsi")},
                {needs(Kind::SearchBeacon, isPlaced || other != nullptr),
                 say("it needs a position, or as \"by\" the vessel that it is near")},
                {needs(Kind::SearchBeacon, event.text.size() <= 48),
                 say("its text may be 48 bytes long")},
                {needs(Kind::Missing, isPlaced) && needs(Kind::Crash, isPlaced),
                 say("it needs a position")},
                {event.vin.empty() ||
                     (event.vin.size() == kVinLength &&
                      event.vin.find_first_not_of("0123456789ABCDEFGHJKLMNPRSTUVWXYZ") ==
                          std::string::npos),
                 say("a VIN has 17 digits and capitals, with no I, O or Q")},
                {needs(Kind::Telephone, !event.text.empty()) &&
                     needs(Kind::Navtex, !event.text.empty()),
                 say("it needs a text")},
                {needs(Kind::LinkDown, std::ranges::count(kFailingLinks, toLower(event.who)) > 0),
                 say("\"who\" must be a link: ais, satellite, vhf or ecall")},
                {needs(Kind::Weather, event.weather.has_value()), say("it needs \"weather\"")}})
        .and_then([&] { return event.weather ? checkWeather(*event.weather) : Result<void>(); })
        .and_then([&] { return event.needsVessel() ? checkOn(*craft, event) : Result<void>(); });
}

Result<void> check(const Scenario& scenario)
{
    const Post& station = scenario.station;
    const auto isStep = [](const TourStep& step) -> Result<void> {
        const std::string until = step.until.substr(0, step.until.find(':'));
        return require(
            {{until.empty() || until == "alert" || until == "found" || until == "task" ||
                  until == "plan" || until == "recovered" || until == "ring" ||
                  findStep(until) != nullptr,
              say("\"until\" must be alert, task, plan, ring, found, recovered or a step")}});
    };
    return require(
               {{!scenario.title.empty(), say("it needs a title")},
                {isBetween(scenario.length, 10s, Scenario::kLongest),
                 say("\"length\" must be from 10s to 72h")},
                {isBetween(scenario.passMark, 0, 100), say("\"pass_mark\" must be from 0 to 100")},
                {isBetween(scenario.widthNm, 0.1, 5000),
                 say("\"width_nm\" must be from 0.1 to 5000")},
                {isBetween(station.reportInterval, 5min, 3h),
                 say("\"report_interval\" must be from 5min to 3h")},
                {station.ownShip.empty() || scenario.find(station.ownShip) != nullptr,
                 say("own_ship: there is no vessel \"{}\"", station.ownShip)},
                {!station.isAboard || scenario.bridge() != nullptr,
                 say("to be aboard, a vessel needs bridge = true")},
                {std::ranges::count_if(scenario.vessels, &Craft::hasBridge) <= 1,
                 say("only one vessel may have a bridge")}})
        .and_then([&] { return checkWeather(scenario.weather); })
        .and_then([&] { return checkVessels(scenario); })
        .and_then([&] {
            return checkAll(scenario.units, say("unit"), [](const cases::RescueUnit& unit) {
                return unit.base ? cases::check(unit) : fail("it needs a base");
            });
        })
        .and_then([&] {
            return checkAll(scenario.fences, say("fence"),
                            [](const Fence& fence) { return validate(fence.shape); });
        })
        .and_then([&] {
            return checkAll(scenario.events, say("event"),
                            [&](const Event& event) { return check(event, scenario); });
        })
        .and_then([&] {
            return checkAll(scenario.objectives, say("objective"),
                            [&](const Objective& each) { return checkObjective(each, scenario); });
        })
        .and_then([&] { return checkAll(scenario.tour, say("tour step"), isStep); });
}

} // namespace watchdeck::training
