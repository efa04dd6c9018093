#include "core/codec/ais/encoder.h"
#include "core/watch/tracks/tracks.h"
#include "tests/app/console/console_fixture.h"
#include "ui/links/link_dialog.h"
#include "ui/log/log_panel.h"
#include "ui/sound/sounder.h"
#include "ui/theme/form_dialog.h"
#include "ui/window/chart_pane.h"
#include "ui/window/dock.h"

#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>

namespace watchdeck {
namespace {

using WindowsTest = ConsoleTest;

QByteArray sartLog()
{
    return QByteArray::fromStdString(
        ais::encode({.type = 1, .mmsi = kSart, .position = kOffPlymouth, .status = 14}).at(0));
}

bool hasAlert(DeskWindow& window, const std::string& type)
{
    return !window.desk()
                .picture()
                .alerts()
                .select([&](const Alert& alert) { return alert.type == type; })
                .empty();
}

TEST_F(WindowsTest, TheDemonstrationIsMarkedAndLeadsToALiveWatch)
{
    console().openDemonstration();
    DeskWindow& demonstration = *console().playback();
    EXPECT_THAT(words(demonstration), HasSubstr("DEMONSTRATION"));
    EXPECT_LE(demonstration.minimumSizeHint().width(), 1366);
    demonstration.desk().station().setSpeed(30);
    await([&] { return hasAlert(demonstration, "mob"); }, "the man overboard");
    EXPECT_FALSE(QFile::exists(path("watchdeck.toml")));

    click(demonstration, "Connect my receiver…");
    auto& dialog = shown<LinkDialog>(demonstration);
    auto& types = shown<QListWidget>(dialog, "types");
    types.setCurrentIndex(
        types.model()->match(types.model()->index(0, 0), Qt::UserRole, "file").at(0));
    shown<QLineEdit>(dialog).setText(write("feed.nmea", sartLog() + '\n'));
    click(dialog, "Connect");

    ASSERT_NE(console().live(), nullptr);
    EXPECT_EQ(console().playback(), nullptr);
    awaitAlert("sart");
    EXPECT_FALSE(hasAlert(window(), "mob"));
    EXPECT_THAT(cells(*window().findChild<LogPanel*>()->findChild<QAbstractItemView*>()),
                HasSubstr("Added the link"));
    EXPECT_THAT(words(window()), Not(HasSubstr("DEMONSTRATION")));
}

TEST_F(WindowsTest, AReplayStaysOutOfTheLiveWatchWhichBreaksThroughIt)
{
    start();
    EXPECT_THAT(console().openLog(write("letter.txt", "Dear all\n")).error().message,
                HasSubstr("neither an NMEA log"));
    ASSERT_TRUE(console().openLog(write("night.nmea", sartLog())));
    DeskWindow& replay = *console().playback();
    const QSignalSpy replayed(replay.findChild<Sounder*>(), &Sounder::played);
    await([&] { return hasAlert(replay, "sart") && replay.isActiveWindow(); }, "the replay");
    EXPECT_THAT(words(replay), HasSubstr("REPLAY"));
    EXPECT_FALSE(hasAlert(window(), "sart"));

    sendPosition({974'000'001}, kOffPlymouth, 14);
    await([&] { return window().isActiveWindow(); }, "the live window");

    replay.activateWindow();
    await([&] { return replay.isActiveWindow(); }, "the replay again");
    EXPECT_NO_THROW(shown<QWidget>(replay, "EPIRB active: 974000001"));
    QTest::keyClick(replay.windowHandle(), Qt::Key_F2);
    awaitAlert("epirb", AlertState::Acknowledged);
    QTest::keyClick(replay.windowHandle(), Qt::Key_F12);
    awaitAlert("mob");
    EXPECT_FALSE(hasAlert(replay, "mob"));
    EXPECT_EQ(replayed.count(), 0);
}

TEST_F(WindowsTest, AlertsViewLayoutAndOfficerComeBackAfterARestart)
{
    start();
    EXPECT_TRUE(QRect(0, 0, 1366, 700).contains(QRect({}, window().minimumSizeHint())));
    sendPosition(kSart, kOffPlymouth, 14);
    desk().goTo({.alert = awaitAlert("sart").id});
    window().findChild<Dock*>("lists")->close();
    choose("Officer on watch…");
    QTest::keyClicks(&shown<QLineEdit>(shown<FormDialog>(window())), "Night watch");
    click(window(), "Take the watch");
    const std::size_t sounded = tones().size();

    restart();
    await([&] { return tones().size() > sounded; }, "the restored alert to sound");
    EXPECT_NEAR(window().chart().centre().lat, kOffPlymouth.lat, 0.001);
    EXPECT_FALSE(window().findChild<Dock*>("lists")->isVisible());
    EXPECT_EQ(desk().operatorName().toStdString(), "Night watch");
    choose("Reset the layout");
    EXPECT_TRUE(window().findChild<Dock*>("lists")->isVisible());
}

TEST_F(WindowsTest, TheLiveWatchStopsOnlyWhenThatIsConfirmed)
{
    start();
    window().close();
    click(window(), "Back");
    ASSERT_NE(console().live(), nullptr);
    EXPECT_TRUE(window().isVisible());

    window().close();
    click(window(), "Stop the watch");
    EXPECT_EQ(console().live(), nullptr);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    EXPECT_TRUE(console().openLive());
}

TEST_F(WindowsTest, WithNoJournalAnAlertSoundsAndIsMarkedNotSaved)
{
    std::ignore = write("file", "in the way");
    start("journal = \"file/watch.db\"");
    sendPosition(kSart, kOffPlymouth, 14);
    awaitAlert("sart");

    EXPECT_EQ(awaitAlert("journal").priority, Priority::Alarm);
    EXPECT_THAT(tones(), testing::Contains(Tone::Distress));
    EXPECT_THAT(words(window()), HasSubstr("NOT SAVED"));
    EXPECT_THAT(cells(list("Log")), HasSubstr("SART active"));
}

} // namespace
} // namespace watchdeck
