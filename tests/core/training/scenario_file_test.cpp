#include "core/training/scenario_file.h"
#include "tests/core/training/trainee.h"

namespace watchdeck::training {
namespace {

using namespace testing;

const char* const kHead =
    "format = 1\ntitle = \"T\"\n[[vessel]]\nname = \"Anna\"\nroute = [[50, -4]]\n";

std::string refusalOf(const std::string& text)
{
    const auto checked = parseScenario(text).and_then(
        [](const Scenario& read) { return completed(read, "a.toml"); });
    return checked ? "" : checked.error().message;
}

TEST(ScenarioFile, AnErrorNamesTheLineAndTheCause)
{
    for (const auto& [more, cause] : std::initializer_list<std::pair<std::string, std::string>>{
             {"speed = 4", R"(line 6: "speed" is not a key here. These are: ais,)"},
             {"speed_kn = \"fast\"", R"(line 6: "speed_kn" must be a number)"},
             {"ais = \"b\"", R"(line 3: vessel "Anna": AIS and an EPIRB need an mmsi)"},
             {"imei = \"12\"", "line 3: vessel \"Anna\":"},
             {"name = \"B\"", "line 6:"},
             {"[[event]]\nat = \"soon\"\nwhat = \"sink\"",
              R"(line 7: "at" must be a time such as)"},
             {"[[event]]\nat = 5\nwhat = \"explode\"", R"(line 8: "what" must be one of: sink,)"},
             {"[[event]]\nwhat = \"sink\"", R"(line 6: "at" is missing)"},
             {"[[event]]\nat = 5\nwhat = \"sink\"\nwho = \"Bea\"",
              R"(line 6: event 1: there is no vessel "Bea")"},
             {"[[event]]\nat = 5\nwhat = \"crash\"\nwho = \"car\"\nposition = [95, 0]",
              R"(line 10: "position" must be)"},
             {"[event]\nat = 5", R"(line 6: "event" must be a list)"},
             {"[[objective]]\nwhat = \"find\"\nabout = \"Bea\"",
              "line 6: objective 1: no vessel or event"},
             {"[[vessel]]\nname = \"ANNA\"\nroute = [[51, -4]]",
              "line 6: vessel \"ANNA\": ANNA is used twice"}}) {
        EXPECT_THAT(refusalOf(kHead + more), HasSubstr(cause));
    }
    EXPECT_EQ(refusalOf(kHead), "");
    EXPECT_THAT(refusalOf("format = 2\nnew = 1"), HasSubstr("later Watchdeck"));
    EXPECT_THAT(refusalOf("include = [\"gone.toml\"]\n" + std::string(kHead)),
                HasSubstr("gone.toml cannot be read"));
}

TEST(ScenarioFile, ReadsAsPeopleSaveAndTypeIt)
{
    const Scenario read =
        parseScenario("\xEF\xBB\xBF"
                      "Format = 1\r\nTITLE = \" Caf\xC3\xA9 \"\r\nlength = \"1,5 Hours\"\r\n"
                      "[[Vessel]]\r\nName = \"Anna\"\r\nMMSI = 235990001\r\nAIS = \"B\"\r\n"
                      "route = [\"50 30N 004 15W\"]\r\n")
            .value();
    EXPECT_EQ(read.title, "Café");
    EXPECT_EQ(read.length, 90min);
    EXPECT_EQ(read.vessels.at(0).ais, Ais::ClassB);
    EXPECT_EQ(read.vessels[0].route.at(0).position, (Position{50.5, -4.25}));
    EXPECT_EQ(parseSpan("-1:02:03").value(), -(1h + 2min + 3s));
    EXPECT_FALSE(parseSpan("20"));
}

TEST(ScenarioFile, AnyTextIsWrittenSoThatItReadsBack)
{
    simulation::Random random(5);
    const std::vector<std::string> pieces{"\"", R"(""")", "\\", "\n",   "#",    "'",
                                          "é",  "\t",     "a",  "\x01", "[[x]]"};
    for (int round = 0; round < 300; ++round) {
        Scenario scenario{.title = "T", .briefing = "a"};
        for (int piece = 0; piece < 6; ++piece) {
            scenario.briefing += pieces[random.next() % pieces.size()];
        }
        scenario.briefing += '"';
        const auto again = parseScenario(writeScenario(scenario));
        ASSERT_TRUE(again) << writeScenario(scenario);
        ASSERT_EQ(again->briefing, scenario.briefing);
    }
}

TEST(Routes, OneAcrossTheDateLineGoesTheShortWayAndAOneWayRouteEnds)
{
    const Craft craft{.speedKn = 12, .route = {{{0, 179.9}}, {{0, -179.9}}}, .isOneWay = true};
    const Voyage voyage(craft, 0);
    EXPECT_NEAR(voyage.at(30min).speedKn, 12, 1);
    EXPECT_NEAR(std::abs(voyage.at(30min).position.lon), 180, 0.002);
    EXPECT_NEAR(voyage.at(5h).position.lon, -179.9, 0.001);
}

} // namespace
} // namespace watchdeck::training
