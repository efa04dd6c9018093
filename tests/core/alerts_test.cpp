#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

using enum AlertState;

class AlertsTest : public WatchTest {
protected:
    void cause(Priority priority = Priority::Alarm, const std::string& subject = "bilge")
    {
        order(Fault{.type = "fault", .subject = subject, .priority = priority, .title = subject});
    }

    void endCause(const std::string& subject = "bilge")
    {
        order(Fault{.type = "fault", .subject = subject, .ended = true});
    }

    /// Silence, acknowledge, transfer, cause ends, cause present, wait 30 s.
    void act(char event)
    {
        if (event == 's') {
            order(Silence{});
        } else if (event == 'a') {
            std::ignore = attempt(Acknowledge{1});
        } else if (event == 't') {
            std::ignore = attempt(Transfer{1, "engine room"});
        } else if (event == 'e') {
            endCause();
        } else if (event == 'c') {
            cause();
        } else {
            advance(30s);
        }
    }

    /// The state's letter in the ALF sentence.
    char letterAfter(std::string_view events)
    {
        begin({});
        for (const char event : events) {
            act(event);
        }
        const std::map<AlertState, char> letters{{Active, 'V'},
                                                 {Silenced, 'S'},
                                                 {Acknowledged, 'A'},
                                                 {Transferred, 'O'},
                                                 {Rectified, 'U'}};
        return alerts().empty() ? 'N' : letters.at(onlyAlert().state);
    }
};

// IMO MSC.302(87). It leaves open the moves between A and O, which let an officer hand over an
// acknowledged alert and take one back.
TEST_F(AlertsTest, EveryEventInEveryStateFollowsTheTable)
{
    constexpr std::string_view events = "satecw";
    const std::map<std::string, std::string> rows{{"c", "SAOUVV"},  {"cs", "SAOUSV"},
                                                  {"ca", "AAONAA"}, {"ct", "OAONOO"},
                                                  {"ce", "UNUUVU"}, {"cea", "NNNNVN"}};
    for (const auto& [history, expected] : rows) {
        std::string row;
        for (const char event : events) {
            row += letterAfter(history + event);
        }
        EXPECT_EQ(row, expected) << "after " << history;
    }
}

TEST_F(AlertsTest, OnlyActiveSoundsAndOnlyUnacknowledgedFlashes)
{
    for (const AlertState state : {Active, Silenced, Acknowledged, Transferred, Rectified}) {
        const Alert alarm{.priority = Priority::Alarm, .state = state};
        EXPECT_EQ(alarm.isSounding(), state == Active);
        EXPECT_EQ(alarm.needsAcknowledgement(), state != Acknowledged && state != Transferred);
    }
}

