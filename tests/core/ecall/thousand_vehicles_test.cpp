// A thousand crashes in two hours, none with a SIM or an IMEI. docs/ecall.md describes the model.

#include "tests/core/ecall/ecall_fixture.h"

#include <random>

namespace watchdeck::ecall {
namespace {

constexpr int kVehicles = 1000;

enum class Identity { Own, Given, Derived };

struct Vehicle {
    Msd msd;
    Position place;
    Identity identity = Identity::Own;
    std::string token;
    int callsLeft = 1;
    std::string call; ///< Empty unless it is on the line.
};

class ThousandVehiclesTest : public EcallTest, public testing::WithParamInterface<unsigned> {
protected:
    int between(int least, int most) { return std::uniform_int_distribution(least, most)(random); }

    /// One crash in ten is a pile-up of like cars, whose VINs differ only at the end.
    void planCrash()
    {
        const Position place = at(between(-100'000, 100'000), between(-100'000, 100'000));
        const Time time = kStart + between(0, 7200) * 1s;
        const std::string maker = std::array{"WVW", "VF1", "WBA", "TMB"}.at(random() % 4);
        for (int left = between(1, 10) == 1 ? between(2, 6) : 1;
             left > 0 && std::ssize(vehicles) < kVehicles; --left) {
            const std::size_t number = vehicles.size();
            const auto identity = static_cast<Identity>(between(0, 2));
            vehicles.push_back(
                {.msd = crashOf(fmt::format("{}ZZZ1JZXW{:06}", maker, number), place, time),
                 .place = place,
                 .identity = identity,
                 .token = identity == Identity::Own ? fmt::format("own-{}", number) : "",
                 .callsLeft = between(1, 4)});
            agenda.emplace(time + between(2000, 8000) * 1ms, number);
        }
    }

    void dial(std::size_t number)
    {
        Vehicle& vehicle = vehicles[number];
        const bool isCut = --vehicle.callsLeft > 0 && between(1, 4) > 1;
        const std::string given =
            vehicle.token.empty() ? fmt::format("given-{}", owners.size()) : "";
        vehicle.call = ring({.service = Service::Automatic,
                             .identity = vehicle.token,
                             .given = given,
                             .msd = hexOf(vehicle.msd, isCut ? random() % 38 : Msd::kMaxBytes),
                             .position = Position{vehicle.place.lat + between(-100, 100) * 1e-4,
                                                  vehicle.place.lon + between(-150, 150) * 1e-4}});
        owners[vehicle.call] = number;
        cut += isCut ? 1 : 0;
        // One answer in five is lost with the call, and the given identity with it.
        if (vehicle.identity == Identity::Given && !given.empty() && between(1, 5) > 1) {
            vehicle.token = given;
        }
        attend(vehicle.call);
        agenda.emplace(now() + between(2, 60) * 1s, number);
    }

    void hangUp(std::size_t number)
    {
        drop(std::exchange(vehicles[number].call, {}));
        if (vehicles[number].callsLeft > 0) {
            agenda.emplace(now() + between(5, 120) * 1s, number);
        }
    }

    /// The officer judges rightly, but only what is asked, and then sends help if none was sent.
    void attend(const std::string& call)
    {
        const auto current = [&]() -> const Session& { return *ecalls().ofCall("sip", call); };
        for (auto doubts = ecalls().doubtsAbout(current()); !doubts.empty();
             doubts = ecalls().doubtsAbout(current())) {
            const Session& other = session(doubts.front().session);
            const bool isSame = owners.at(other.calls.front().name) == owners.at(call);
            const Result<void> done = isSame ? attempt(Merge{{current().id, other.id}})
                                             : attempt(KeepApart{current().id, other.id});
            ASSERT_EQ(refusal(done), "");
            ++(isSame ? merged : parted);
        }
        if (current().dispatches.empty()) {
            order(RecordDispatch{current().id, "Fire"});
        }
    }

    /// Returns how many dispatches there were.
    std::ptrdiff_t play()
    {
        std::ptrdiff_t dispatches = 0;
        while (!agenda.empty()) {
            const auto [time, number] = agenda.extract(agenda.begin()).value();
            advance(time - now());
            vehicles[number].call.empty() ? dial(number) : hangUp(number);
            dispatches += std::ranges::count_if(
                takeFacts(), [](const Fact& fact) { return fact.as<Dispatched>() != nullptr; });
        }
        return dispatches;
    }

    std::mt19937 random{GetParam()};
    std::vector<Vehicle> vehicles;
    std::set<std::pair<Time, std::size_t>> agenda;
    std::map<std::string, std::size_t> owners;
    int cut = 0;
    int merged = 0;
    int parted = 0;
};

TEST_P(ThousandVehiclesTest, GiveAThousandSessionsAndDispatchesAndNoWrongMerge)
{
    while (std::ssize(vehicles) < kVehicles) {
        planCrash();
    }

    EXPECT_EQ(play(), kVehicles);

    EXPECT_EQ(std::ssize(ecalls().open()), kVehicles);
    EXPECT_EQ(std::ssize(alerts()), kVehicles);
    for (const SessionId id : ecalls().open()) {
        const std::size_t owner = owners.at(session(id).calls.front().name);
        ASSERT_TRUE(std::ranges::all_of(
            session(id).calls, [&](const Call& call) { return owners.at(call.name) == owner; }))
            << "eCall " << id;
        ASSERT_TRUE(session(id).known.msd == vehicles[owner].msd) << "eCall " << id;
    }
    fmt::print("{} calls, {} MSDs cut or absent; the officer merged {} and kept {} apart\n",
               owners.size(), cut, merged, parted);
}

INSTANTIATE_TEST_SUITE_P(Seeds, ThousandVehiclesTest, testing::Values(1U, 2U, 3U));

} // namespace
} // namespace watchdeck::ecall
