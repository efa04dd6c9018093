#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ais/decoder.h"
#include "core/codec/base_unit/message.h"
#include "core/training/recorded.h"
#include "core/training/world/world.h"
#include "core/watch/links/link_health.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

/// A beacon that was heard this soon before the end has not stopped.
constexpr Duration kStillCalling = 5min;

/// What sets a station up or brings it news is no answer to an incident, and so stays.
constexpr auto kKeptCommands = std::to_array<std::string_view>({"set_vessel",
                                                                "remove_vessel",
                                                                "import_fleet",
                                                                "set_phrasebook",
                                                                "set_fence",
                                                                "remove_fence",
                                                                "set_rescue_units",
                                                                "set_procedures",
                                                                "set_coast_stations",
                                                                "collision_limits",
                                                                "assign_device",
                                                                "enrol",
                                                                "remove_crew",
                                                                "put_to_sea",
                                                                "enter_port",
                                                                "set_persons",
                                                                "report_finding",
                                                                "enter_beacon",
                                                                "ecall_paste",
                                                                "radar_sart",
                                                                "mob",
                                                                "panic",
                                                                "link_state",
                                                                "fault"});

/// The satellite part gives these in its own time.
bool isAnswerOrBeacon(const Frame& frame)
{
    using base_unit::Event;
    return std::ranges::all_of(
        base_unit::decode(frame.bytes), [](const base_unit::Message& message) {
            const auto* said = std::get_if<base_unit::PositionMessage>(&message);
            return said != nullptr && (said->heading.event == Event::PollResponse ||
                                       said->heading.event == Event::CommandDone ||
                                       (said->heading.event == Event::Beacon && said->position));
        });
}

class Past : public Part {
public:
    Past(World& world, const Recorded& recorded)
        : Part(world)
        , m_recorded(recorded)
        , m_reader(recorded.open())
        , m_next(m_reader())
    {
        for (const Recorded::Matter& matter : recorded.matters) {
            for (const std::string& subject : matter.subjects) {
                world.name(subject, matter.name);
            }
            m_waiting.push_back(&matter);
        }
    }

    void step() override
    {
        for (; m_next && m_next->time <= world().now; m_next = m_reader()) {
            if (auto* frame = std::get_if<Frame>(&m_next->content)) {
                if (!isAnsweredElsewhere(*frame)) {
                    world().hear(Seat::Shore, std::move(*frame));
                }
            } else if (isKept(std::get<Command>(m_next->content))) {
                world().tell(Seat::Shore, Input{world().now, std::move(m_next->content)});
            }
        }
        std::erase_if(m_waiting, [&](const Recorded::Matter* matter) {
            const bool isDue =
                matter->raisedAt <= world().now ||
                (!matter->track.empty() && matter->track.front().time <= world().now);
            if (isDue && matter->isReal) {
                begin(*matter);
            }
            return isDue;
        });
        if (!m_next && world().now > m_recorded.to + 1s && !std::exchange(m_hasEnded, true)) {
            outlast();
        }
    }

private:
    /// Of an exercise that was exported, what its units said was said to its own trainee. A file
    /// of an earlier version tells a caller only by the English title.
    static bool isKept(const Command& command)
    {
        return std::ranges::count(kKeptCommands, command.name) > 0 &&
               (command.arguments["type"].string() != kReportType ||
                command.arguments["subject"].string().value_or("").starts_with(kTelephoneSeries) ||
                command.arguments["title"].string().value_or("").starts_with(
                    verbatim("Telephone")));
    }

    /// When the recording ends its links fall silent, which is no fault, and its beacons go on.
    void outlast()
    {
        const Watch& watch = *world().watch(Seat::Shore);
        for (const auto& [name, link] : watch.links().all()) {
            if (ReportLink report = link.report; std::exchange(report.silentAfter, 0s) > 0s) {
                world().tell(Seat::Shore, report);
            }
        }
        for (const Recorded::Matter& matter : m_recorded.matters) {
            const Casualty* casualty = world().casualty(matter.name);
            for (const std::string& subject : matter.subjects) {
                const Mmsi mmsi = Mmsi::parse(subject).value_or(Mmsi());
                if (casualty != nullptr && mmsi.beaconKind() &&
                    matter.track.back().time > m_recorded.to - kStillCalling) {
                    world().aisBeacons.push_back({mmsi, casualty, world().now});
                }
            }
        }
    }

    void begin(const Recorded::Matter& matter)
    {
        if (matter.type == "ecall") {
            world().crashes[matter.name] =
                matter.track.empty() ? Position() : matter.track.back().position;
        } else if (!matter.track.empty()) {
            Casualty& casualty =
                world().setAdrift(matter.name, matter.object,
                                  search::positionAt(matter.track, world().now), matter.persons);
            const Pose last = poseAlong(matter.track, matter.track.back().time);
            if (last.speedKn > 0) {
                casualty.known = matter.track;
                casualty.velocityMs =
                    search::along(last.courseDeg, last.speedKn * search::kMsPerKnot);
            }
        }
    }

    [[nodiscard]] bool isAnsweredElsewhere(const Frame& frame) const
    {
        if (frame.protocol == "base-unit") {
            return m_recorded.settings.role == Role::Centre && isAnswerOrBeacon(frame);
        }
        if (frame.protocol == ecall::kProtocol) {
            const auto event = ecall::parseCallLine(frame.bytes);
            return event && event->kind != ecall::CallEvent::Kind::Posted &&
                   event->kind != ecall::CallEvent::Kind::Reset;
        }
        return frame.protocol == "nmea" && !world().bodies.empty() && isSteered(frame.bytes);
    }

    /// A recorded vessel that has been tasked leaves its recorded track.
    [[nodiscard]] bool isSteered(std::string_view line) const
    {
        const auto fields = split(line.substr(std::min(line.find("VDM,1,"), line.size())), ',');
        ais::Message message;
        return fields.size() > 6 && ais::decode(fields[5], 0, message) &&
               std::ranges::any_of(world().bodies, [&](const Body& body) {
                   return body.craft.mmsi == message.mmsi;
               });
    }

    const Recorded& m_recorded;
    Reader m_reader;
    std::optional<Input> m_next;
    std::vector<const Recorded::Matter*> m_waiting;
    bool m_hasEnded = false;
};

} // namespace

std::unique_ptr<Part> makePast(World& world, const Recorded& recorded)
{
    return std::make_unique<Past>(world, recorded);
}

} // namespace watchdeck::training
