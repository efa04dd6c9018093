#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ecall/msd.h"
#include "core/training/recorded.h"
#include "core/training/world/world.h"
#include "core/watch/ecall/ecall_facts.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

using ecall::CallEvent;
using ecall::CallOrder;
using Kind = CallEvent::Kind;

constexpr double kMasPerDegree = 3'600'000;
constexpr unsigned kPetrolAndElectric = 0b10001;
/// It ends after the VIN and the fuel, and before the position.
constexpr std::size_t kCutAtDigits = 46;
constexpr Duration kAnswersIn = 3s;
constexpr Duration kRedialsIn = 12s;
constexpr Duration kHelpTakes = 4min;
constexpr int kMostRedials = 5;

/// Crashed cars. One whose call ends calls again, until it is told not to.
class Cars : public Part {
public:
    Cars(World& world, const Recorded* recorded)
        : Part(world)
    {
        if (recorded == nullptr) {
            return;
        }
        for (const Recorded::Caller& caller : recorded->callers) {
            m_cars.push_back({.link = caller.link,
                              .offer = caller.first,
                              .msd = caller.msd,
                              .callsAt = caller.calledAt,
                              .dropsAfter = caller.drops});
        }
    }

    void happen(const Event& event) override
    {
        if (event.kind != Event::Kind::Crash) {
            return;
        }
        const std::size_t number = m_cars.size() + 1;
        const ecall::Msd msd{
            .messageId = 1,
            .automatic = true,
            .test = false,
            .positionTrusted = true,
            .vehicleType = 1,
            .vin = event.vin.empty() ? fmt::format("ZZZEXERC1SE{:06}", number) : event.vin,
            .propulsion = kPetrolAndElectric,
            .timestamp = static_cast<std::uint32_t>(world().now.time_since_epoch() / 1s - 4),
            .latMas = static_cast<std::int32_t>(event.position->lat * kMasPerDegree),
            .lonMas = static_cast<std::int32_t>(event.position->lon * kMasPerDegree),
            .direction = 31,
            .n1 = ecall::Msd::Delta{-12, -58},
            .n2 = ecall::Msd::Delta{2, -64},
            .occupants = event.persons.value_or(1)};
        Car& car = m_cars.emplace_back(
            Car{.link = kEcallLink,
                .offer = {.kind = Kind::Offered,
                          .service = ecall::Service::Automatic,
                          .identity = fmt::format("simulated-{}", number),
                          .position = rounded(travel(*event.position, 60, 900))},
                .msd = toUpper(toHex(ecall::encodeMsd(msd).value_or(""))),
                .words = courseWords(event.text),
                .callsAt = world().now});
        car.offer.msd = event.lasts ? car.msd.substr(0, kCutAtDigits) : car.msd;
        if (event.lasts) {
            car.dropsAfter = {*event.lasts};
        }
        world().name(msd.vin, event.who);
        world().crashes[event.who] = *event.position;
    }

    void hear(Seat /*seat*/, const Fact& fact) override
    {
        if (const auto* sent = fact.as<ecall::Dispatched>()) {
            m_arrivals.emplace(world().now + kHelpTakes, sent->to);
        }
        const auto* ordered = fact.as<ecall::Ordered>();
        if (ordered == nullptr) {
            return;
        }
        const CallOrder& order = ordered->order;
        const auto car = std::ranges::find_if(m_cars, [&](const Car& each) {
            return order.kind == CallOrder::Kind::CallBack ? each.offer.number == order.to
                                                           : each.call == order.call;
        });
        if (car != m_cars.end()) {
            obey(*car, order);
        } else if (order.kind != CallOrder::Kind::HangUp) {
            pass(ordered->link,
                 {.kind = Kind::Ended, .call = order.call, .reason = say("no answer")});
        }
    }

