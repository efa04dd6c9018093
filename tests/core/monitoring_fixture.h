#pragma once

#include "core/base/text.h"
#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/standing.h"
#include "core/watch/monitoring/unit_facts.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/outgoing/post.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck {

/// The station's side of monitoring, with one vessel in the register and default periods.
class MonitoringFixture : public WatchTest {
protected:
    using Event = base_unit::Event;
    static constexpr Duration kA = 270s;
    static constexpr Duration kB = 1h;
    static constexpr Duration kC = 135s;
    static constexpr const char* kImei = "300234010000001";

    MonitoringFixture() { order(SetVessel{{.name = "SEA DOG", .mmsi = kTrawler, .imei = kImei}}); }

    static std::string bytes(Event event, int number = 0,
                             std::optional<Position> position = kOrigin, bool validFix = true)
    {
        return encode(base_unit::PositionMessage{{event, number}, position, 12, 185, validFix});
    }

    Result<void> receive(std::string payload, std::optional<Postmark> postmark = {},
                         const std::string& from = kImei, const std::string& link = "sat")
    {
        return handle({now(), Frame{"base-unit", link, from, std::move(payload),
                                    postmark ? std::make_shared<Postmark>(*postmark) : nullptr}});
    }

    void says(Event event, int number = 0, Position position = kOrigin,
              std::optional<Time> sentAt = {})
    {
        EXPECT_EQ(refusal(receive(bytes(event, number, position), Postmark{sentAt})), "");
    }

    void sails()
    {
        says(Event::Start);
        std::ignore = sent();
    }

    void until(Duration sinceStart) { advance(kStart + sinceStart - now()); }

    /// `SECONDS HEX` for each message sent since the last call.
    std::vector<std::string> sent()
    {
        std::vector<std::string> lines;
        for (const Fact& fact : takeFacts()) {
            if (const auto* sending = fact.as<Sent>()) {
                lines.push_back(
                    fmt::format("{} {}", (fact.time - kStart) / 1s, sending->message.hex));
            }
        }
        return lines;
    }

    [[nodiscard]] const Unit& unit() { return *watch().units().find(kImei); }
    [[nodiscard]] Standing standing() { return standingOf(watch(), unit(), now()); }
};

} // namespace watchdeck