TEST_F(AlertsTest, CautionIsOnlyActiveOrNormal)
{
    cause(Priority::Caution);
    order(Silence{});
    EXPECT_THAT(refusal(attempt(Acknowledge{1})), HasSubstr("caution"));
    EXPECT_THAT(refusal(attempt(Transfer{1})), HasSubstr("caution"));
    advance(1h);
    EXPECT_EQ(onlyAlert().state, Active);
    EXPECT_EQ(onlyAlert().priority, Priority::Caution);
    EXPECT_THAT(sounded(), IsEmpty());
    endCause();
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(AlertsTest, OneSilenceQuietensAllForThirtySecondsButNotANewAlert)
{
    cause(Priority::Alarm, "a");
    cause(Priority::Warning, "b");
    order(Silence{});
    advance(29999ms);
    cause(Priority::Alarm, "c");
    EXPECT_THAT((std::array{stateOf(1), stateOf(2), stateOf(3)}),
                ElementsAre(Silenced, Silenced, Active));
    advance(1ms);
    EXPECT_THAT((std::array{stateOf(1), stateOf(2)}), ElementsAre(Active, Active));
}

TEST_F(AlertsTest, AcknowledgementIsOneAlertAtATimeAndNamesTheOfficer)
{
    cause(Priority::Alarm, "a");
    cause(Priority::Alarm, "b");
    order(Acknowledge{2});
    EXPECT_EQ(stateOf(1), Active);
    EXPECT_EQ(alerts().at(1).handledBy, "Kim");
    EXPECT_THAT(refusal(attempt(Acknowledge{3})), HasSubstr("does not exist"));
}

TEST_F(AlertsTest, IgnoredWarningBecomesAnAlarmAndThenEscalatesOnceMore)
{
    cause(Priority::Warning);
    EXPECT_EQ(onlyAlert().escalatesAt, kStart + 60s);
    advance(59s);
    cause(Priority::Warning);
    EXPECT_EQ(onlyAlert().priority, Priority::Warning);
    advance(1s);
    cause(Priority::Warning);
    EXPECT_EQ(onlyAlert().priority, Priority::Alarm);
    advance(1h);
    EXPECT_EQ(onlyAlert().escalation, 2);
    EXPECT_EQ(onlyAlert().escalatesAt, std::nullopt);
}

TEST_F(AlertsTest, AcknowledgingStopsEscalationAndSilencingDoesNot)
{
    cause(Priority::Warning, "a");
    cause(Priority::Warning, "b");
    advance(45s);
    order(Silence{});
    order(Acknowledge{1});
    advance(15s);
    EXPECT_EQ(alerts().at(0).priority, Priority::Warning);
    EXPECT_EQ(alerts().at(1).priority, Priority::Alarm);
}

TEST_F(AlertsTest, AcknowledgedAlertSoundsAgainOnlyIfItsPriorityRises)
{
    cause(Priority::Warning);
    order(Acknowledge{1});
    cause(Priority::Caution);
    EXPECT_EQ(stateOf(1), Acknowledged);
    cause(Priority::Alarm);
    EXPECT_EQ(stateOf(1), Active);
}

TEST(AlertOrder, IsTheStandardsWithDistressFirstAndNewestFirstInARank)
{
    const auto make = [](AlertId id, Priority priority, AlertState state) {
        return Alert{.id = id, .priority = priority, .state = state};
    };
    const std::vector<Alert> ranked{
        make(1, Priority::Distress, Active),      make(2, Priority::Distress, Acknowledged),
        make(4, Priority::Alarm, Silenced),       make(3, Priority::Alarm, Active),
        make(5, Priority::Warning, Active),       make(6, Priority::Alarm, Rectified),
        make(7, Priority::Warning, Rectified),    make(8, Priority::Alarm, Acknowledged),
        make(9, Priority::Alarm, Transferred),    make(10, Priority::Warning, Acknowledged),
        make(11, Priority::Warning, Transferred), make(12, Priority::Caution, Active)};
    for (std::size_t a = 0; a < ranked.size(); ++a) {
        for (std::size_t b = 0; b < ranked.size(); ++b) {
            EXPECT_EQ(isMoreUrgent(ranked[a], ranked[b]), a < b) << ranked[a] << ranked[b];
        }
    }
}

TEST_F(AlertsTest, ClosingDistressNeedsAReasonWhichIsLogged)
{
    hear(beacon(kSart, kOrigin));
    EXPECT_THAT(refusal(attempt(Close{1, "  "})), HasSubstr("reason"));
    EXPECT_EQ(stateOf(1), Active);
    order(Close{1, "Crew recovered"});
    EXPECT_THAT(alerts(), IsEmpty());
    const Fact closed = takeFacts().back();
    EXPECT_THAT(closed.describe().text, HasSubstr("Crew recovered"));
    EXPECT_EQ(closed.operatorName, "Kim");
}

TEST_F(AlertsTest, AlertWhoseCauseIsWatchedCannotBeClosed)
{
    cause();
    EXPECT_THAT(refusal(attempt(Close{1, "Tired of it"})), HasSubstr("by itself"));
    EXPECT_EQ(stateOf(1), Active);
}

TEST_F(AlertsTest, FloodOfOneTypeIsBoundedAndSaysSo)
{
    for (int index = 0; index < 1100; ++index) {
        cause(Priority::Warning, std::to_string(index));
    }
    ASSERT_EQ(alerts().size(), 1001);
    EXPECT_EQ(alerts().back().type, "alert_overflow");
    EXPECT_TRUE(alerts().back().isSounding());
}

TEST_F(AlertsTest, FloodOfCautionsCrowdsOutNothingThatSounds)
{
    for (std::uint32_t index = 0; index < 1100; ++index) {
        hear(broadcast({235'100'000 + index}, "GOOD MORNING"));
    }
    hear(broadcast(kTrawler, "MAYDAY SINKING"));
    EXPECT_THAT(sounded(), ElementsAre("Safety message from 235000001"));
}

TEST_F(AlertsTest, RestartKeepsStatesTimersAndNumbering)
{
    for (const char* subject : {"a", "b", "c"}) {
        order(Fault{.type = "event", .subject = subject, .priority = Priority::Alarm, .lasts = 1h});
    }
    order(Acknowledge{1});
    order(Close{3});
    order(Silence{});
    restart(10s);
    EXPECT_THAT((std::array{stateOf(1), stateOf(2)}), ElementsAre(Acknowledged, Silenced));
    advance(20s);
    EXPECT_EQ(stateOf(2), Active);
    cause();
    EXPECT_EQ(alerts().back().id, 4);
}

TEST_F(AlertsTest, ClockStepNeitherFiresNorPostponesATimer)
{
    for (const Duration step : {Duration(5h), Duration(-5h)}) {
        begin({});
        hear(report(kTrawler, kOrigin));
        cause(Priority::Warning);
        order(Silence{});
        advance(10s);
        order(StepClock{step});
        EXPECT_EQ(now(), kStart + 10s + step);
        advance(19s);
        EXPECT_EQ(stateOf(1), Silenced);
        advance(1s);
        EXPECT_EQ(stateOf(1), Active);
        advance(29s);
        EXPECT_EQ(onlyAlert().priority, Priority::Warning);
        EXPECT_FALSE(target(kTrawler).isLost(now()));
        advance(1s);
        EXPECT_EQ(onlyAlert().priority, Priority::Alarm);
        EXPECT_TRUE(target(kTrawler).isLost(now()));
    }
}

class LinkHealthTest : public WatchTest {
protected:
    void link(LinkState state, Duration silentAfter = 60s)
    {
        order(ReportLink{"ais", state, state == LinkState::Down ? "refused" : "", silentAfter});
    }
};

TEST_F(LinkHealthTest, LinkThatStaysDownAlarmsOnceAndRectifiesWhenItCarries)
{
    for (int retry = 0; retry < 20; ++retry) {
        link(LinkState::Down);
        advance(1s);
    }
    EXPECT_THAT(sounded(), ElementsAre("Link ais is down"));
    EXPECT_EQ(onlyAlert().type, "link_down");
    EXPECT_EQ(onlyAlert().text, "refused");
    link(LinkState::Connected);
    hear(report(kTrawler, kOrigin));
    EXPECT_EQ(stateOf(1), Rectified);
}

TEST_F(LinkHealthTest, QuickReconnectionIsNoAlarm)
{
    link(LinkState::Down);
    advance(2s);
    link(LinkState::Connected);
    advance(30s);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LinkHealthTest, NoiseAndOtherLinksDoNotKeepALinkAlive)
{
    link(LinkState::Connected);
    advance(50s);
    hear(report(kTrawler, kOrigin));
    for (int second = 0; second < 61; ++second) {
        EXPECT_THAT(alerts(), IsEmpty());
        EXPECT_FALSE(handle({now(), Frame{"nmea", "ais", {}, "\xfe\x80noise"}}));
        ownShipAt(at(9000, 0), 0);
        advance(1s);
    }
    EXPECT_THAT(sounded(), ElementsAre("Link ais is silent"));
}

TEST_F(LinkHealthTest, SilenceCanBeAllowed)
{
    link(LinkState::Listening, 0s);
    advance(24h);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LinkHealthTest, DeadFeedThatAlsoDropsItsConnectionIsOneAlarm)
{
    link(LinkState::Connected);
    advance(61s);
    order(Acknowledge{1});
    for (int drop = 0; drop < 5; ++drop) {
        link(LinkState::Down);
        advance(5s);
        link(LinkState::Connected);
        advance(2min);
    }
    EXPECT_THAT(sounded(), ElementsAre("Link ais is silent"));
    EXPECT_EQ(onlyAlert().title, "Link ais is silent");
    hear(report(kTrawler, kOrigin));
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LinkHealthTest, DowntimeIsNotSilence)
{
    link(LinkState::Connected);
    restart(8h, {"ais"});
    advance(59s);
    EXPECT_THAT(alerts(), IsEmpty());
}

TEST_F(LinkHealthTest, AlarmOutlivesARestartButNotItsLink)
{
    link(LinkState::Down);
    advance(5s);
    order(Acknowledge{1});
    restart(1h, {"ais"});
    link(LinkState::Down);
    advance(5s);
    EXPECT_EQ(onlyAlert().state, Acknowledged);
    restart();
    EXPECT_THAT(alerts(), IsEmpty());
}

} // namespace
} // namespace watchdeck
