#include "core/watch/cases/cases.h"
#include "core/watch/cases/kinship.h"
#include "core/watch/cases/out/case_file.h"
#include "core/watch/cases/out/messages.h"
#include "core/watch/cases/situation.h"
#include "core/watch/cases/wording.h"
#include "tests/core/monitoring_fixture.h"

namespace watchdeck::cases {
namespace {

using testing::AllOf;
using testing::Not;

class CasesTest : public MonitoringFixture {
protected:
    [[nodiscard]] const Case& whole(CaseId id = 1) { return watch().cases().all().at(id); }

    [[nodiscard]] std::string timeline(CaseId id = 1) { return toJson(whole(id).timeline); }

    [[nodiscard]] std::vector<std::string> offers(CaseId id = 1)
    {
        std::vector<std::string> reasons;
        for (const Offer& offer : offersFor(watch(), whole(id))) {
            reasons.push_back(offer.reason);
        }
        return reasons;
    }

    void openOnOverdue()
    {
        sails();
        until(4545s);
        order(OpenCase{1});
    }

    void openOnReport()
    {
        order(ReportCase{{.name = "Kayak"}, Phase::Distress, 3, {.track = {{now(), kOrigin}}}});
    }
};

TEST_F(CasesTest, AnOverdueVesselsCaseHasAllThatIsKnownAndFillsItsOwnTimeline)
{
    openOnOverdue();
    EXPECT_EQ(whole().casualty.name, "SEA DOG");
    EXPECT_EQ(whole().casualty.mmsi, kTrawler);
    EXPECT_THAT(whole().casualty.particulars, HasSubstr("Report missed"));
    EXPECT_EQ(whole().phase, Phase::Uncertainty);
    ASSERT_THAT(whole().start.track, SizeIs(2));
    EXPECT_NEAR(metresBetween(whole().start.track.back().position, kOrigin), 12'000, 100);
    EXPECT_THAT(refusal(attempt(OpenCase{1})), HasSubstr("in case 1 already"));

    order(Acknowledge{1});
    order(Note{"Harbour has not seen her", "235000001"});
    order(Note{"Coffee machine mended"});
    says(Event::PollResponse);
    EXPECT_THAT(timeline(), AllOf(HasSubstr("cknowledged"), HasSubstr("Harbour has not"),
                                  Not(HasSubstr("Coffee"))));
    const std::string before = toJson(whole());
    EXPECT_EQ(toJson(*restored({}, stored(takeFacts()))->cases().find(1)), before);
    restart();
    EXPECT_EQ(toJson(whole()), before);
}

TEST_F(CasesTest, TimersWarnOnceSurviveARestartAndEndWithTheirCause)
{
    order(SetProcedures{{}, {}, {20min, {"Ring the harbour"}}});
    openOnReport();
    order(AddTask{1, "Call back", now() + 5min});
    EXPECT_EQ(whole().tasks.front().text, "Ring the harbour");
    restart(4min);
    advance(3h);
    EXPECT_THAT(sounded(),
                ElementsAre("Case 1: a task is due", "Case 1: review the distress phase"));
    EXPECT_EQ(whole().phase, Phase::Distress);
    order(TickTask{1, whole().tasks.back().id});
    order(DeclarePhase{1, Phase::Distress});
    EXPECT_THAT(alerts(), IsEmpty());
    advance(20min);
    EXPECT_THAT(alerts(), SizeIs(1));
    order(CloseCase{1, Outcome::Suspended, "Darkness"});
    advance(24h);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(CasesTest, CallsOfOneVesselAreOfferedAsOneAndNoneIsSilencedByJoining)
{
    openOnOverdue();
    hear(checked("$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,"));
    hear(beacon(kSart, at(2000, -9000)));
    hear(beacon(Mmsi{970'010'002}, at(200'000, 0)));
    EXPECT_THAT(offers(),
                ElementsAre("The same MMSI 235000001", HasSubstr(" NM and 15 min 45 s apart")));
    order(OpenCase{3});
    order(JoinCase{1, 2});
    order(JoinCase{1, {}, 2});
    EXPECT_THAT(offers(), IsEmpty());
    EXPECT_EQ(whole().phase, Phase::Distress);
    EXPECT_EQ(whole(2).mergedInto, 1);
    for (const AlertId id : {1, 2, 3}) {
        EXPECT_EQ(stateOf(id), AlertState::Active);
        EXPECT_EQ(watch().cases().ofAlert(*watch().alerts().find(id))->id, 1);
    }

    order(ReopenCase{2, "Another raft"});
    order(SplitCase{1, whole().links.back().id});
    for (const auto& [alert, id] : {std::pair{1, 1}, {2, 3}, {3, 2}}) {
        EXPECT_EQ(watch().cases().ofAlert(*watch().alerts().find(alert))->id, id);
    }
    EXPECT_THAT(offers(), IsEmpty());
    EXPECT_THAT(whole().start.track, SizeIs(2));
}

TEST_F(CasesTest, TwoWhoFellAreTwoAndEachLeavesWithTheirAlert)
{
    hear(beacon(Mmsi{972'010'001}, kOrigin));
    hear(beacon(Mmsi{972'010'002}, at(1500, 0)));
    order(OpenCase{1});
    order(JoinCase{1, 2});
    EXPECT_EQ(whole().atRisk(), 2);
    EXPECT_THAT(estimateOf(whole(), now())->warning,
                HasSubstr(R"(does not follow "Man overboard: 972010002", which is 0.8 NM)"));
    order(SplitCase{1, whole().links.back().id});
    EXPECT_EQ(std::pair(whole(1).atRisk(), whole(2).atRisk()), std::pair(1, 1));
    EXPECT_EQ(estimateOf(whole(), now())->warning, "");
}

TEST_F(CasesTest, AnotherKnownVesselIsNotOfferedAndNoCaseClosesOverAnUnseenAlert)
{
    openOnOverdue();
    hear(checked("$CDDSC,12,2350000020,12,05,00,1500500400,1012,,,S,"));
    ASSERT_THAT(alerts(), SizeIs(2));
    EXPECT_THAT(offers(), IsEmpty());
    EXPECT_THAT(refusal(attempt(CloseCase{1, Outcome::Safe, "Moored"})),
                HasSubstr("not been acknowledged"));
    order(Acknowledge{1});
    EXPECT_THAT(refusal(attempt(CloseCase{1, Outcome::Rescued})), HasSubstr("nobody is listed"));
}

TEST_F(CasesTest, ACaseDoesNotCloseOverAPersonWhoIsStillAtRisk)
{
    openOnReport();
    order(SetPerson{1, {whole().persons.front().id, {}, 2, Fate::Rescued}});
    EXPECT_EQ(personsWords(whole()), "1 at risk, 2 rescued");
    EXPECT_THAT(refusal(attempt(CloseCase{1, Outcome::Rescued})),
                HasSubstr("1 person is still at risk"));
    EXPECT_THAT(handOverSummary(watch(), now()),
                AllOf(HasSubstr("CASE 1: Kayak"), HasSubstr("To do: Send a SITREP")));
    order(SetPerson{1, {whole().persons.back().id, {}, 1, Fate::Safe}});
    order(CloseCase{1, Outcome::Rescued});
    EXPECT_THAT(refusal(attempt(AddTask{1, "More"})), HasSubstr("reopen it first"));
}

TEST_F(CasesTest, HelpIsRankedByTheTimeToTheDriftingDatum)
{
    openOnReport();
    order(SetRescueUnits{
        {{.name = "Lifeboat", .base = at(0, 18'520), .transitKn = 20, .readiness = 40min}}});
    hear(report(kFerry, at(18'520, 0), 10));
    hear(report(Mmsi{235'000'003}, at(-16'668, 0), 10));
    hear(report(Mmsi{235'000'004}, at(100, 0), 10, 0, 6));
    const std::vector<search::Waypoint> datum{{now(), kOrigin}, {now() + 10h, at(37'040, 0)}};
    std::vector<std::string> order;
    for (const Helper& helper : helpersFor(watch(), whole(), datum, now())) {
        order.push_back(
            fmt::format("{} {:.0f}", helper.unit.name, toSeconds(helper.meets.time - now()) / 60));
    }
    // The nearer vessel has a stern chase of 9 NM at 10 - 2 kn.
    EXPECT_THAT(order, ElementsAre("227000002 50", testing::MatchesRegex("235000003 6[78]"),
                                   "Lifeboat 71"));
}

TEST_F(CasesTest, ATaskedUnitsRealTrackIsEffortAndASilentOnesPatternCountsOnceDeclared)
{
    openOnReport();
    order(SetConditions{1, {{{{}, 0, 20}}, {}, 5}});
    const search::Pattern square{.centre = kOrigin};
    order(Assign{
        1,
        {{.unit = {"Ferry", search::Craft::Ship, kFerry}, .pattern = square, .commences = now()},
         {.unit = {.name = "Rib", .base = kOrigin}, .pattern = square, .commences = now()}}});
    for (int minute = 0; minute < 20; ++minute) {
        hear(report(kFerry, at(300 * minute, 0), 10, 90));
        advance(1min);
    }
    restart();
    ASSERT_THAT(sweepsOf(whole(), now()), SizeIs(1));
    for (const Assignment& each : std::vector(whole().assignments)) {
        order(EndSearch{1, each.id});
    }
    order(SetConditions{1, {}});
    const auto sweeps = sweepsOf(whole(), now());
    ASSERT_THAT(sweeps, SizeIs(2));
    EXPECT_EQ(sweeps[0].widthNm, 0.25);
    EXPECT_THAT(sweeps[0].track, SizeIs(20));
    EXPECT_FALSE(sweeps[1].isReported);
    EXPECT_EQ(sweeps[1].track.back().time, now());
}

TEST_F(CasesTest, ABeaconThatIsWornStartsTheDriftAgainAndCorrectsIt)
{
    constexpr Mmsi worn{972'010'001};
    hear(beacon(worn, kOrigin));
    order(OpenCase{1});
    for (int minute = 1; minute <= 30; ++minute) {
        advance(1min);
        hear(beacon(worn, at(30 * minute, 0)));
    }
    const Estimate estimate = estimateOf(whole(), now()).value();
    EXPECT_EQ(estimate.run.start.track.front().time, now());
    EXPECT_NEAR(estimate.run.currentShiftMs.east, 0.5, 0.01);
    EXPECT_THAT(estimate.beaconNote, HasSubstr("0.97 kn towards 090°"));
}

TEST_F(CasesTest, SitrepsAreNumberedAndInTheStandardForm)
{
    openOnReport();
    advance(12min);
    Sitrep sitrep = draftSitrep(whole(), nullptr, "MRCC Example");
    sitrep.sections.resize(Sitrep::kShortForm);
    order(IssueSitrep{1, sitrep});
    EXPECT_EQ(
        whole().sitreps.back().text(),
        "DISTRESS\n140312 UTC MAR 26\nFROM MRCC EXAMPLE\nTO ALL UNITS\nSAR SITREP ONE\nA. KAYAK\n"
        "B. 50-00.00N 004-00.00W AT 140300 UTC\nC. DISTRESS PHASE / 140300 UTC\nD. THREE\n"
        "E. VESSELS IN THE VICINITY PROCEED, KEEP A SHARP LOOKOUT AND REPORT\nF. MRCC EXAMPLE\n");
    order(CloseCase{1, Outcome::FalseAlert, "A buoy"});
    order(IssueSitrep{1, draftSitrep(whole(), nullptr, "MRCC Example")});
    EXPECT_THAT(whole().sitreps.back().text(),
                AllOf(HasSubstr("SITREP TWO AND FINAL"),
                      HasSubstr("\nN. FALSE ALERT AT 140312 UTC"), Not(HasSubstr("\nI. "))));
}

TEST_F(CasesTest, ASitrepGivesTheNatureOfDistressInEnglishToo)
{
    openOnReport();
    Case french = whole();
    french.casualty.situation = "Homme en mer";
    setTranslator([](std::string_view english) -> std::string {
        return english == "man overboard" ? "homme en mer" : "";
    });
    const Sitrep sitrep = draftSitrep(french, nullptr, "Here");
    setTranslator(nullptr);
    EXPECT_THAT(sitrep.sections.at(2), HasSubstr("HOMME EN MER (MAN OVERBOARD)"));
}

TEST_F(CasesTest, APhaseReviewedInAnotherLanguageKeepsItsOneChecklist)
{
    openOnOverdue();
    const Case before = whole();
    setTranslator([](std::string_view english) { return "Français : " + std::string(english); });
    order(DeclarePhase{1, before.phase, "Reviewed"});
    const std::size_t reviewed = whole().tasks.size();
    order(DeclarePhase{1, Phase::Distress, "Sinking"});
    setTranslator(nullptr);
    EXPECT_EQ(reviewed, before.tasks.size());
    EXPECT_EQ(whole().tasks.size(), reviewed + 6);
}

TEST_F(CasesTest, ACaseFileOpensWholeAtAnotherStationAndADamagedOneIsRefused)
{
    openOnOverdue();
    search::Field field{search::Medium::Wind,  "wind.nc", {49, -5}, 2, 2, 2, 2,
                        {kStart, kStart + 48h}};
    field.samples.values = std::make_shared<std::vector<std::int16_t>>(
        std::vector<std::int16_t>{1, -2, 300, -400, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, -3000});
    order(SetForecast{1, search::Medium::Wind, field});
    order(IssueSitrep{1, draftSitrep(whole(), nullptr, "Here")});
    Case sent = whole();
    const std::string file = toCaseFile(sent, "Here");

    begin({});
    order(readCaseFile("\xEF\xBB\xBF" + file).value());
    EXPECT_EQ(*whole().forecasts.front().samples.values, *field.samples.values);
    sent.origin = "case 1 of Here";
    sent.links.front().alert = 0;
    sent.timeline.push_back(whole().timeline.back());
    EXPECT_EQ(toJson(whole()), toJson(sent));
    EXPECT_THAT(refusal(attempt(*readCaseFile(file))), HasSubstr("open here already"));
    for (const auto& [from, to, words] : {std::tuple<std::string, std::string, std::string>{
                                              R"("version":1)", R"("version":2)", "version 2"},
                                          {R"("rows":2)", R"("rows":3)", "do not fill"},
                                          {"FISHING-VESSEL-1", "WHALE", "no such search object"},
                                          {R"("timeline":[)", R"("timeline":)", "damaged"}}) {
        EXPECT_THAT(readCaseFile(std::string(file).replace(file.find(from), from.size(), to))
                        .error()
                        .message,
                    HasSubstr(words));
    }
}

} // namespace
} // namespace watchdeck::cases
