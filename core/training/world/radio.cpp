#include "core/base/language.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/dsc/symbols.h"
#include "core/training/world/world.h"
#include "core/watch/gmdss/commands.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

using Kind = Event::Kind;

/// ITU-R M.493, 11.2: from 3.5 to 4.5 minutes.
constexpr Duration kAlertEvery = 4min;
constexpr Duration kSpeaksAfter = 15s;
/// C/S T.001, 2.2.1.
constexpr Duration kBurstEvery = 50s;
constexpr Duration kRecordingLength = 2s;
constexpr int kSatellites = 30;

class Radio : public Part {
public:
    using Part::Part;

    void happen(const Event& event) override
    {
        if (event.kind < Kind::DscAlert || event.kind > Kind::Epirb) {
            return;
        }
        const Body& body = *world().body(event.who);
        const Time until = world().now + event.lasts.value_or(2 * Scenario::kLongest);
        if (event.kind == Kind::Epirb) {
            m_epirbs.push_back({&body, event, world().now, until});
            return;
        }
        dsc::Call call{.category = dsc::Category::Distress,
                       .from = body.craft.mmsi,
                       .casualty = body.craft.mmsi,
                       .nature = dsc::Code{event.number.value_or(dsc::kUndesignated.value)},
                       .mode = dsc::kFmVoice,
                       .end = "S"};
        if (!event.hasNoFix) {
            call.position = world().poseOfSurvivors(body).position;
            call.utc = formatHourMinute(world().now);
        }
        if (event.kind == Kind::DscAlert) {
            call.format = dsc::kDistressAlert;
            dsc::classify(call);
            m_alerts.push_back({&body, call, event.text, world().now, until});
            return;
        }
        const bool isRelay = event.kind == Kind::DscRelay;
        call.from = isRelay ? world().body(event.by)->craft.mmsi : call.from;
        call.telecommand = isRelay ? dsc::kRelays : dsc::kAcknowledges;
        dsc::classify(call);
        send(call);
        speak(isRelay ? event.by : event.who, event.text);
        std::erase_if(m_alerts,
                      [&](const Calling& each) { return !isRelay && each.body == &body; });
    }

    void follow(const Command& command) override
    {
        const auto sent = command.name == gmdss::SendDsc::kName
                              ? fromJson<gmdss::SendDsc>(command.arguments)
                              : fail("it is another");
        if (!sent || sent->audioKhz) {
            return;
        }
        const std::string about = world().about(sent->casualty);
        if (sent->what == gmdss::Sending::Acknowledgement) {
            std::erase_if(m_alerts, [&](const Calling& each) {
                if (each.body->craft.name == about && !each.body->isSunk) {
                    speak(about, each.words);
                }
                return each.body->craft.name == about;
            });
        } else if (const Body* casualty = world().body(about);
                   casualty != nullptr && sent->what == gmdss::Sending::Relay) {
            offerHelp(*casualty);
        }
    }

    void step() override
    {
        const Time now = world().now;
        std::erase_if(m_alerts, [&](const Calling& each) {
            return each.body->isSunk || now > each.until || isOver(*each.body);
        });
        for (Calling& each : m_alerts) {
            if (now >= each.nextAt) {
                send(each.call);
                each.nextAt = now + kAlertEvery;
            }
        }
        std::erase_if(m_epirbs,
                      [&](const Epirb& each) { return now > each.until || isOver(*each.body); });
        for (Epirb& each : m_epirbs) {
            if (now >= each.nextAt) {
                burst(each);
            }
        }
        while (!m_voices.empty() && m_voices.begin()->first <= now) {
            const auto [who, words] = m_voices.extract(m_voices.begin()).mapped();
            if (world().isUp(kVhfLink)) {
                world().report(say("Channel 16: {}", who), words, Priority::Warning);
            }
        }
    }

private:
    struct Calling {
        const Body* body = nullptr;
        dsc::Call call;
        std::string words; ///< What she says once she is acknowledged.
        Time nextAt;
        Time until;
    };
    struct Epirb {
        const Body* body = nullptr;
        Event event;
        Time nextAt;
        Time until;
    };

    [[nodiscard]] bool isOver(const Body& body) const
    {
        const Casualty* casualty = world().casualty(body.craft.name);
        return casualty != nullptr && casualty->recoveredAt;
    }

    void send(const dsc::Call& call)
    {
        world().hear(world().traineesSeat(),
                     {"dsc",
                      kVhfLink,
                      {},
                      dsc::Reception{dsc::kChannel70Khz, dsc::writeSymbols(call)}.toString()});
    }

    void speak(const std::string& who, const std::string& words)
    {
        if (!words.empty()) {
            m_voices.emplace(world().now + kSpeaksAfter, std::pair{who, words});
        }
    }

    /// The nearest ship under way answers a relay.
    void offerHelp(const Body& casualty)
    {
        const Position there = world().poseOfSurvivors(casualty).position;
        const Body* nearest = nullptr;
        double nearestM = 30 * kMetresPerNm;
        for (const Body& body : world().bodies) {
            const double rangeM = localDistanceM(there, world().poseOf(body).position);
            if (body.craft.ais == Ais::ClassA && body.craft.route.size() > 1 && !body.isFixed &&
                &body != &casualty && rangeM < nearestM) {
                nearest = &body;
                nearestM = rangeM;
            }
        }
        if (nearest != nullptr) {
            const StandardWords standard;
            speak(nearest->craft.name,
                  fmt::format(
                      verbatim("Received MAYDAY RELAY. We are {} from her, can make {:.0f} kn, and "
                               "will go if you task us."),
                      formatRange(nearestM), nearest->craft.speedKn));
        }
    }

    void burst(Epirb& each)
    {
        const Position position = world().poseOfSurvivors(*each.body).position;
        const std::string hex = beacon406::encodeFirstGeneration(
            {*each.body->craft.mmsi, each.event.hasNoFix ? std::nullopt : std::optional(position)});
        if (!each.event.cn0DbHz) {
            world().hear(world().traineesSeat(), {"beacon406", verbatim("406 receiver"), {}, hex});
            each.nextAt = world().now + kBurstEvery;
            return;
        }
        // A weak one is heard once, as from a beacon that goes down with its boat.
        each.nextAt = Time::max();
        world().bursts.push_back({world().now,
                                  {.seed = static_cast<std::uint64_t>(world().scenario.seed),
                                   .station = travel(position, 255, 35 * kMetresPerNm),
                                   .start = world().now - kRecordingLength,
                                   .lengthS = toSeconds(kRecordingLength),
                                   .satellites = kSatellites,
                                   .flaws = {{11, {.dead = true}}},
                                   .emitters = {{.hex = hex,
                                                 .frequencyHz = 406'028'310,
                                                 .startsS = {0.6},
                                                 .position = position,
                                                 .cn0DbHz = *each.event.cn0DbHz,
                                                 .cn0SpreadDb = 1.5}}}});
    }

    std::vector<Calling> m_alerts;
    std::vector<Epirb> m_epirbs;
    std::multimap<Time, std::pair<std::string, std::string>> m_voices;
};

} // namespace

std::unique_ptr<Part> makeRadio(World& world)
{
    return std::make_unique<Radio>(world);
}

} // namespace watchdeck::training
