#include "tests/core/ecall/ecall_fixture.h"

#include "core/base/text.h"

namespace watchdeck::ecall {

Msd crashOf(std::string_view vin, Position place, Time time)
{
    return {.messageId = 1,
            .automatic = true,
            .test = false,
            .positionTrusted = true,
            .vehicleType = 1,
            .vin = std::string(vin),
            .propulsion = 0b10001,
            .timestamp = static_cast<std::uint32_t>(time.time_since_epoch() / 1s),
            .latMas = static_cast<std::int32_t>(place.lat * 3'600'000),
            .lonMas = static_cast<std::int32_t>(place.lon * 3'600'000),
            .direction = 45,
            .n1 = Msd::Delta{0, -10},
            .n2 = Msd::Delta{0, -30},
            .occupants = 2};
}

std::string hexOf(const Msd& msd, std::size_t bytes)
{
    return toUpper(toHex(encodeMsd(msd).value().substr(0, bytes)));
}

void EcallTest::tell(const CallEvent& event)
{
    EXPECT_EQ(refusal(handle({now(), Frame{std::string(kProtocol), "sip", {}, toJson(event)}})),
              "");
}

std::string EcallTest::ring(CallEvent event)
{
    event.kind = CallEvent::Kind::Offered;
    event.call = fmt::format("c{}", ++m_calls);
    tell(event);
    return event.call;
}

void EcallTest::drop(const std::string& call)
{
    tell({.kind = CallEvent::Kind::Ended, .call = call});
}

void EcallTest::ringAndDrop(CallEvent event)
{
    drop(ring(std::move(event)));
    advance(10s);
}

std::vector<std::string> EcallTest::orders()
{
    std::vector<std::string> words;
    for (const Fact& fact : takeFacts()) {
        if (const auto* ordered = fact.as<Ordered>()) {
            words.push_back(
                fmt::format("{} {}", enumName(ordered->order.kind), ordered->order.call));
        }
    }
    return words;
}

} // namespace watchdeck::ecall
