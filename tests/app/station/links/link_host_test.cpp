#include "tests/app/station/links/host_fixture.h"

#include <QTcpServer>

#include <thread>

namespace watchdeck {
namespace {

using enum LinkState;
using testing::ElementsAre;
using testing::HasSubstr;

/// A position from MMSI 235000001, and one with status 14 from the SART 970000001.
std::string routineLine()
{
    return checksummed("!AIVDM,1,1,,A,13P7@h@000000000000000000000,0");
}

std::string sartLine()
{
    return checksummed("!AIVDM,1,1,,A,1>M46PN000000000000000000000,0");
}

QByteArray repeated(const std::string& line, int count)
{
    return QByteArray::fromStdString(line + "\r\n").repeated(count);
}

class LinkHostTest : public HostFixture {
protected:
    [[nodiscard]] bool hasRead(qint64 count, qsizetype index = 0)
    {
        return eventually([&] { return statuses.value(index).lines == count; });
    }

    LinkConfig listener = link("tcp", {{"listen", "0"}});
};

TEST_F(LinkHostTest, IsReadyOnceEvenWithNoLinks)
{
    host.setLinks({});
    ASSERT_TRUE(eventually([&] { return readies == 1; }));
    host.setLinks({listener});
    ASSERT_TRUE(eventually([&] { return statuses.size() == 1; }));
    EXPECT_EQ(readies, 1);
}

TEST_F(LinkHostTest, IsReadyOnlyWhenListenersHaveBoundOrFailed)
{
    QTcpServer squatter;
    ASSERT_TRUE(squatter.listen(QHostAddress::LocalHost));
    decltype(states) statesWhenReady;
    QObject::connect(&host, &LinkHost::ready, [&] { statesWhenReady = states; });
    host.setLinks({listener, link("tcp", {{"listen", int{squatter.serverPort()}}}, "late"),
                   link("pigeon", {}, "odd"), link("udp", {{"listen", "x"}}, "bad")});
    ASSERT_TRUE(eventually([&] { return readies == 1; }));

    EXPECT_THAT(statesWhenReady["link"], ElementsAre(Starting, Listening));
    EXPECT_THAT(statesWhenReady["late"], ElementsAre(Starting, Down));
    EXPECT_THAT(details["odd"], HasSubstr("No plugin provides"));
    EXPECT_THAT(details["bad"], HasSubstr("\"listen\" must be"));

    // By the second report the bind has failed again, for the same reason.
    for (int report = 0; report < 2; ++report) {
        statuses.clear();
        ASSERT_TRUE(eventually([&] { return !statuses.isEmpty(); }));
    }
    squatter.close();
    ASSERT_TRUE(reaches(Listening, "late"));
    EXPECT_THAT(states["late"], ElementsAre(Starting, Down, Listening));
}

TEST_F(LinkHostTest, RestartsOnlyWhatChanged)
{
    LinkConfig other = link("udp", {{"listen", "0"}}, "other");
    host.setLinks({listener, other});
    other.silentAfter = 5s;
    host.setLinks({other, listener});
    other.enabled = false;
    host.setLinks({listener, other});
    host.setLinks({});
    ASSERT_TRUE(reaches(Off));

    EXPECT_THAT(states["link"], ElementsAre(Starting, Listening, Off));
    EXPECT_THAT(states["other"], ElementsAre(Starting, Listening, Starting, Listening, Off));
}

TEST_F(LinkHostTest, SentenceWithNoLineEndArrivesWhileThePeerStays)
{
    host.setLinks({listener});
    const auto peer = dial(portOf());
    peer->write(sartLine().c_str());

    ASSERT_TRUE(receives(1));
    EXPECT_THAT(frames[0],
                testing::FieldsAre("nmea", "link", fmt::format("127.0.0.1:{}", peer->localPort()),
                                   sartLine(), nullptr, 0));
}

TEST_F(LinkHostTest, EndlessLineIsReportedAndTheSentenceBehindItSurvives)
{
    host.setLinks({listener});
    const auto peer = dial(portOf());
    peer->write(QByteArray(3'000'000, 'x') + repeated(sartLine(), 1));

    ASSERT_TRUE(receives(1));
    EXPECT_THAT(lines(), ElementsAre(sartLine()));
    ASSERT_TRUE(eventually([&] { return !troubles.empty(); }));
    EXPECT_THAT(troubles, ElementsAre(HasSubstr("longer than 4096 bytes")));
}

TEST_F(LinkHostTest, StatusCountsLinesAndBadFrames)
{
    host.setLinks({listener});
    const auto peer = dial(portOf());
    peer->write(repeated("noise", 149) + "<b>\x01\n");
    ASSERT_TRUE(receives(150));
    for (const Frame& frame : frames) {
        host.reportBadFrame(frame.link, "no sentence");
    }

    ASSERT_TRUE(eventually([&] {
        return !troubles.empty() && statuses[0].errors == 150 && statuses[0].lines == 150;
    }));
    EXPECT_THAT(troubles, ElementsAre(HasSubstr("no sentence")));
    EXPECT_EQ(statuses[0].lastError, "no sentence");
    EXPECT_GT(statuses[0].linesPerSecond, 0);
    EXPECT_EQ(statuses[0].recentLines.size(), 100);
    EXPECT_EQ(statuses[0].recentLines.last(), "<b>\\x01");
}

TEST_F(LinkHostTest, FloodIsThinnedWhileDistressGoesFirstAndAnotherLinkLosesNothing)
{
    takes = false;
    host.setLinks({listener, link("tcp", {{"listen", "0"}}, "quiet")});
    const auto flood = dial(portOf());
    const auto quiet = dial(portOf("quiet"));
    const std::string first = checksummed("!AIVDM,2,1,7,B,>>M46P@00000,0");
    const std::string second = checksummed("!AIVDM,2,2,7,B,0000,0");
    flood->write(repeated(routineLine(), 250'000) + repeated(first, 1) +
                 repeated(routineLine(), 1) + repeated(second, 1) + repeated(sartLine(), 1));
    ASSERT_TRUE(hasRead(250'004));
    quiet->write(repeated(routineLine(), 10));
    ASSERT_TRUE(hasRead(10, 1));
    ASSERT_TRUE(eventually([&] { return thinned["link"] == 50'001; }));

    EXPECT_GE(notices, 2);
    EXPECT_EQ(statuses[0].thinned, 50'001);
    takeAll();
    ASSERT_EQ(frames.size(), 200'013);
    EXPECT_EQ(frames[0].bytes, first);
    EXPECT_EQ(frames[1].bytes, second);
    EXPECT_EQ(frames[2].bytes, sartLine());
    EXPECT_EQ(frames.back().link, "quiet");
}

TEST_F(LinkHostTest, FloodThatNeverLetsUpStarvesNoOtherLink)
{
    takes = false;
    host.setLinks({listener, link("tcp", {{"listen", "0"}}, "quiet")});
    const std::jthread flooder([port = portOf()](const std::stop_token& stop) {
        const auto socket = dial(port);
        const QByteArray burst = repeated(routineLine(), 20'000);
        while (!stop.stop_requested()) {
            socket->write(burst, socket->bytesToWrite() < burst.size() ? burst.size() : 0);
            socket->waitForBytesWritten(100);
        }
    });
    ASSERT_TRUE(eventually([&] { return thinned["link"] > 0; }));
    const auto quiet = dial(portOf("quiet"));
    quiet->write(repeated(sartLine(), 1));

    bool isHeard = false;
    EXPECT_TRUE(
        eventually([&] { return (isHeard = isHeard || host.take(1).at(0).bytes == sartLine()); }));
}

TEST_F(LinkHostTest, FloodOfDistressLosesNone)
{
    host.setLinks({listener});
    const auto peer = dial(portOf());
    peer->write(repeated(sartLine(), 120'000));

    ASSERT_TRUE(receives(120'000));
    EXPECT_TRUE(thinned.empty());
}

TEST_F(LinkHostTest, StopsWhileHeldUpByDistress)
{
    takes = false;
    host.setLinks({listener});
    const auto peer = dial(portOf());
    peer->write(repeated(sartLine(), 49'999));
    ASSERT_TRUE(hasRead(49'999));
    notices = 0;
    peer->write(repeated(sartLine(), 1));
    ASSERT_TRUE(eventually([&] { return notices > 0; }));

    host.stop();
    takeAll();
    EXPECT_EQ(frames.size(), 50'000);
}

} // namespace
} // namespace watchdeck
