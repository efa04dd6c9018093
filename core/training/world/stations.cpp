#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/nmea/encoder.h"
#include "core/training/world/world.h"
#include "core/watch/cases/case_facts.h"
#include "core/watch/fences/fence_facts.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/commands.h"
#include "core/watch/monitoring/wearers.h"

namespace watchdeck::training {

namespace {

using Kind = Event::Kind;

constexpr Duration kOwnTrack = 20min;
constexpr double kVhfNm = 25;
constexpr double kMfNm = 150;

class Stations : public Part {
public:
    Stations(World& world, bool isRecorded)
        : Part(world)
        , m_isRecorded(isRecorded)
    {
    }

    void happen(const Event& event) override
    {
        if (event.kind == Kind::Telephone) {
            world().report(event.by.empty() ? say("Telephone call")
                                            : say("Telephone: {}", nameWords(event.by)),
                           courseWords(event.text), Priority::Warning, event.who, kTelephoneSeries);
        } else if (event.kind == Kind::Navtex) {
            const std::string text = toUpper(event.text);
            m_navtex = m_navtex % 99 + 1;
            world().hear(world().traineesSeat(),
                         {"navtex",
                          "navtex",
                          {},
                          text.starts_with("ZCZC")
                              ? text
                              : fmt::format("ZCZC EA{:02}\n{}\nNNNN", m_navtex, text)});
        } else if (event.kind == Kind::LinkDown) {
            m_mendedAt[toLower(event.who)] =
                world().now + event.lasts.value_or(2 * Scenario::kLongest);
            world().setLink(toLower(event.who), false);
        }
    }

    void step() override
    {
        if (!std::exchange(m_isSetUp, true)) {
            setUp();
        }
        std::erase_if(m_mendedAt, [&](const auto& each) {
            if (each.second <= world().now) {
                world().setLink(each.first, true);
            }
            return each.second <= world().now;
        });
        for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
            if (const Body* ship = world().shipOf(seat); ship && world().elapsed() >= -kOwnTrack) {
                readInstruments(seat, *ship);
            }
        }
    }

private:
    void setUp()
    {
        const Scenario& scenario = world().scenario;
        const auto give = [&](const auto& command) { world().tell(Seat::Shore, command); };
        for (const Fence& fence : scenario.fences) {
            give(SetFence{fence});
        }
        if (const auto aerial = scenario.station.aerial) {
            give(gmdss::SetCoastStations{
                {{scenario.station.name, scenario.station.mmsi, *aerial, kVhfNm, kMfNm}}});
        }
        ImportFleet fleet;
        for (const Craft& craft : scenario.vessels) {
            if (craft.isRegistered()) {
                fleet.vessels.push_back(recordOf(craft));
            }
        }
        if (!fleet.vessels.empty()) {
            give(fleet);
        }
        for (const Craft& craft : scenario.vessels) {
            for (int device = 0; const Hand& hand : craft.crew) {
                if (!craft.imei.empty() && !craft.hasBridge) {
                    give(AssignDevice{craft.imei, device, hand.name, device == 0});
                }
                ++device;
            }
        }
        if (scenario.phrasebook != Phrasebook()) {
            give(SetPhrasebook{scenario.phrasebook});
        }
        if (!scenario.units.empty()) {
            give(cases::SetRescueUnits{scenario.units});
        }
        if (!m_isRecorded && !scenario.station.isAboard) {
            world().setLink(kSatelliteLink, true);
            world().setLink(kVhfLink, true);
        }
    }

    void readInstruments(Seat seat, const Body& ship)
    {
        const auto say = [&](std::string line) {
            world().hear(seat, {"nmea", "instruments", {}, std::move(line)});
        };
        const Pose pose = world().poseOf(ship);
        say(nmea::sentence(fmt::format("$HEHDT,{:.1f},T", pose.headingDeg)));
        say(nmea::encodeRmc({pose.position, pose.speedKn, pose.courseDeg, world().now}));
        if (seat == Seat::Bridge) {
            const Weather& weather = world().weather;
            say(nmea::sentence(fmt::format("$WIMWD,{:.0f},T,,M,{:.1f},N,,M", weather.windFromDeg,
                                           weather.windKn)));
            say(nmea::sentence(fmt::format("$IIVDR,{:.0f},T,,M,{:.1f},N", weather.currentTowardsDeg,
                                           weather.currentKn)));
        }
    }

    bool m_isRecorded;
    bool m_isSetUp = false;
    int m_navtex = 0;
    std::map<std::string, Time> m_mendedAt;
};

} // namespace

std::unique_ptr<Part> makeStations(World& world, bool isRecorded)
{
    return std::make_unique<Stations>(world, isRecorded);
}

} // namespace watchdeck::training
