#include "core/base/text.h"
#include "core/codec/homing/locator.h"
#include "core/simulation/fleet/random.h"
#include "core/simulation/homing_study.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::test {
namespace {

using namespace homing;

constexpr std::uint32_t kId = 0x0A0B0C0D;

/// Beacons on a line, each in reach of its neighbours. The searcher is in reach of the last.
class Air {
public:
    SearchBeacon& add(const SearchBeacon::Settings& settings)
    {
        return m_beacons.emplace_back(settings, now);
    }

    void run(Duration length)
    {
        for (const Time end = now + length; now < end; now += 50ms) {
            for (const Advert& advert : searcher) {
                m_beacons.back().receive(now, advert);
            }
            for (std::size_t index = 0; index < m_beacons.size(); ++index) {
                m_beacons[index].advanceTo(now);
                for (const Advert& advert : m_beacons[index].takeAdverts()) {
                    carry(index, decodeAdvert(encode(advert)).value());
                }
            }
        }
    }

    [[nodiscard]] std::vector<std::string> told()
    {
        std::vector<std::string> words;
        for (const BeaconNotice& notice : m_beacons.front().takeNotices()) {
            words.push_back(std::string(enumName(notice.kind)) + notice.text);
        }
        return words;
    }

    Time now = kStart;
    bool isMesh = false;
    std::vector<Advert> searcher;
    std::vector<Advert> heard;

private:
    void carry(std::size_t from, const Advert& advert)
    {
        for (std::size_t to = 0; to < m_beacons.size(); ++to) {
            if (to != from && (isMesh || to + 1 == from || to == from + 1)) {
                m_beacons[to].receive(now, advert);
            }
        }
        if (isMesh || from + 1 == m_beacons.size()) {
            heard.push_back(advert);
        }
    }

