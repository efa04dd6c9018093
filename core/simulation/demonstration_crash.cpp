#include "core/simulation/demonstration_crash.h"

#include "core/base/text.h"
#include "core/codec/ecall/msd.h"

namespace watchdeck {

namespace {

using ecall::CallEvent;
using ecall::CallOrder;
using Kind = CallEvent::Kind;

constexpr Position kScene{50.3695, -4.2700};
constexpr Position kMast{50.3740, -4.2590};
constexpr double kMasPerDegree = 3'600'000;
constexpr unsigned kPetrolAndElectric = 0b10001;
/// It ends after the VIN and the fuel, and before the position.
constexpr std::size_t kCutAtDigits = 46;
constexpr Duration kRespondersAnswerIn = 3s;

CallEvent offer(std::string call)
{
    return {.kind = Kind::Offered,
            .call = std::move(call),
            .service = ecall::Service::Automatic,
            .identity = "demonstration",
            .position = kMast};
}

} // namespace

DemonstrationCrash::DemonstrationCrash(Time start)
    : m_crashAt(start + kCallsAt - 4s)
{
    CallEvent first = offer("first");
    first.msd = nextMsd().substr(0, kCutAtDigits);
    CallEvent second = offer("second");
    second.msd = nextMsd();
    m_due = {{start + kCallsAt, first},
             {start + kDropsAt, {.kind = Kind::Ended, .call = first.call, .reason = "signal lost"}},
             {start + kReturnsAt, second}};
}

std::string DemonstrationCrash::nextMsd()
{
    m_messages = m_messages % 255 + 1;
    const ecall::Msd msd{.messageId = m_messages,
                         .automatic = true,
                         .test = false,
                         .positionTrusted = true,
                         .vehicleType = 1,
                         .vin = std::string(kVin),
                         .propulsion = kPetrolAndElectric,
                         .timestamp = static_cast<std::uint32_t>(m_crashAt.time_since_epoch() / 1s),
                         .latMas = static_cast<std::int32_t>(kScene.lat * kMasPerDegree),
                         .lonMas = static_cast<std::int32_t>(kScene.lon * kMasPerDegree),
                         .direction = 31,
                         .n1 = ecall::Msd::Delta{-12, -58},
                         .n2 = ecall::Msd::Delta{2, -64},
                         .occupants = 3};
    return toUpper(toHex(ecall::encodeMsd(msd).value()));
}

std::optional<Frame> DemonstrationCrash::next(Time now)
{
    if (m_due.empty() || m_due.begin()->first > now) {
        return std::nullopt;
    }
    const CallEvent event = m_due.extract(m_due.begin()).mapped();
    return Frame{std::string(ecall::kProtocol), std::string(kLink), {}, toJson(event)};
}

void DemonstrationCrash::cancel(Kind kind)
{
    std::erase_if(m_due, [kind](const auto& each) { return each.second.kind == kind; });
}

void DemonstrationCrash::obey(std::string_view line, Time now)
{
    const auto order = JsonValue::parse(line).and_then(fromJson<CallOrder>);
    if (!order) {
        return;
    }
    switch (order->kind) {
    case CallOrder::Kind::RequestMsd:
        m_due.emplace(now, CallEvent{.kind = Kind::Data, .call = order->call, .msd = nextMsd()});
        break;
    case CallOrder::Kind::Transfer:
        m_due.emplace(now + kRespondersAnswerIn,
                      CallEvent{.kind = Kind::Transferred, .call = order->call});
        break;
    case CallOrder::Kind::HangUp:
    case CallOrder::Kind::TellNotToCall:
        cancel(Kind::Offered);
        break;
    default:
        break;
    }
}

} // namespace watchdeck
