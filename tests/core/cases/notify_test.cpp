#include "core/watch/notify/notifier.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck {
namespace {

class NotifyTest : public WatchTest {
protected:
    NotifyTest() { begin({.notify = {.hasWebHook = true}}); }

    /// `SECONDS NUMBER` for each attempt since the last call.
    std::vector<std::string> attempts()
    {
        std::vector<std::string> lines;
        for (const Fact& fact : takeFacts()) {
            if (const auto* news = fact.as<NotificationChanged>();
                news && news->notification.stage == Notification::Stage::Sending) {
                lines.push_back(
                    fmt::format("{} {}", (fact.time - kStart) / 1s, news->notification.id));
            }
        }
        return lines;
    }
};

TEST_F(NotifyTest, AnAlertThatNobodyTakesIsToldOnceEvenIfSilencedOrAcrossARestart)
{
    hear(beacon(kSart, kOrigin));
    hear(beacon(Mmsi{970'010'002}, kOrigin));
    order(Silence{});
    order(Acknowledge{2});
    restart(1min);
    advance(70s);
    order(ReportNotification{1, 1});
    restart();
    advance(5h);
    EXPECT_THAT(attempts(), ElementsAre("120 1"));
}

TEST_F(NotifyTest, AFailureIsTriedAgainUntilTheAlertIsTaken)
{
    hear(beacon(kSart, kOrigin));
    advance(2min);
    order(ReportNotification{1, 1, "it answered HTTP 503"});
    restart();
    advance(3min);
    EXPECT_EQ(alerts().back().title, "Could not notify the web hook");
    order(Acknowledge{1});
    advance(5h);
    EXPECT_THAT(attempts(), ElementsAre("120 1", "125 1", "285 1"));
}

} // namespace
} // namespace watchdeck
