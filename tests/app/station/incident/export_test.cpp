#include "app/station/journal/journal_store.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/fences/fences.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"
#include "tests/app/station/incident/incident_fixture.h"
#include "tests/app/station/incident/stories.h"
#include "tests/app/station/review/night.h"

#include <QDir>

#include <ranges>

namespace watchdeck {
namespace {

std::vector<Fact> between(std::vector<Fact> facts, Time from, Time to)
{
    std::erase_if(facts, [&](const Fact& fact) { return fact.time < from || fact.time > to; });
    return facts;
}

std::vector<Input> nightOf(unsigned seed, bool setsClock)
{
    std::vector<Input> inputs;
    for (const auto& [at, input] : Night(seed).told) {
        const auto* command = std::get_if<Command>(&input.content);
        if (setsClock || command == nullptr || command->name != StepClock::kName) {
            inputs.push_back({setsClock ? input.time : at, input.content});
        }
    }
    return inputs;
}

std::unique_ptr<Watch> watchWith(const std::vector<Fact>& state)
{
    auto watch = std::make_unique<Watch>(Settings());
    for (const Fact& fact : state) {
        watch->apply(fact);
    }
    return watch;
}

class ExportTest : public IncidentTest {
protected:
    void liveTheStory()
    {
        config.watch = story.settings;
        live(story.inputs);
    }

