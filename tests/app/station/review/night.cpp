#include "tests/app/station/review/night.h"

#include "core/codec/ais/encoder.h"
#include "core/codec/base_unit/message.h"
#include "core/codec/nmea/encoder.h"
#include "core/codec/nmea/sentence.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/boat/commands.h"
#include "core/watch/cases/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/fences/fence_facts.h"
#include "core/watch/incident.h"
#include "core/watch/incident_head.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/watch.h"

#include <map>
#include <random>

namespace watchdeck {

namespace {

constexpr Position kCentre{50.2, -4.2};
/// The worked example of EN 15722.
constexpr const char* kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

class Maker {
public:
    explicit Maker(unsigned seed)
        : m_random(seed)
    {
        order(0s, SetFence{{.name = "Range",
                            .shape = {.centre = kCentre, .radiusM = 4000},
                            .onEnter = true,
                            .onLeave = true}});
        for (int number = 0; number < 10; ++number) {
            sail(number);
        }
        for (int number = 0; number < 4; ++number) {
            report(fmt::format("30023401000000{}", number));
        }
        for (int round = 1; round <= 3; ++round) {
            call(round);
            work(round);
        }
        for (int count = 0; count < 30; ++count) {
            order(when(), Acknowledge{1 + below(25)});
            order(when(), Silence{});
        }
        add(when(), makeCommand(StepClock{-(1min + below(200) * 1min)}));
        add(when(), makeCommand(StepClock{1min + below(200) * 1min}));
    }

    void goToSea()
    {
        for (Duration at{}; at < Night::kLength; at += below(50) == 0 ? 3min : 15s) {
            hear(at, nmea::encodeRmc({travel(kCentre, 45, toSeconds(at)), 2, 45}));
        }
        order(when() / 20, Enrol{.device = 1, .name = "Deckhand"});
        order(when() / 10, PutToSea{3});
        order(when(), CountPersons{2});
        order(when(), Panic{});
        order(when(), EnterPort{});
    }

    std::multimap<Duration, decltype(Input::content)> all;

private:
    int below(int limit) { return static_cast<int>(m_random() % static_cast<unsigned>(limit)); }
    Duration when() { return Duration(below(static_cast<int>(Night::kLength.count()))); }
    Position nearby() { return travel(kCentre, below(360), below(8000)); }
    void add(Duration at, decltype(Input::content) content) { all.emplace(at, std::move(content)); }
    void order(Duration at, const auto& command) { add(at, makeCommand(command, "Night watch")); }
    void hear(Duration at, std::string line) { add(at, Frame{"nmea", "ais", {}, std::move(line)}); }

    /// Its parts come seconds apart, so that a keyframe or a seek may fall between them.
    void hear(Duration at, const ais::Message& message)
    {
        for (const std::string& line : ais::encode(message, 'A', below(10))) {
            hear(std::exchange(at, at + 4s), line);
        }
    }

    void sail(int number)
    {
        const Mmsi mmsi{235'000'001U + static_cast<unsigned>(number)};
        const Position from = nearby();
        const double course = below(360);
        const Duration last = when() + 30min;
        for (Duration at = Duration(below(20'000)); at < last;
             at += 20s + Duration(below(40'000))) {
            const bool isGarbled = below(60) == 0;
            hear(at, {.type = 1,
                      .mmsi = mmsi,
                      .position = travel(from, course, isGarbled ? 90'000 : 2.5 * toSeconds(at)),
                      .speedKn = 4.9,
                      .courseDeg = course,
                      .status = 0});
            if (below(4) == 0) {
                hear(at, {.type = 5,
                          .mmsi = mmsi,
                          .name = fmt::format("BOAT {}", number),
                          .destination = fmt::format("PORT {}", below(100)),
                          .shipType = 30});
            }
        }
    }

    void report(const std::string& imei)
    {
        const auto send = [&](Duration at, base_unit::Event event) {
            add(at,
                Frame{"base-unit", "satellite", imei,
                      base_unit::encode(base_unit::PositionMessage{{event}, nearby(), 12, 185})});
        };
        send(when() / 8, base_unit::Event::Start);
        send(when(), below(2) == 0 ? base_unit::Event::Panic : base_unit::Event::Start);
        order(when(), PollUnit{imei});
    }

    void call(int round)
    {
        const Duration sart = when();
        for (int count = 0; count < 5; ++count) {
            hear(sart + count * 1min, {.type = 1,
                                       .mmsi = Mmsi{970'010'000U + static_cast<unsigned>(round)},
                                       .position = nearby(),
                                       .status = 14});
        }
        hear(when(), nmea::sentence(fmt::format(
                         "$CDDSC,12,23500000{}0,12,05,00,1501200412,1012,,,S,", round)));
        hear(when(), nmea::sentence(fmt::format("$CRNRX,001,001,00,EA0{},2,135600,14,03,2026,30,0,"
                                                "A,BUOY ADRIFT IN 50-12.0N 004-20.0W",
                                                round)));
        order(when(), MarkMob{nearby()});
        const Duration crash = when() / 2;
        order(crash, ecall::PasteMsd{kMsd});
        order(crash + when() / 4, ecall::RecordDispatch{round, "Ambulance", "", "", "centre"});
        order(when(), ecall::EndSession{round, "Dealt with"});
    }

    void work(int round)
    {
        const Duration opened = round * 20min;
        order(opened, cases::ReportCase{{.name = "Kayak"},
                                        cases::Phase::Uncertainty,
                                        1,
                                        {.track = {{Night::kStart - 6h, nearby()}}}});
        order(when(), cases::OpenCase{1 + below(10)});
        order(when(), cases::SetConditions{round, {{{{}, 180, 12}}, {{{}, 0, 1}}}});
        order(when(), cases::WriteInCase{round, "Asked the harbour master"});
        order(when(), cases::DeclarePhase{round, cases::Phase::Distress, "Nothing heard"});
        order(when(), cases::CloseCase{round, cases::Outcome::Rescued, "Found"});
    }

    std::mt19937 m_random;
};

} // namespace

Night::Night(unsigned seed)
{
    Maker maker(seed);
    if (seed % 3 == 0) {
        settings.role = Role::Bridge;
        settings.boat.baseUnit = Settings::Boat::Unit::Watchdeck;
        maker.goToSea();
    }
    Duration offset{};
    for (auto& [after, content] : maker.all) {
        if (after >= kLength) {
            break;
        }
        told.push_back({kStart + after, {kStart + after + offset, content}});
        if (const auto* command = std::get_if<Command>(&content);
            command && command->name == StepClock::kName) {
            offset += fromJson<StepClock>(command->arguments).value().by;
        }
    }
}

std::string Night::incident(bool withFacts) const
{
    std::string text;
    appendJson(text, IncidentHead{.title = "Night", .from = kStart, .hasFacts = withFacts});
    text += '\n';
    Watch watch(settings);
    for (const Told& each : told) {
        appendJson(text, each.input);
        text += '\n';
        std::ignore = withFacts ? watch.handle(each.input) : Result<void>();
        for (const Fact& fact : watch.takeFacts()) {
            fact.appendJson(text += R"({"saw":)");
            text += "}\n";
        }
    }
    return text;
}

} // namespace watchdeck
