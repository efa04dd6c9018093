#include "core/base/text.h"
#include "core/codec/base_unit/message.h"
#include "core/watch/alerts/alert_facts.h"
#include "tests/app/station/incident/incident_fixture.h"
#include "tests/app/station/incident/stories.h"
#include "tests/app/station/review/night.h"

#include <QRegularExpression>

namespace watchdeck {
namespace {

/// What happened to each alert and when, but not to whom.
std::vector<std::string> alertsIn(const std::vector<Fact>& facts)
{
    std::vector<std::string> alerts;
    for (const Fact& fact : facts) {
        if (const auto* changed = fact.as<AlertChanged>()) {
            const Alert& alert = changed->alert;
            alerts.push_back(fmt::format("{} {} {} {} {} {} {}", formatIsoTime(fact.time), alert.id,
                                         alert.type, enumName(alert.priority),
                                         enumName(alert.state), alert.test,
                                         toJson(alert.position.value_or(Position()))));
        }
    }
    return alerts;
}

std::vector<std::string> subjectsIn(const std::vector<Fact>& facts)
{
    std::vector<std::string> subjects;
    for (const Fact& fact : facts) {
        if (const auto* changed = fact.as<AlertChanged>()) {
            subjects.push_back(changed->alert.subject + ": " + changed->alert.title);
        }
    }
    return subjects;
}

/// The file, all that a watch makes of its messages, and what its hexadecimal holds.
std::string allThatIsReadOf(const IncidentFile& file)
{
    std::string all = file.text;
    for (const std::string& line : linesOf(file.replayed, true)) {
        all += line + '\n';
    }
    static const QRegularExpression hex("[0-9A-Fa-f]{10,}");
    for (const auto& match : hex.globalMatch(QString::fromStdString(all))) {
        const std::string bytes = fromHex(match.captured().toStdString()).value_or("");
        all += bytes + '\n';
        for (const base_unit::Message& message : base_unit::decode(bytes)) {
            const auto* text = std::get_if<base_unit::TextMessage>(&message);
            all += text != nullptr ? text->text.substr(text->text.starts_with('#') ? 2 : 0) : "";
        }
    }
    return toUpper(all);
}

std::vector<std::string> foundIn(const std::string& all, const std::vector<std::string>& secrets)
{
    std::vector<std::string> found;
    for (const std::string& secret : secrets) {
        // Not inside another word, as RAME is in FRAME.
        const bool isWord = secret.size() <= 4;
        std::size_t at = all.find(secret);
        while (isWord && at != std::string::npos && std::isalpha(all[at - 1]) != 0) {
            at = all.find(secret, at + 1);
        }
        if (at != std::string::npos) {
            const std::size_t line = all.rfind('\n', at) + 1;
            found.push_back(secret + " in " + all.substr(line, 30) + "..." +
                            all.substr(std::max<std::size_t>(at, 60) - 60, 100));
        }
    }
    return found;
}

struct Setting {
    const char* name;
    Story (*story)();
    bool isFromTheMiddle;
    std::size_t leastAlerts;
};

std::ostream& operator<<(std::ostream& out, const Setting& setting)
{
    return out << setting.name;
}

class AnonymousTest : public IncidentTest, public testing::WithParamInterface<Setting> {};

TEST_P(AnonymousTest, ItReplaysToTheSameAlertsAndGivesNobodyAway)
{
    const Story story = GetParam().story();
    config.watch = story.settings;
    live(story.inputs);
    const auto from = GetParam().isFromTheMiddle ? std::optional(story.middle) : std::nullopt;
    const IncidentFile plain = exported({.from = from});
    const IncidentFile file = exported({.from = from, .isAnonymous = true});

    EXPECT_TRUE(file.head.isAnonymous);
    EXPECT_THAT(file.head.missing, IsEmpty());
    EXPECT_GE(alertsIn(plain.saw).size(), GetParam().leastAlerts);
    EXPECT_EQ(alertsIn(file.replayed), alertsIn(plain.saw));
    EXPECT_EQ(alertsIn(file.saw), alertsIn(plain.saw));
    EXPECT_THAT(file.refused, testing::SizeIs(plain.refused.size()));
    // One stand-in everywhere: what a watch makes of the rewritten messages is what is on record.
    EXPECT_EQ(subjectsIn(file.replayed), subjectsIn(file.saw));

    EXPECT_THAT(foundIn(allThatIsReadOf(file), story.secrets), IsEmpty());
    if (!from) {
        // The search would have found them.
        EXPECT_EQ(foundIn(allThatIsReadOf(plain), story.secrets).size(), story.secrets.size());
    }
}

INSTANTIATE_TEST_SUITE_P(Stories, AnonymousTest,
                         testing::Values(Setting{"Ashore", &Story::ashore, false, 25},
                                         Setting{"AshoreMidway", &Story::ashore, true, 12},
                                         Setting{"Aboard", &Story::aboard, false, 6},
                                         Setting{"AboardMidway", &Story::aboard, true, 3}),
                         [](const auto& each) { return each.param.name; });

TEST_F(IncidentTest, ABusyNightGivesTheSameAlertsWhenItIsAnonymous)
{
    for (const unsigned seed : {1U, 2U, 3U}) {
        const Night night(seed);
        std::vector<Input> inputs(night.told.size());
        std::ranges::transform(night.told, inputs.begin(), &Night::Told::input);
        live(inputs);

        const IncidentFile file = exported({.isAnonymous = true});

        EXPECT_GT(alertsIn(facts).size(), 30);
        EXPECT_EQ(alertsIn(file.replayed), alertsIn(facts));
        EXPECT_EQ(subjectsIn(file.replayed), subjectsIn(file.saw));
    }
}

TEST_F(IncidentTest, WhatCannotBeRewrittenIsDroppedAndCounted)
{
    const auto frame = [](const char* protocol, const char* text) {
        return Input{kBegin, Frame{protocol, "in", {}, text}};
    };
    live({frame("pager", "GURNARD"), frame("nmea", "GURNARD"), frame("nmea", "$PXYZ,GURNARD*6E"),
          frame("nmea",
                "!AIVDM,2,1,3,B,55P5TL01VIaAL@7WKO@mBplU@<PDhh000000001S;AJ::4A80?4i@E53,0*3E"),
          frame("sit185", "GURNARD"), frame("tags", "GURNARD"), frame("ecall", "GURNARD")});

    const IncidentFile file = exported({.isAnonymous = true});

    EXPECT_THAT(file.head.missing,
                ElementsAre(HasSubstr("left out: 1 ecall, 3 nmea, 1 pager, 1 sit185, 1 tags.")));
    EXPECT_THAT(alertsIn(file.saw), ElementsAre(HasSubstr("unreadable_alert")));
    EXPECT_EQ(alertsIn(file.replayed), alertsIn(file.saw));
    EXPECT_THAT(file.text, Not(HasSubstr("GURNARD")));
    EXPECT_THAT(file.text, Not(HasSubstr("55P5TL")));
}

} // namespace
} // namespace watchdeck