    Story story = Story::ashore();
};

TEST_F(ExportTest, AnyStretchHoldsItsFactsAndReplaysToThem)
{
    for (const unsigned seed : {1U, 2U, 3U}) {
        live(nightOf(seed, false));
        for (const Duration after : {0min, 47min, 95min, 140min}) {
            SCOPED_TRACE(fmt::format("seed {}, after {}", seed, formatDuration(after)));
            const Time from = Night::kStart + after;
            const IncidentFile file = exported({.from = from, .to = from + 35min});
            const auto lived = between(facts, from, from + 35min);

            EXPECT_GT(linesOf(lived).size(), 10);
            EXPECT_EQ(linesOf(file.saw, true), linesOf(lived, true));
            EXPECT_EQ(linesOf(file.replayed), linesOf(lived));
        }
    }
}

TEST_F(ExportTest, EachFactFollowsItsInputAlsoWhenTheClockIsSet)
{
    for (const unsigned seed : {4U, 5U}) {
        live(nightOf(seed, true));
        const IncidentFile file = exported();
        EXPECT_EQ(linesOf(file.saw, true), linesOf(facts, true));

        // A position is heard when it is received, so it stands under an input of its own time.
        std::string_view received;
        int positions = 0;
        for (const auto range : std::views::split(std::string_view(file.text), '\n')) {
            const std::string_view line(range.begin(), range.end());
            if (line.starts_with(R"({"t":)")) {
                received = line.substr(1, line.find(',') - 1);
            } else if (line.starts_with(R"({"saw":{"kind":"position")")) {
                ASSERT_THAT(std::string(line), HasSubstr(std::string(received)));
                ++positions;
            }
        }
        EXPECT_GT(positions, 500);
    }
}

TEST_F(ExportTest, AStretchThatStartsMidIncidentBringsItsStateAndSettings)
{
    config.webHook = "https://hooks.example.invalid/s3cr3t";
    config.links = {{.name = "rock", .type = "rockblock", .settings = {{"password", "s3cr3t"}}}};
    liveTheStory();
    const IncidentFile file = exported({.from = story.middle + 30s, .title = "Night of the 14th"});

    const auto watch = watchWith(file.state);
    EXPECT_EQ(watch->now(), story.middle + 30s);
    EXPECT_GE(watch->alerts().open().size(), 8);
    EXPECT_EQ(watch->cases().open().size(), 2);
    EXPECT_EQ(watch->fences().all().size(), 1);
    EXPECT_NE(watch->fleet().find("300234068152937"), nullptr);
    EXPECT_EQ(file.head.title, "Night of the 14th");
    EXPECT_EQ(file.head.station, "MRCC Rame Head");
    EXPECT_EQ(file.head.settings->gmdss.mmsi, "002327415");
    EXPECT_TRUE(file.head.hasFacts);
    EXPECT_FALSE(file.head.isExercise);
    EXPECT_THAT(file.head.missing, IsEmpty());
    EXPECT_THAT(file.text, Not(HasSubstr("s3cr3t")));
    EXPECT_EQ(linesOf(file.replayed), linesOf(between(facts, story.middle + 30s, Time::max())));
}

TEST_F(ExportTest, ACaseRunsFromBeforeItsFirstAlertToItsClosing)
{
    liveTheStory();
    const auto watch = watchWith(facts);
    const auto& open = *watch->cases().find(1);
    const auto& closed = *watch->cases().find(2);

    const IncidentFile first = exported({.caseNumber = 1});
    EXPECT_EQ(first.head.from,
              std::chrono::floor<std::chrono::seconds>(open.links.at(0).raisedAt - 30min));
    EXPECT_EQ(first.head.to, facts.back().time);

    const IncidentFile second = exported({.caseNumber = 2});
    EXPECT_EQ(second.head.title, "Case 2: Little Shearwater");
    EXPECT_EQ(second.head.to, closed.closedAt);
    EXPECT_THAT(linesOf(second.saw), Contains(HasSubstr(R"("outcome":"safe")")));
    EXPECT_EQ(exported({.caseNumber = 2, .isAnonymous = true}).head.title.substr(0, 15),
              "Case 2: Vessel ");
    EXPECT_EQ(refusal({.caseNumber = 3}), "the journal has no case 3");
}

TEST_F(ExportTest, ItSaysWhatHasExpiredOrBeenErased)
{
    liveTheStory();
    alter(fmt::format(
        "DELETE FROM snapshot; UPDATE record SET payload = NULL WHERE kind LIKE 'routine%'; UPDATE "
        "record SET subject = '', text = '{}', payload = NULL WHERE seq IN (SELECT seq FROM "
        "personal)",
        kErasedText));

    const IncidentFile file = exported();

    EXPECT_THAT(file.head.missing, ElementsAre(HasSubstr("had expired. Alerts and actions are all"),
                                               HasSubstr("eCalls had been erased")));
    EXPECT_THAT(linesOf(file.saw), Contains(HasSubstr(R"("type":"sart")")));
    EXPECT_THAT(file.text, Not(HasSubstr("447700900461")));
    EXPECT_THAT(exported({.from = facts.back().time}).head.missing,
                ElementsAre(HasSubstr("the first state lacks")));
}

TEST_F(ExportTest, ItReadsPastDamageAndNamesIt)
{
    liveTheStory();
    alter("UPDATE record SET payload = '{}' WHERE seq = 3");

    const IncidentFile file = exported();

    EXPECT_THAT(file.head.missing,
                ElementsAre(HasSubstr("record 3: it does not match its digest")));
    EXPECT_EQ(linesOf(file.saw).back(), linesOf(facts).back());
}

TEST_F(ExportTest, AFileIsWholeOrUntouched)
{
    liveTheStory();
    const QString file = write("out/old.jsonl.gz", "older");

    const auto cancelled = exportIncident(completed({.output = file}), [](ExportStep step, double) {
        return step != ExportStep::Writing;
    });
    EXPECT_EQ(cancelled.error().message, "the export was cancelled");
    EXPECT_EQ(contentOf(file), "older");
    EXPECT_THAT(QDir(path("out")).entryList(QDir::Files | QDir::Hidden),
                ElementsAre("old.jsonl.gz"));

    EXPECT_EQ(exported({.output = file}).text, exported().text);
    EXPECT_EQ(contentOf(file).substr(0, 2), "\x1F\x8B");
}

TEST_F(ExportTest, ItRefusesWhatCannotBeDone)
{
    liveTheStory();

    EXPECT_THAT(refusal({.from = kBegin + 24h}), HasSubstr("it runs from 2026-03-14T01:00:01Z to"));
    EXPECT_THAT(refusal({.to = kBegin - 1h}), HasSubstr("nothing of that time"));
    EXPECT_THAT(refusal({.from = kBegin + 1h, .to = kBegin + 1min}), HasSubstr("before it begins"));
    EXPECT_THAT(refusal({.output = path("none/x.jsonl")}), HasSubstr("x.jsonl cannot be written"));
    EXPECT_THAT(refusal({.output = completed({}).journal}), HasSubstr("the station's own file"));
}

TEST(IncidentOfVersion1, StillOpensAndReplays)
{
    const IncidentFile file(WATCHDECK_FIXTURE);

    EXPECT_EQ(file.head.station, "MRCC Example");
    EXPECT_EQ(file.head.settings->monitoring.reportInterval, 30min);
    const auto watch = watchWith(file.state);
    EXPECT_EQ(watch->fences().all().size(), 1);
    EXPECT_EQ(watch->alerts().open().size(), 1);
    for (const auto* decided : {&file.saw, &file.replayed}) {
        EXPECT_THAT(linesOf(*decided), Contains(HasSubstr(R"("change":"acknowledged")")));
        EXPECT_THAT(linesOf(*decided), Contains(HasSubstr(R"("outcome":"rescued")")));
    }
}

} // namespace
} // namespace watchdeck
