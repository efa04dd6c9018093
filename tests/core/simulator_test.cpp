#include "tests/core/watch_fixture.h"

#include <cmath>
#include <cstdlib>
#include <random>

namespace watchdeck {
namespace {

/// Vessels, beacons and an officer, over a channel that drops, repeats and delays, with a station
/// that crashes and a clock that is set. A twin that never restarts is told the same.
/// WATCHDECK_SEED shifts the seeds.
class SimulatorTest : public WatchTest, public testing::WithParamInterface<unsigned> {
protected:
    const Settings settings{.role = Role::Bridge, .traffic = {.keepLost = 2min}};

    SimulatorTest()
    {
        begin(settings);
        m_twin.advanceTo(kStart);
    }

    static unsigned seed()
    {
        const char* shift = std::getenv("WATCHDECK_SEED");
        return GetParam() + (shift != nullptr ? static_cast<unsigned>(std::stoul(shift)) : 0);
    }

    int below(int limit) { return static_cast<int>(m_random() % static_cast<unsigned>(limit)); }
    bool oneIn(int count) { return below(count) == 0; }

    void tell(const Input& input)
    {
        ASSERT_EQ(refusal(handle(input)), refusal(m_twin.handle(input)));
        const auto facts = takeFacts();
        const auto lines = stored(facts);
        ASSERT_EQ(lines, stored(m_twin.takeFacts()));
        m_journal.insert(m_journal.end(), lines.begin(), lines.end());
        for (const Fact& fact : facts) {
            const auto* changed = fact.as<AlertChanged>();
            if (changed != nullptr && changed->alert.priority == Priority::Distress) {
                checkDistress(*changed);
            }
        }
    }

    template <class T>
    void command(const T& body)
    {
        tell({now(), makeCommand(body, "Kim")});
    }

    void checkDistress(const AlertChanged& changed)
    {
        const Alert& alert = changed.alert;
        if (changed.change == AlertChanged::Change::Raised) {
            EXPECT_TRUE(m_alarmed.insert(alert.subject).second) << "doubled: " << alert;
        } else if (changed.change == AlertChanged::Change::Closed) {
            m_alarmed.erase(alert.subject);
            m_calling.erase(alert.subject);
        } else if (alert.state == AlertState::Acknowledged) {
            m_acknowledged.insert(alert.id);
        }
        EXPECT_FALSE(alert.isSounding() && m_acknowledged.contains(alert.id)) << alert;
        EXPECT_NE(alert.state, AlertState::Rectified) << alert;
    }

    void transmit(int second, const ais::Message& message, bool isCall = false)
    {
        const std::string line = (oneIn(2) ? loggedAt(now()) : "") + ais::encode(message).at(0);
        for (int copies = below(3); copies > 0; --copies) {
            m_air.emplace(second + (oneIn(4) ? below(90) : 0),
                          std::pair(line, isCall ? message.mmsi.toString() : ""));
        }
    }

    void makeTraffic(int second)
    {
        const int index = below(8);
        const auto number = static_cast<std::uint32_t>(index);
        const Position position = at(600 * std::sin(second / 70.0 + index), 100 * index);
        // Each vessel is out of range for long enough to be dropped.
        if ((second / 250 + index) % 3 != 0) {
            const Mmsi vessel{kTrawler.value + number};
            transmit(second, report(vessel, oneIn(30) ? at(90'000, 0) : position, below(12), 180));
            if (oneIn(10)) {
                transmit(second, {.type = 24, .mmsi = vessel, .name = oneIn(4) ? "WRONG" : "NAME"});
            }
        }
        if (oneIn(6)) {
            const Mmsi mmsi{970'000'000 + number % 3 * 2'000'000 + number};
            const bool active = index < 6 && second > 100 * index;
            const auto fix = oneIn(4) ? std::nullopt : std::optional(position);
            transmit(second,
                     oneIn(3) ? broadcast(mmsi, active ? "SART ACTIVE" : "SART TEST")
                              : beacon(mmsi, fix, active ? 14 : 15),
                     active);
        }
        if (second % 300 < 250) {
            m_air.emplace(second, std::pair(nmea::encodeRmc({at(0, -500), 3, 0}), ""));
        }
    }

    void deliver(int second)
    {
        for (; !m_air.empty() && m_air.begin()->first <= second; m_air.erase(m_air.begin())) {
            const auto& [line, caller] = m_air.begin()->second;
            if (!caller.empty()) {
                m_calling.insert(caller);
            }
            tell({now(), Frame{"nmea", "ais", {}, line}});
        }
    }

    void actAsOfficer()
    {
        const auto open = alerts();
        const AlertId id = open.empty() ? 0 : open[m_random() % open.size()].id;
        const int choice = below(8);
        if (choice < 3) {
            command(Acknowledge{id});
        } else if (choice == 3) {
            command(Silence{});
        } else if (choice == 4) {
            command(Transfer{id, "MRCC"});
        } else if (choice == 5) {
            command(Close{id, oneIn(2) ? "Dealt with" : ""});
        } else {
            command(SetFence{{below(3), "Fence", {at(0, 300), 200 + below(300)}, true, true, 9}});
        }
    }

    void actAsStation()
    {
        const int choice = below(4);
        if (choice == 0) {
            command(StepClock{(below(7200) - 3600) * 1s});
        } else if (choice == 1) {
            command(ReportLink{"ais", oneIn(2) ? LinkState::Down : LinkState::Connected, "", 20s});
        } else if (choice == 2) {
            m_journal = stored(watch().snapshot());
        } else {
            crash();
        }
    }

    void crash()
    {
        auto revived = restored(settings, m_journal);
        revived->advanceTo(now());
        ASSERT_THAT(stored(revived->takeFacts()), IsEmpty());
        ASSERT_EQ(stored(revived->snapshot()), stored(m_twin.snapshot()));
        replaceWatch(std::move(revived));
        tell({now() + below(100) * 1s, makeCommand(Start{{"ais"}})});
    }

    void checkNoCallIsLost()
    {
        std::multiset<std::string> listed;
        for (const Alert& alert : alerts()) {
            if (alert.priority == Priority::Distress) {
                listed.insert(alert.subject);
            }
        }
        ASSERT_EQ(listed, std::multiset(m_calling.begin(), m_calling.end()));
    }

    std::mt19937 m_random{seed()};
    Watch m_twin{settings};
    std::vector<std::string> m_journal;
    /// By second of arrival: a line, and the beacon whose call for help it is.
    std::multimap<int, std::pair<std::string, std::string>> m_air;
    std::set<std::string> m_calling;
    std::set<std::string> m_alarmed;
    std::set<AlertId> m_acknowledged;
};

TEST_P(SimulatorTest, NoDistressIsLostOrDoubledAndARestoredWatchEqualsTheOriginal)
{
    fmt::print("seed {}\n", seed());
    for (int second = 0; second < 1200 && !HasFailure(); ++second) {
        SCOPED_TRACE(fmt::format("seed {}, second {}", seed(), second));
        tell({now() + 1s, Frame{"nmea", "ais"}});
        makeTraffic(second);
        deliver(second);
        if (oneIn(10)) {
            actAsOfficer();
        }
        if (oneIn(20)) {
            actAsStation();
        }
        checkNoCallIsLost();
    }
    EXPECT_THAT(sounded(), testing::Contains(HasSubstr("SART active")));
}

INSTANTIATE_TEST_SUITE_P(Seeds, SimulatorTest, testing::Range(0U, 8U));

} // namespace
} // namespace watchdeck
