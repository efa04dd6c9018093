#include "core/codec/nmea/decoder.h"
#include "core/codec/nmea/log_timer.h"
#include "core/codec/nmea/urgency.h"
#include "tests/core/watch_fixture.h"

#include <algorithm>
#include <random>

namespace watchdeck {
namespace {

std::string lineOf(const ais::Message& message)
{
    return ais::encode(message).at(0);
}

/// Two sentences. The name lies in the first and the end of the destination in the second.
std::vector<std::string> voyage(const std::string& name, char channel = 'A', int sequence = 1)
{
    return ais::encode(
        {.type = 5, .mmsi = kFerry, .name = name, .destination = "BOUND FOR PORT " + name}, channel,
        sequence);
}

class NmeaTest : public testing::Test {
protected:
    std::string read(std::string_view line, std::string_view feed = "feed", Time time = kStart)
    {
        return refusal(m_decoder.decode(line, feed, time, m_reports));
    }

    nmea::Report reportOf(std::string_view line)
    {
        m_reports.clear();
        EXPECT_EQ(read(line), "") << line;
        return m_reports.at(0);
    }

    /// The names in the whole messages, each of which must have been given its own second part.
    [[nodiscard]] std::string names() const
    {
        std::string all;
        for (const nmea::Report& report : m_reports) {
            const auto& message = std::get<ais::Message>(report.content);
            EXPECT_EQ(message.destination, "BOUND FOR PORT " + message.name);
            all += message.name;
        }
        return all;
    }

