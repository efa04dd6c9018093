#include "core/base/text.h"
#include "core/training/world/world.h"

namespace watchdeck::training {

namespace {

using namespace search;
using Kind = Event::Kind;

constexpr Duration kTrackEvery = 2min;
constexpr int kSailingType = 36;

/// By the same coefficients as the planner's particles, with this casualty's own draw of them.
Offset leewayOf(const Casualty& casualty, const Weather& weather)
{
    const double windMs = weather.windKn * kMsPerKnot;
    const auto speed = [&](const Component& part, double draw) {
        const double error = draw * part.deviation;
        const double fade = std::min(windMs / kFadeBelowMs, 1.0);
        return ((part.slope + error / 20) * windMs + (part.offset + error / 2) * fade) / 100;
    };
    const Object& object = *casualty.object;
    const double downwindDeg = weather.windFromDeg + 180;
    return along(downwindDeg, std::max(speed(object.downwind, casualty.downDraw), 0.0)) +
           along(downwindDeg + 90,
                 speed(casualty.isRight ? object.right : object.left, casualty.crossDraw));
}

class Sea : public Part {
public:
    using Part::Part;

    void happen(const Event& event) override
    {
        if (event.kind == Kind::Weather) {
            world().weather = *event.weather;
        } else if (event.kind == Kind::Missing) {
            release(event, kPerson, *event.position, 1);
        } else if (event.kind == Kind::SearchBeacon) {
            release(event, kPerson, event.position ? *event.position : offTheBow(event.by), 1);
        } else if (event.needsVessel()) {
            befall(*world().body(event.who), event);
        }
    }

    void step() override
    {
        for (Casualty& casualty : world().casualties) {
            if (!casualty.recoveredAt) {
                drift(casualty);
            }
        }
    }

private:
    Casualty& release(const Event& event, std::string_view object, Position position, int persons)
    {
        return world().setAdrift(event.who, event.object.empty() ? object : event.object, position,
                                 event.persons.value_or(persons));
    }

    Position offTheBow(const std::string& vessel)
    {
        const Pose pose = world().poseOf(*world().body(vessel));
        return travel(pose.position, pose.headingDeg - 40, 450);
    }

    void befall(Body& body, const Event& event)
    {
        const Pose pose = world().poseOf(body);
        const Time until = world().now + event.lasts.value_or(2 * Scenario::kLongest);
        if (event.kind == Kind::NoCoverage) {
            body.uncoveredUntil = until;
        } else if (event.kind == Kind::AisOff) {
            body.aisOffUntil = until;
        } else if (event.kind == Kind::Overboard) {
            release(event, kPerson, pose.position, 1).hand = event.number.value_or(0);
        } else if (event.kind == Kind::Stop) {
            body.offRoute = Pose{event.position.value_or(pose.position)};
            body.isFixed = true;
        } else if (event.kind == Kind::Sink) {
            sink(body, event);
        } else if (event.kind == Kind::Disable && !body.isFixed) {
            release(event, body.craft.type == kSailingType ? "SAILBOAT-1" : "FISHING-VESSEL-1",
                    pose.position, body.craft.persons)
                .hull = &body;
            body.offRoute = pose;
            body.isFixed = true;
        }
    }

    /// Those who were adrift in her take to the raft, and have to be found again.
    void sink(Body& body, const Event& event)
    {
        constexpr std::string_view raft = "LIFE-RAFT-DB-15";
        body.offRoute = world().poseOf(body);
        body.isFixed = body.isSunk = true;
        for (Casualty& casualty : world().casualties) {
            if (casualty.hull == &body) {
                casualty.hull = nullptr;
                casualty.areSurvivors = true;
                casualty.object = findObject(toUpper(event.object.empty() ? raft : event.object));
                return;
            }
        }
        release(event, raft, body.offRoute->position, body.craft.persons).areSurvivors = true;
    }

    void drift(Casualty& casualty)
    {
        const Weather& weather = world().weather;
        const Time now = world().now;
        if (casualty.known.empty()) {
            casualty.velocityMs = leewayOf(casualty, weather) +
                                  along(weather.currentTowardsDeg, weather.currentKn * kMsPerKnot);
        }
        if (!casualty.known.empty() && now <= casualty.known.back().time) {
            casualty.position = positionAt(casualty.known, now);
        } else {
            casualty.position = moved(casualty.position, casualty.velocityMs);
        }
        if (now >= casualty.track.back().time + kTrackEvery) {
            casualty.track.push_back({now, casualty.position});
        }
        if (casualty.hull != nullptr) {
            casualty.hull->offRoute =
                Pose{casualty.position, lengthOf(casualty.velocityMs) / kMsPerKnot,
                     bearingOf(casualty.velocityMs), wrapBearing(weather.windFromDeg + 90)};
        }
    }
};

} // namespace

std::unique_ptr<Part> makeSea(World& world)
{
    return std::make_unique<Sea>(world);
}

} // namespace watchdeck::training