    void step() override
    {
        const Time now = world().now;
        for (Car& car : m_cars) {
            if (!car.call.empty() && (now >= car.dropsAt || !world().isUp(car.link))) {
                world().tell(Seat::Shore, {now, frameOf(car.link, {.kind = Kind::Ended,
                                                                   .call = car.call,
                                                                   .reason = say("signal lost")})});
                note(say("The vehicle's call drops"));
                hangUp(car);
            } else if (now >= car.callsAt && world().isUp(car.link)) {
                dial(car);
            }
        }
        while (!m_arrivals.empty() && m_arrivals.begin()->first <= now) {
            world().report(fmt::format("{}: {}", m_arrivals.extract(m_arrivals.begin()).mapped(),
                                       say("on scene")),
                           say("Our crew is at the vehicle, and has taken over."),
                           Priority::Warning);
        }
        while (!m_due.empty() && m_due.begin()->first <= now) {
            world().hear(Seat::Shore, std::move(m_due.extract(m_due.begin()).mapped()));
        }
    }

private:
    struct Car {
        std::string link;
        CallEvent offer; ///< Of its next call.
        std::string msd;
        std::string words; ///< What is heard when the call is first taken.
        Time callsAt;
        std::vector<Duration> dropsAfter; ///< For its first calls, in turn.
        std::string call;                 ///< Empty while it has none.
        Time dropsAt;
        int calls = 0;
        bool isToldNotToCall = false;
    };

    static Frame frameOf(const std::string& link, const CallEvent& event)
    {
        return {std::string(ecall::kProtocol), link, {}, toJson(event)};
    }

    void pass(const std::string& link, const CallEvent& event, Duration after = {})
    {
        m_due.emplace(world().now + after, frameOf(link, event));
    }

    void note(std::string text)
    {
        world().note({world().elapsed(), Happening::Kind::Truth, "event", {}, std::move(text)});
    }

    void dial(Car& car)
    {
        const auto turn = static_cast<std::size_t>(car.calls++);
        car.call = car.offer.call = fmt::format("simulated-{}", ++m_calls);
        car.callsAt = Time::max();
        car.dropsAt =
            turn < car.dropsAfter.size() ? world().now + car.dropsAfter[turn] : Time::max();
        if (turn > 0) {
            note(say("The vehicle calls again"));
        }
        pass(car.link, car.offer);
        car.offer.msd = car.msd;
    }

    void hangUp(Car& car)
    {
        car.call.clear();
        const bool redials = !car.isToldNotToCall && car.calls <= kMostRedials;
        car.callsAt = redials ? world().now + kRedialsIn : Time::max();
    }

    void obey(Car& car, const CallOrder& order)
    {
        switch (order.kind) {
        case CallOrder::Kind::RequestMsd:
            pass(car.link, {.kind = Kind::Data, .call = order.call, .msd = car.msd});
            break;
        case CallOrder::Kind::Transfer:
            pass(car.link, {.kind = Kind::Transferred, .call = order.call}, kAnswersIn);
            break;
        case CallOrder::Kind::CallBack:
            car.call = order.call;
            car.callsAt = car.dropsAt = Time::max();
            pass(car.link, {.kind = Kind::Answered, .call = order.call}, kAnswersIn);
            break;
        case CallOrder::Kind::TellNotToCall:
            car.isToldNotToCall = true;
            break;
        case CallOrder::Kind::HangUp:
            hangUp(car);
            break;
        case CallOrder::Kind::Talk:
            if (!car.words.empty() && car.dropsAt == Time::max()) {
                world().report(say("On the line from the vehicle"), std::exchange(car.words, {}),
                               Priority::Caution);
            }
            break;
        default:
            break;
        }
    }

    std::vector<Car> m_cars;
    std::multimap<Time, Frame> m_due;
    std::multimap<Time, std::string> m_arrivals;
    int m_calls = 0;
};

} // namespace

std::unique_ptr<Part> makeCars(World& world, const Recorded* recorded)
{
    return std::make_unique<Cars>(world, recorded);
}

} // namespace watchdeck::training