    std::deque<SearchBeacon> m_beacons;
};

TEST(Advert, TheExampleOfTheManualReadsAndIsWrittenAlike)
{
    const std::string bytes = fromHex("57110A0B0C0D01020304501DFB2BC0FD7F21807908506285").value();
    const Advert advert = decodeAdvert(bytes).value();
    const Call& call = std::get<Call>(advert.body);
    EXPECT_EQ(std::tuple(advert.beacon, advert.counter, advert.hops, advert.hopLimit),
              std::tuple(kId, 258, 0, 3));
    EXPECT_EQ(call.position, (Position{50.3, -4.2}));
    EXPECT_EQ(std::tuple(call.batteryPercent, call.positionAge, call.accuracyM, call.activation),
              std::tuple(80, 3min, 8, 5));
    EXPECT_TRUE(call.byDeadMan);
    EXPECT_EQ(encode(advert), bytes);
    for (std::size_t bit = 0; bit < 8 * bytes.size(); ++bit) {
        std::string damaged = bytes;
        damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
        EXPECT_FALSE(decodeAdvert(damaged)) << bit;
        EXPECT_FALSE(decodeAdvert(bytes.substr(0, bit / 8)));
    }
    EXPECT_FALSE(decodeAdvert(encode({kId, 1, 4, 3, Call{}})));
    EXPECT_FALSE(decodeAdvert(encode({kId, 1, 0, 15, Call{}})));
}

TEST(Advert, TextsJoinInAnyOrderAndDoNotMix)
{
    const std::string text = "Jambe cassée, près du refuge à l'ouest";
    const auto parts = cutText(text, 3, false).value();
    TextJoiner joiner;
    EXPECT_FALSE(joiner.add(cutText(std::string(48, 'x'), 2, false).value()[0]));
    for (const std::size_t index : {3, 1, 1, 2}) {
        EXPECT_FALSE(joiner.add(parts.at(index)));
    }
    EXPECT_EQ(joiner.add(parts[0]), text);
    EXPECT_THAT(cutText(std::string(49, 'x'), 1, true).error().message, HasSubstr("49 bytes"));
}

TEST(Locator, ALineIsReadWithOrWithoutItsLastField)
{
    const auto angle = parseLocatorLine(R"(+UUDF:ccf9578e0d8a,-42,20,-5,-43,37,"CC","a,b",15869)");
    EXPECT_EQ(std::tuple(angle->tag, angle->rssiDbm, angle->azimuthDeg, angle->elevationDeg),
              std::tuple("CCF9578E0D8A", -42, 20, -5));
    EXPECT_FALSE(parseLocatorLine(R"(+UUDF:CCF9578E0D8A,-42,91,0,-43,37,"CC","",15869,23)"));
    EXPECT_FALSE(parseLocatorLine("+UUDF:CCF9578E0D8A,-42,2"));
}

TEST(SearchBeacon, AReplyInItsWindowMakesItFastUntilTheSearcherGoes)
{
    Air air;
    SearchBeacon& beacon = air.add({.id = kId, .hasTone = true});
    beacon.callForHelp(air.now);
    air.run(19s);
    EXPECT_THAT(air.heard, SizeIs(4));
    const Advert reply{kId, 1, 0, 3, Reply{.isFound = true}};
    beacon.receive(air.now, reply);
    EXPECT_FALSE(beacon.isFast()) << "it was not listening";

    air.searcher = {{kId + 1, 1, 0, 3, Reply{.isFound = true}}};
    air.run(5s);
    EXPECT_FALSE(beacon.isFast());
    air.searcher = {reply};
    air.run(2s);
    air.heard.clear();
    air.run(60s);
    EXPECT_THAT(air.heard, SizeIs(300));
    EXPECT_TRUE(std::get<Call>(air.heard.back().body).hasTone);
    EXPECT_THAT(air.told(), ElementsAre("calling", "found"));

    air.searcher.clear();
    air.run(31s);
    EXPECT_FALSE(beacon.isFast());
    EXPECT_THAT(air.told(), ElementsAre("searcher_gone"));
}

TEST(SearchBeacon, AListenerIsSilentUntilWokenAndRestsAfterACancel)
{
    Air air;
    SearchBeacon& beacon = air.add({.id = kId, .wakes = true});
    air.run(1min);
    EXPECT_THAT(air.heard, IsEmpty());
    air.searcher = {{kEveryBeacon, 1, 0, 3, Reply{.wakes = true}}};
    air.run(6s);
    EXPECT_TRUE(std::get<Call>(air.heard.at(0).body).wasWoken);
    beacon.cancel(air.now);
    air.run(5min);
    EXPECT_TRUE(std::get<Call>(air.heard.back().body).isCancelled);
    EXPECT_THAT(air.told(), ElementsAre("woken", "cancelled"));
}

TEST(SearchBeacon, TextsGoInTurnAndASecondCallIsANewOne)
{
    Air air;
    SearchBeacon& beacon = air.add({.id = kId});
    beacon.callForHelp(air.now);
    ASSERT_TRUE(beacon.sendText("first") && beacon.sendText("second"));
    air.run(1s);
    const TextPart first = std::get<TextPart>(air.heard.back().body);
    EXPECT_EQ(first.bytes, "first");
    air.searcher = {{kId, 1, 0, 3, Reply{.textSeen = first.number}}};
    air.run(10s);
    beacon.callForHelp(air.now);
    air.run(1s);
    EXPECT_EQ(std::get<TextPart>(air.heard.back().body).bytes, "second");
    EXPECT_NE(std::get<Call>(air.heard.at(air.heard.size() - 2).body).activation,
              std::get<Call>(air.heard.front().body).activation);
}

TEST(SearchBeacon, TheDeadManSwitchWarnsFirst)
{
    Air air;
    SearchBeacon& beacon = air.add({.id = kId, .deadMan = 1min});
    air.run(80s);
    beacon.showLife(air.now);
    air.run(89s);
    EXPECT_THAT(air.heard, IsEmpty());
    air.run(2s);
    EXPECT_THAT(air.told(),
                ElementsAre("dead_man_warning", "warning_over", "dead_man_warning", "calling"));
    EXPECT_TRUE(std::get<Call>(air.heard.at(0).body).byDeadMan);
}

TEST(SearchBeacon, RelaysCarryCallsAndTextsBothWaysUpToTheLimit)
{
    for (const int relays : {2, 3}) {
        Air air;
        SearchBeacon& beacon = air.add({.id = kId, .hopLimit = 2});
        beacon.callForHelp(air.now);
        for (int relay = 1; relay <= relays; ++relay) {
            air.add({.id = static_cast<std::uint32_t>(relay), .relays = true});
        }
        air.run(12s);
        if (relays == 3) {
            EXPECT_THAT(air.heard, IsEmpty());
            continue;
        }
        EXPECT_EQ(air.heard.at(0).hops, 2);
        air.searcher = {{kId, 7, 0, 3, Reply{.isFound = true}},
                        {kId, 7, 0, 3, cutText("Stay put", 1, true)->front()}};
        air.run(12s);
        EXPECT_THAT(air.told(), ElementsAre("calling", "heard", "textStay put"));
        EXPECT_FALSE(beacon.isFast());
        EXPECT_EQ(std::get<Call>(air.heard.back().body).textSeen, 1);
    }
}

TEST(SearchBeacon, RelaysThatAllHearEachOtherPassACallOnceEach)
{
    Air air;
    air.isMesh = true;
    for (std::uint32_t relay = 1; relay <= 20; ++relay) {
        air.add({.id = relay, .relays = true, .listensAlways = true});
    }
    air.searcher = {{kId, 1, 0, kMostHops, Call{}}};
    air.run(50ms);
    air.searcher.clear();
    air.run(10min);
    EXPECT_THAT(air.heard, SizeIs(20));
}

TEST(SearchBeacon, ItsCurrentIsThatOfItsWindowsAndCalls)
{
    using simulation::BeaconUse;
    // 250 ms at 5.4 mA and 12 µC, every 5 s, and 2 µA.
    EXPECT_NEAR(simulation::meanMicroamps({}, BeaconUse::Calling), 274.4, 0.5);
    EXPECT_NEAR(simulation::meanMicroamps({}, BeaconUse::Silent), 2, 0.01);
}

} // namespace
} // namespace watchdeck::test
