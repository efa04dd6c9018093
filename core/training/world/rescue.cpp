#include "core/base/language.h"
#include "core/training/world/look_out.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/homing/state.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

using cases::Assignment;

constexpr double kAlongsideM = 30;
constexpr Duration kRecoveryTakes = 2min;
constexpr Duration kOwnRecoveryTakes = 20s;
/// With no pattern a unit circles the last known position, once in this time.
constexpr double kCircleM = 45;
constexpr Duration kCircleTakes = 2min;
/// A helmsman stands on for this long after a search beacon is heard, to open the angle.
constexpr Duration kOpensAngle = 60s;
constexpr Duration kHelmOverAfter = 5s;

class Rescue : public Part {
public:
    using Part::Part;

    void step() override
    {
        if (world().elapsed() < 0s) {
            return;
        }
        for (Sortie& sortie : m_sorties) {
            sortie.orders.reset();
            sortie.goal.reset();
        }
        readCases();
        for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
            if (Body* ship = world().shipOf(seat)) {
                readAlerts(seat, *ship);
            }
        }
        for (Sortie& sortie : m_sorties) {
            if (!sortie.body->isFixed) {
                sail(sortie);
            }
        }
    }

private:
    struct Sortie {
        Body* body = nullptr;
        bool isOwnShip = false;
        std::optional<Assignment> orders;
        std::optional<Position> goal; ///< Where to go while it has no pattern.
        cases::RescueUnit unit;
        std::optional<search::Pattern> pattern;
        std::vector<Position> waypoints;
        std::size_t next = 0;
        std::optional<Time> setOutAt;
        Casualty* sighted = nullptr;
        Duration alongside{};
        bool hasArrived = false;
        Time doneWithOrdersOf; ///< It does not take those up again.
    };

    Sortie& sortieOf(Body& body)
    {
        const auto found = std::ranges::find(m_sorties, &body, &Sortie::body);
        if (found != m_sorties.end()) {
            return *found;
        }
        const double speedKn = std::max(body.craft.speedKn, 6.0);
        return m_sorties.emplace_back(Sortie{.body = &body,
                                             .isOwnShip = &body == world().shipOf(Seat::Shore) ||
                                                          &body == world().shipOf(Seat::Bridge),
                                             .unit = {.name = body.craft.name,
                                                      .craft = search::Craft::Boat,
                                                      .transitKn = speedKn,
                                                      .searchKn = speedKn}});
    }

    /// A unit that the scenario does not have is taken to be where the trainee believes it is.
    Body* bodyOf(const Assignment& each)
    {
        const cases::RescueUnit& unit = each.unit;
        Body* own = unit.mmsi == kOwnShip ? world().shipOf(world().traineesSeat()) : nullptr;
        for (Body& body : world().bodies) {
            if (&body == own || (unit.mmsi && body.craft.mmsi ? unit.mmsi == body.craft.mmsi
                                                              : unit.name == body.craft.name)) {
                return &body;
            }
        }
        if (!each.from) {
            return nullptr;
        }
        Body& added = world().addUnit(unit, *each.from);
        added.isRecorded = !unit.base;
        return &added;
    }

    void readCases()
    {
        const Cases& all = world().watch(world().traineesSeat())->cases();
        for (const cases::CaseId id : all.open()) {
            const cases::Case& whole = *all.find(id);
            for (const Assignment& each : whole.assignments) {
                Body* body = each.state == Assignment::State::Tasked ? bodyOf(each) : nullptr;
                if (body == nullptr) {
                    continue;
                }
                Sortie& sortie = sortieOf(*body);
                // Of two cases, it serves the one that tasked it last.
                if (each.since > sortie.doneWithOrdersOf &&
                    (!sortie.orders || each.since > sortie.orders->since)) {
                    const auto last = whole.lastKnown();
                    sortie.orders = each;
                    sortie.unit = each.unit;
                    sortie.goal = last ? std::optional(last->position) : std::nullopt;
                }
            }
        }
    }

    /// A helmsman steers by what the watch shows, once its alarm has been acknowledged.
    void readAlerts(Seat seat, Body& ship)
    {
        const Watch& watch = *world().watch(seat);
        for (const auto& [id, alert] : watch.alerts().open()) {
            const bool isHoming = alert.type == "homing";
            const std::string about =
                isHoming || alert.type == "mob" ? world().about(alert.subject) : "";
            const bool isWanted =
                std::ranges::any_of(world().casualties, [&](const Casualty& each) {
                    return each.about == about && !each.recoveredAt;
                });
            const bool isOrdered = ship.craft.steersItself || !alert.needsAcknowledgement();
            if (!isWanted && about == ship.craft.name && !ship.craft.steersItself &&
                world().casualty(about) != nullptr) {
                // She lies stopped until the trainee has closed the alarm.
                Sortie& sortie = sortieOf(ship);
                sortie.goal = sortie.goal.value_or(world().poseOf(ship).position);
            }
            if (!isWanted || (isHoming && alert.cancelled) || !isOrdered ||
                (!isHoming && about != ship.craft.name) ||
                world().now < alert.raisedAt + (isHoming ? kOpensAngle : kHelmOverAfter)) {
                continue;
            }
            const homing::Quarry* quarry = watch.homing().find(alert.subject);
            const auto goal = quarry != nullptr && quarry->estimate.fix
                                  ? quarry->estimate.fix->position
                                  : alert.position;
            if (goal) {
                sortieOf(ship).goal = goal;
            }
        }
    }

    void report(const Sortie& sortie, const std::string& title, const std::string& text,
                Priority priority = Priority::Caution)
    {
        // A ship that steers itself answers to nobody.
        if (!sortie.body->craft.steersItself) {
            world().report(fmt::format("{}: {}", sortie.unit.name, title), text, priority);
        }
    }

    double move(Sortie& sortie, Position goal, double speedKn)
    {
        const double turnRadiusM = Settings::Boat{}.turnRadiusM;
        return steer(world(), *sortie.body, goal, speedKn,
                     sortie.isOwnShip && !sortie.pattern ? turnRadiusM : 0);
    }

    [[nodiscard]] double rangeTo(const Sortie& sortie, Position place) const
    {
        return localDistanceM(world().poseOf(*sortie.body).position, place);
    }

    void sail(Sortie& sortie)
    {
        const auto pattern = sortie.orders ? sortie.orders->pattern : std::nullopt;
        if (pattern != sortie.pattern) {
            sortie.pattern = pattern;
            sortie.waypoints = pattern ? pattern->waypoints() : std::vector<Position>();
            sortie.next = 0;
        }
        if (sortie.sighted != nullptr) {
            recover(sortie);
            return;
        }
        if (!sortie.goal && !sortie.pattern) {
            goHome(sortie);
            return;
        }
        if (!isUnderWay(sortie)) {
            return;
        }
        const double runM = sortie.pattern ? sailPattern(sortie) : closeIn(sortie);
        sortie.sighted = lookOut(world(), world().poseOf(*sortie.body), runM, sortie.unit.craft,
                                 sortie.unit.searchKn, !sortie.pattern);
        if (const Casualty* seen = sortie.sighted) {
            world().note({world().elapsed(), Happening::Kind::Truth, "found", seen->about,
                          say("{} sights {}", sortie.unit.name, seen->words())});
            report(sortie, say("casualty in sight"),
                   say("{} in sight at {}. Going to them.", translated(seen->object->name),
                       formatPosition(seen->position)),
                   sortie.isOwnShip ? Priority::Caution : Priority::Warning);
        }
    }

    bool isUnderWay(Sortie& sortie)
    {
        const Time now = world().now;
        if (!sortie.orders) {
            return true;
        }
        if (!sortie.setOutAt) {
            const bool isOut = sortie.body->offRoute.has_value();
            sortie.setOutAt = now + (isOut ? 0s : sortie.unit.readiness);
        }
        const Position home = sortie.body->voyage.at(world().elapsed()).position;
        const Duration back =
            sortie.unit.base
                ? search::fromHours(rangeTo(sortie, home) / kMetresPerNm / sortie.unit.transitKn)
                : 0s;
        if (now + back > *sortie.setOutAt + sortie.unit.endurance) {
            report(sortie, say("leaving the scene"),
                   say("We are at the end of our endurance, and must go back."), Priority::Warning);
            sortie.doneWithOrdersOf = sortie.orders->since;
            return false;
        }
        return now >= *sortie.setOutAt;
    }

    double sailPattern(Sortie& sortie)
    {
        if (sortie.next == sortie.waypoints.size()) {
            return move(sortie, sortie.waypoints.back(), 0);
        }
        const Position goal = sortie.waypoints[sortie.next];
        const double runM = move(sortie, goal,
                                 sortie.next == 0 ? sortie.unit.transitKn
                                                  : sortie.unit.searchKn * search::kSearchingPart);
        if (rangeTo(sortie, goal) < 1 && world().now >= sortie.orders->commences.value_or(Time())) {
            if (++sortie.next == 1) {
                report(sortie, say("search commenced"), sortie.pattern->words());
            } else if (sortie.next == sortie.waypoints.size()) {
                report(sortie, say("pattern complete"),
                       say("Nothing found. We wait here for orders."), Priority::Warning);
            }
        }
        return runM;
    }

    double closeIn(Sortie& sortie)
    {
        const bool isThere = rangeTo(sortie, *sortie.goal) < 3 * kCircleM;
        if (isThere && sortie.orders && !std::exchange(sortie.hasArrived, true)) {
            report(sortie, say("on scene"),
                   say("We are at the last known position, and have no pattern."));
        }
        if (!isThere || !sortie.orders) {
            return move(sortie, *sortie.goal, sortie.unit.transitKn);
        }
        const double roundDeg = 360 * toSeconds(world().elapsed()) / toSeconds(kCircleTakes);
        return move(sortie, travel(*sortie.goal, roundDeg, kCircleM), sortie.unit.searchKn);
    }

    void recover(Sortie& sortie)
    {
        Casualty& casualty = *sortie.sighted;
        move(sortie, casualty.position, sortie.unit.transitKn);
        sortie.alongside += rangeTo(sortie, casualty.position) < kAlongsideM ? 1s : 0s;
        if (sortie.alongside < (sortie.isOwnShip ? kOwnRecoveryTakes : kRecoveryTakes)) {
            return;
        }
        casualty.recoveredAt = world().now;
        const std::string title = casualty.persons == 1
                                      ? say("1 person recovered")
                                      : say("{} persons recovered", casualty.persons);
        world().note({world().elapsed(), Happening::Kind::Truth, "recovered", casualty.about,
                      say("{} recovers {}", sortie.unit.name, casualty.words())});
        report(sortie, title, say("Safe on board: {}.", casualty.words()), Priority::Warning);
        sortie.doneWithOrdersOf = sortie.orders ? sortie.orders->since : sortie.doneWithOrdersOf;
        sortie.sighted = nullptr;
        sortie.alongside = {};
    }

    /// It catches up with its route, which for a unit is its base.
    void goHome(Sortie& sortie)
    {
        Body& body = *sortie.body;
        sortie.hasArrived = false;
        const Pose planned = body.offRoute ? body.voyage.at(world().elapsed()) : Pose();
        if (!body.offRoute || rangeTo(sortie, planned.position) < 15) {
            body.offRoute.reset();
            sortie.setOutAt.reset();
        } else {
            steer(world(), body, planned.position,
                  std::max(sortie.unit.transitKn, planned.speedKn + 3));
        }
    }

    std::deque<Sortie> m_sorties;
};

} // namespace

std::unique_ptr<Part> makeRescue(World& world)
{
    return std::make_unique<Rescue>(world);
}

} // namespace watchdeck::training