    nmea::Decoder m_decoder;
    std::vector<nmea::Report> m_reports;
};

TEST_F(NmeaTest, PartsInterleaveAcrossChannelsSequencesFeedsAndStations)
{
    for (const std::size_t part : {0U, 1U}) {
        read(voyage("A").at(part));
        read(voyage("B", 'B').at(part));
        read(voyage("C", 'A', 2).at(part));
        read(voyage("D").at(part), "other feed");
        read(tagBlock("s:north") + voyage("E").at(part));
        read(tagBlock("s:south") + voyage("F").at(part));
    }
    EXPECT_EQ(names(), "ABCDEF");
}

TEST_F(NmeaTest, GroupsKeepPartsApartAndLaterPartsInheritTheTags)
{
    read(tagBlock("g:1-2-71,s:sat one,c:1773457200") + voyage("A")[0]);
    read(tagBlock("g:1-2-72,s:sat one,c:1773457201") + voyage("B")[0]);
    read(tagBlock("g:2-2-71") + voyage("A")[1]);
    read(tagBlock("g:2-2-72") + voyage("B")[1]);
    ASSERT_EQ(names(), "AB");
    EXPECT_EQ(m_reports[0].loggedAt, kStart);
    EXPECT_EQ(m_reports[0].station, "sat one");
}

TEST_F(NmeaTest, NewFirstPartReplacesTheOldAndAnOrphanIsRefused)
{
    read(voyage("A")[0]);
    read(voyage("B")[0]);
    read(voyage("B")[1]);
    EXPECT_THAT(read(voyage("A")[1]), HasSubstr("does not follow"));
    EXPECT_EQ(names(), "B");
    EXPECT_THAT(m_decoder.takeAbandoned(), ElementsAre(1));
}

TEST_F(NmeaTest, PartIsForgottenAfterTenSeconds)
{
    read(voyage("A")[0]);
    EXPECT_THAT(read(voyage("B")[1], "feed", kStart + 11s), HasSubstr("does not follow"));
    EXPECT_EQ(names(), "");
}

TEST_F(NmeaTest, AnyTalkerIsRead)
{
    const std::string line = lineOf(report(kTrawler, kOrigin));
    for (const std::string talker : {"!AB", "!BS", "!=I", "$AI"}) {
        const auto heard = reportOf(checked(talker + line.substr(3, line.size() - 6)));
        EXPECT_EQ(std::get<ais::Message>(heard.content).mmsi, kTrawler) << talker;
    }
}

TEST_F(NmeaTest, LoggedTimesAreReadInTheirUsualForms)
{
    const std::string line = lineOf(report(kTrawler, kOrigin));
    for (const std::string& logged :
         {tagBlock("c:1773457200") + line, tagBlock("x:new,c:1773457200000") + line,
          line + ",d-106,S9999,r14xkaa1,1773457200", "1773457200 " + line,
          "2026-03-14T03:00:00Z " + line, "[2026-03-14 04:00:00+01:00] " + line,
          "14.03.2026 03:00:00;" + line, "20260314030000," + line}) {
        EXPECT_EQ(reportOf(logged).loggedAt, kStart) << logged;
    }
    EXPECT_EQ(reportOf("  " + line + "\r").loggedAt, std::nullopt);
}

TEST_F(NmeaTest, DamageAroundASoundSentenceIsReportedButDoesNotCostIt)
{
    const std::string sart = lineOf(beacon(kSart, kOrigin));
    for (const std::string& line : {"$GPRMC,0354" + sart, "\\c:1773457200*00\\" + sart,
                                    sart + "$GPGLL,50", "!AIVDM,1,1,,A,13*00" + sart}) {
        m_reports.clear();
        EXPECT_NE(read(line), "") << line;
        EXPECT_EQ(m_reports.size(), 1) << line;
        EXPECT_EQ(nmea::urgency(line), Urgency::Distress) << line;
    }
}

TEST_F(NmeaTest, BadOrMissingChecksumIsRefused)
{
    EXPECT_THAT(read("$HEHDT,274.1,T*00"), HasSubstr("checksum 00"));
    EXPECT_THAT(read("$HEHDT,274.1,T"), HasSubstr("no checksum"));
    EXPECT_TRUE(m_reports.empty());
}

TEST_F(NmeaTest, OwnShipSentencesAreRead)
{
    const auto fix = [&](std::string_view body) {
        return std::get<nmea::Fix>(reportOf(checked(body)).content);
    };
    const nmea::Fix rmc = fix("$GNRMC,030000.00,A,3330.000,S,15115.000,E,22.4,084.4,140326,,,D");
    EXPECT_EQ(rmc.position, (Position{-33.5, 151.25}));
    EXPECT_EQ(rmc.speedKn, 22.4);
    EXPECT_EQ(rmc.courseDeg, 84.4);
    EXPECT_EQ(rmc.time, kStart);
    EXPECT_EQ(fix("$GPRMC,030000,A,5000,N,00400,W,,,140326,,").speedKn, std::nullopt);
    EXPECT_EQ(fix("$GPGGA,030000,5000.0,N,00400.0,W,1,08,0.9,5,M,47,M,,").position, kOrigin);
    EXPECT_EQ(fix("$GPGGA,030000,5000.0,N,00400.0,W,0,00,,,M,,M,,").position, std::nullopt);
    EXPECT_EQ(fix("$GPGLL,5000.0,N,00400.0,W,030000,V").position, std::nullopt);
    EXPECT_THAT(read(checked("$GPGLL,5075.0,N,00400.0,W,030000,A")), HasSubstr("impossible"));
    EXPECT_EQ(std::get<nmea::Heading>(reportOf(checked("$HCHDG,2.0,1.0,W,3.5,W")).content).trueDeg,
              357.5);
}

TEST(NmeaUrgency, OnlyOtherVesselsPositionsMayBeThinned)
{
    EXPECT_EQ(nmea::urgency(lineOf(report(kTrawler, kOrigin))), Urgency::Routine);
    EXPECT_EQ(nmea::urgency(voyage("A")[0]), Urgency::Normal);
    EXPECT_EQ(nmea::urgency(nmea::encodeRmc({kOrigin})), Urgency::Normal);
    for (const std::string& line :
         {lineOf(beacon(kSart, std::nullopt)), lineOf(beacon(kTrawler, kOrigin)),
          lineOf(broadcast(kTrawler, "MAYDAY")), checked("$GPWPL,5000,N,00400,W,MOB")}) {
        EXPECT_EQ(nmea::urgency(line), Urgency::Distress) << line;
    }
}

using MutatedLinesTest = WatchTest;

TEST_F(MutatedLinesTest, LeaveAWatchThatCanBeStoredAndStillAlarms)
{
    const std::vector<std::string> sound{
        lineOf(report(kTrawler, kOrigin)),
        lineOf(broadcast(kSart, "SART TEST")),
        voyage("A")[0],
        voyage("A")[1],
        nmea::encodeRmc({kOrigin, 5, 90, kStart}),
        checked("$INMOB,000FF,T,101200,1,260711,101230,4954.000,N,00306.000,W,215,1,235999004,0"),
        checked("$GPZDA,030000,14,03,2026,,")};
    constexpr std::string_view alphabet = ",,.-*!$\\0123456789>@Aw`\xff";
    std::mt19937 random(1);
    int refused = 0;
    for (int round = 0; round < 20'000; ++round) {
        std::string line = sound[random() % sound.size()];
        line.resize(line.size() - 3);
        for (auto edits = 1 + random() % 3; edits > 0; --edits) {
            const std::size_t place = 1 + random() % line.size();
            const std::size_t removed = random() % 3;
            const std::size_t added = random() % 3;
            line.replace(place, removed, added, alphabet[random() % alphabet.size()]);
        }
        // A fresh checksum lets the damage through to the fields.
        line = (round % 4 == 0 ? loggedAt(now()) : "") + checked(line);
        line.erase(0, round % 8 == 0 ? random() % line.size() : 0);
        refused += handle({now() + 100ms, Frame{"nmea", "ais", {}, line}}) ? 0 : 1;
    }
    EXPECT_GT(refused, 1000);
    EXPECT_LT(refused, 19'000);
    const auto journal = stored(takeFacts());
    EXPECT_EQ(restored({}, journal)->alerts().open().size(), alerts().size());
    restart();
    hear(beacon({974'999'999}, kOrigin));
    EXPECT_EQ(sounded().back(), "EPIRB active: 974999999");
}

/// Seconds after kStart.
std::vector<double> timesOf(const std::vector<std::string>& log)
{
    nmea::LogTimer timer;
    for (const std::string& line : log) {
        timer.push(line);
    }
    timer.finish();
    std::vector<double> seconds;
    while (const auto line = timer.pop()) {
        EXPECT_EQ(line->text, log.at(seconds.size()));
        seconds.push_back(toSeconds(line->time - kStart));
    }
    return seconds;
}

std::string rmcAt(Duration sinceStart)
{
    return nmea::encodeRmc({kOrigin, 5, 0, kStart + sinceStart});
}

TEST(LogTimer, LinesTakeTheTimeOfOwnReceiver)
{
    const std::string other = lineOf(report(kTrawler, kOrigin));
    EXPECT_THAT(timesOf({other, rmcAt(0s), "junk", rmcAt(2s), other, rmcAt(4s)}),
                ElementsAre(0, 0, 0, 2, 2, 4));
}

TEST(LogTimer, StrayTimeIsIgnoredAndARealGapFollowed)
{
    EXPECT_THAT(timesOf({rmcAt(0s), rmcAt(1s), rmcAt(5h), rmcAt(2s), rmcAt(-5h), rmcAt(3s)}),
                ElementsAre(0, 1, 1, 2, 2, 3));
    EXPECT_THAT(timesOf({rmcAt(0s), rmcAt(1s), rmcAt(1h), rmcAt(1h + 1s)}),
                ElementsAre(0, 1, 3600, 3601));
}

TEST(LogTimer, TimeRunsOnWhenTheLogStepsBack)
{
    std::vector<std::string> log;
    log.reserve(60);
    for (int second = 0; second < 60; ++second) {
        log.push_back(rmcAt(second * 1s - (second < 40 ? 0h : 1h)));
    }
    const auto seconds = timesOf(log);
    EXPECT_TRUE(std::ranges::is_sorted(seconds));
    EXPECT_NEAR(seconds.back(), 59, 1);
}

TEST(LogTimer, LinesAreSpreadBetweenBaseStationReports)
{
    const auto base = [](Duration sinceStart) {
        return lineOf({.type = 4, .mmsi = {2'320'001}, .time = kStart + sinceStart});
    };
    EXPECT_THAT(timesOf({base(0s), "", base(10s), "", base(20s)}), ElementsAre(0, 5, 10, 15, 20));
}

TEST(LogTimer, LogWithNoTimeRunsAtTenLinesASecond)
{
    const auto seconds = timesOf(std::vector(11, lineOf(report(kTrawler, kOrigin))));
    EXPECT_NEAR(seconds.back() - seconds.front(), 1, 1e-3);
}

} // namespace
} // namespace watchdeck
