#include "app/training/exercise_view.h"

#include "core/base/language.h"
#include "core/watch/cases/wording.h"

namespace watchdeck::training {

namespace {

std::string stateOf(const Body& body, Time now)
{
    if (body.isSunk) {
        return say("sunk");
    }
    return cases::joined({body.isFixed ? say("stopped") : "",
                          now < body.uncoveredUntil ? say("out of coverage") : "",
                          now < body.aisOffUntil ? say("AIS off") : ""},
                         ", ");
}

std::string stateOf(const Casualty& casualty, Time now)
{
    if (casualty.foundAt) {
        return casualty.recoveredAt ? say("recovered") : say("in sight");
    }
    const std::string adrift = say("adrift for {}", formatDuration(now - casualty.since));
    return casualty.sightings > 0 ? say("{}; the search has had a {:.0f} % chance", adrift,
                                        100 * search::detectionChance(casualty.sightings))
                                  : adrift;
}

} // namespace

View viewOf(const Exercise& exercise)
{
    const World& world = exercise.world();
    View view{.now = exercise.now(),
              .weather = world.weather,
              .crashes = world.crashes,
              .directory = exercise.directory(),
              .tourStep = exercise.tourStep(),
              .moves = exercise.moves(),
              .debrief = exercise.debrief()};
    for (const Body& body : world.bodies) {
        view.vessels.push_back({body.craft.name, world.poseOf(body), body.craft.ais, body.isUnit,
                                body.isSunk, stateOf(body, view.now)});
    }
    for (const Casualty& each : world.casualties) {
        view.adrift.push_back({nameWords(each.about), translated(each.object->name), each.position,
                               search::placesOf(each.track), each.recoveredAt.has_value(),
                               stateOf(each, view.now)});
    }
    for (const auto& [at, event] : exercise.coming()) {
        view.coming.push_back(event);
    }
    return view;
}

} // namespace watchdeck::training
