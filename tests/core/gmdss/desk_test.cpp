#include "core/codec/msi/places.h"
#include "core/codec/msi/references.h"
#include "core/watch/gmdss/coast_list.h"
#include "core/watch/gmdss/look_up.h"
#include "core/watch/gmdss/phrases.h"
#include "core/watch/monitoring/schedule.h"
#include "tests/core/gmdss/gmdss_fixture.h"

namespace watchdeck::gmdss {
namespace {

using testing::Contains;
using RadioDeskTest = GmdssTest;

TEST(SeaAreas, FollowTheCoverOfTheStationsAndThenTheLatitude)
{
    const std::vector<CoastStation> stations{{"Rame", {}, kOrigin, 20, 100}};
    const auto south = [](double nm) { return travel(kOrigin, 180, nm * kMetresPerNm); };
    EXPECT_EQ(coverAt(south(19.9), stations, 70).words(), "Sea area A1, 19.9 NM from Rame");
    EXPECT_EQ(coverAt(south(20.1), stations, 70).area, SeaArea::A2);
    EXPECT_EQ(coverAt(south(100.1), stations, 70).area, SeaArea::A3);
    EXPECT_EQ(coverAt({-70.1, 0}, stations, 70).area, SeaArea::A4);
    const auto metres = metresByArea(std::array{kOrigin, south(130)}, stations, 70);
    for (std::size_t area = 0; const double nm : {20, 80, 30, 0}) {
        EXPECT_NEAR(metres.at(area++) / kMetresPerNm, nm, 0.5);
    }
}

TEST(SeaAreas, AListReadsAsASpreadsheetSavesIt)
{
    const auto plain =
        readCoastList("name,mmsi,lat,lon,vhf_nm,mf_nm\nRame,002320014,50.5,-4.25,25,\n");
    const auto saved = readCoastList(
        "\xEF\xBB\xBF"
        "Our stations;;\r\n\r\nStation;MMSI;Latitude;Longitude;VHF range (NM);MF range\r\n"
        "Rame;2320014;50,5;-4,25;25,0;-\r\nLizard;;50;-5;far;\r\n");
    ASSERT_TRUE(plain && saved);
    EXPECT_EQ(saved->stations, plain->stations);
    EXPECT_THAT(saved->problems, ElementsAre("line 5: the range \"far\" is not a number"));
    EXPECT_FALSE(readCoastList("name,phone\nRame,1\n"));
}

TEST(SeaAreas, WestMayBeSaidByAColumnOrAHeading)
{
    for (const char* text :
         {"Name,Lat,N/S,Lon,E/W,VHF\nRame,50.3,N,4.2,W,25\n",
          "Name,Lat,Lon,VHF\nRame,50.3,(4.2),25\n", "Name,Lat (N),Lon (W),VHF\nRame,50.3,4.2,25\n",
          "Name,Lat,Lon (west negative),VHF\nRame,50.3,-4.2,25\n"}) {
        EXPECT_EQ(readCoastList(text).value().stations.at(0).position, (Position{50.3, -4.2}))
            << text;
    }
    EXPECT_FALSE(readCoastList("Name,Lat,Lon (W),VHF\nRame,50.3,-4.2,25\n"));
}

TEST(Places, AreReadAsEachServiceWritesThem)
{
    for (const char* text : {"381230N 0261015E", "38.12.5N 026.10.25E", "AT N 38 12.5 E 026 10.25",
                             "38 DEG 12.5 MIN N 026 DEG 10.25 MIN E"}) {
        EXPECT_THAT(msi::findPlaces(text).positions, ElementsAre(Position{38.2083333, 26.1708333}))
            << text;
    }
    EXPECT_EQ(msi::findPlaces("50-00N 004-00W. RADIUS 1,000 METRES").areas.at(0).radiusM, 1000);
    EXPECT_EQ(msi::findPlaces("50-00N 004-00W. RADIUS 0,250 NM").areas.at(0).radiusM, 463);
}

TEST(Places, AnAreaWithALostCornerIsNotDrawnSmaller)
{
    for (const char* end : {"49-", "49-50N 004-", "RO-TPN PPR-PPW"}) {
        const msi::Places places = msi::findPlaces(
            std::string("AREA BOUNDED BY 50-00N 004-00W, 50-00N 003-40W, 49-50N 003-40W, ") + end);
        EXPECT_THAT(places.areas, IsEmpty()) << end;
        EXPECT_THAT(places.doubtful, SizeIs(1)) << end;
    }
}

TEST(References, EachOfAListIsCancelled)
{
    for (const char* text :
         {"CANCEL WZ 903 (EA11) AND WZ 904.", "WZ 903/26 AND 904/26 CANCELLED."}) {
        const msi::References found = msi::findReferences(text, kStart);
        EXPECT_TRUE(found.callsOff({{"WZ"}, "903/26"}) && found.callsOff({{"WZ"}, "904/26"}))
            << text;
        EXPECT_FALSE(found.callsOff({{"WZ"}, "905/26"}));
    }
}

TEST(RadioEquipment, TheFitThatIsAskedForIsTheNearestToWhatIsCarried)
{
    const auto lacks = [](SeaArea area, const Equipment& carried) {
        return listOf(missing(required(area, carried), carried));
    };
    Equipment carried{
        .isUnder500Gt = true, .vhf = 2, .portableVhf = 2, .navtex = 1, .epirb = 1, .sart = 1};
    EXPECT_EQ(lacks(SeaArea::A1, carried), "");
    EXPECT_EQ(lacks(SeaArea::A2, carried), "1 × MF with DSC");
    carried.mfHf = carried.satellite = 1;
    EXPECT_EQ(lacks(SeaArea::A2, carried) + lacks(SeaArea::A3, carried), "");
    carried.isUnder500Gt = false;
    EXPECT_EQ(lacks(SeaArea::A4, carried),
              "1 × Portable VHF, 1 × SART, radar or AIS, 1 × MF/HF with DSC");
}

TEST(LookUp, KnowsIdentitiesChannelsAndFrequencies)
{
    EXPECT_THAT(lookUp("002320014"), ElementsAre(HasSubstr("Coast station, United Kingdom")));
    EXPECT_THAT(lookUp("MMSI 972 990 001"), ElementsAre("MMSI 972990001: Man overboard device"));
    EXPECT_THAT(lookUp("Ch 16"), ElementsAre(HasSubstr("156.800 MHz")));
    EXPECT_THAT(lookUp("156,525 MHz"), ElementsAre(HasSubstr("Ch 70")));
    EXPECT_THAT(lookUp("channel 80"), ElementsAre(HasSubstr("157.025 MHz, coast 161.625 MHz")));
    EXPECT_THAT(lookUp("8414.5"), ElementsAre(HasSubstr("talk on 8291 kHz")));
    EXPECT_THAT(lookUp("navtex"), SizeIs(3));
    EXPECT_THAT(lookUp("ch 40"), IsEmpty());
}

TEST(Phrases, AreFilledAndSpeltAndPromptForTheRest)
{
    const Spoken spoken{.own = {"Tern", "MB2"},
                        .casualty = {.mmsi = "235012345"},
                        .position = Position{49.99999, -3.105},
                        .nature = "sinking"};
    EXPECT_THAT(wordsOf(Phrase::Received, spoken),
                ElementsAre("MAYDAY", "Two Three Five Zero One Two Three Four Five",
                            "THIS IS TERN, call sign Mike Bravo Two", "RECEIVED MAYDAY", "OVER"));
    EXPECT_THAT(wordsOf(Phrase::Relay, spoken),
                Contains("Position Five Zero degrees Zero Zero decimal Zero minutes North, Zero "
                         "Zero Three degrees Zero Six decimal Three minutes West"));
    EXPECT_THAT(wordsOf(Phrase::Cancel, {}),
                Contains("PLEASE CANCEL MY DISTRESS ALERT OF (its time) UTC"));
}

TEST(UnnumberedReports, ANewOneSetsTheScheduleAndAnOldOneFindsItsSlot)
{
    Schedule schedule;
    schedule.dueAt = kStart;
    schedule.sequence = 1;
    schedule.slot = 9;
    Arrival old{.at = kStart - 2h - 1min, .isTimed = true, .interval = 1h, .window = 5min};
    numberByTime(schedule, old);
    EXPECT_EQ(offsetOf(schedule, old), -2);
    Arrival early{.at = kStart - 40min, .isTimed = true, .interval = 1h, .window = 5min};
    numberByTime(schedule, early);
    EXPECT_EQ(offsetOf(schedule, early), 0);
    EXPECT_EQ(schedule.dueAt, early.at);
}

TEST_F(RadioDeskTest, TheLogIsCorrectedOnlyByAFurtherEntry)
{
    order(RadioEntry{.from = "Heron", .frequency = "Ch 16", .text = "Radio check"});
    restart(1h);
    EXPECT_THAT(refusal(attempt(RadioEntry{.text = "x", .corrects = 2})), HasSubstr("no entry 2"));
    EXPECT_THAT(refusal(attempt(RadioEntry{.at = now() + 1h, .text = "x"})), HasSubstr("future"));
    order(RadioEntry{
        .number = 1, .at = kStart, .text = "It was Ch 67", .corrects = 1, .by = "another"});
    EXPECT_EQ(log(), "No. 1 from Heron on Ch 16: Radio check\nNo. 2 at 2026-03-14T03:00:00Z, "
                     "correcting No. 1: It was Ch 67\n");
    EXPECT_EQ(state().log.back().by, "Kim");
}

TEST_F(RadioDeskTest, TestsComeRoundAgainAndAFailedOneStaysDue)
{
    order(AddStandardDuties{});
    order(AddStandardDuties{});
    EXPECT_EQ(onlyAlert().title, "7 radio tests are due");
    for (int id = 1; id <= 7; ++id) {
        order(SignOffDuty{id});
    }
    EXPECT_THAT(alerts(), IsEmpty());
    restart(21h);
    EXPECT_EQ(onlyAlert().title, "3 radio tests are due");
    order(SignOffDuty{1, true, "no tone"});
    EXPECT_THAT(onlyAlert().text, HasSubstr("(failed)"));
    advance(6 * 24h);
    EXPECT_EQ(onlyAlert().title, "5 radio tests are due");
    advance(24 * 24h);
    EXPECT_EQ(onlyAlert().title, "7 radio tests are due");
    EXPECT_THAT(sounded(), IsEmpty());
}

TEST_F(RadioDeskTest, ADateGivesNoticeThenWarnsUntilThePartIsReplaced)
{
    order(Duty{.name = "EPIRB battery", .period = Period::Date, .dueAt = now() + 40 * 24h});
    EXPECT_THAT(alerts(), IsEmpty());
    advance(10 * 24h);
    EXPECT_EQ(onlyAlert().title, "EPIRB battery expires on 2026-04-23");
    restart(30 * 24h);
    EXPECT_TRUE(onlyAlert().isSounding());
    EXPECT_FALSE(attempt(SignOffDuty{1}));
    order(SignOffDuty{.id = 1, .nextDate = now() + 1000 * 24h});
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(RadioDeskTest, SightingsOfOneRadarSartAreOneAlert)
{
    EXPECT_THAT(refusal(attempt(RadarSart{3, 90})), HasSubstr("own position is not known"));
    ownShipAt(kOrigin);
    order(RadarSart{3, 90});
    order(RadarSart{2.5, 90});
    EXPECT_LT(metresBetween(onlyAlert().position.value_or(kOrigin), at(2.5 * kMetresPerNm, 0)), 10);
    order(RadarSart{3, 270});
    EXPECT_THAT(sounded(), SizeIs(2));
}

} // namespace
} // namespace watchdeck::gmdss
