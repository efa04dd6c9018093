#include "app/station/journal/members.h"
#include "core/watch/mob/man_overboard.h"
#include "tests/app/console/console_fixture.h"
#include "tests/support/postgres_server.h"
#include "ui/theme/form_dialog.h"

#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {
namespace {

class CentreTest : public ConsoleTest {
protected:
    void SetUp() override
    {
        const std::string owner = server.addDatabase();
        server.addLogin("officer");
        const std::string station = server.addLogin("alpha");
        ASSERT_TRUE(postgres::members(owner, {"officer", "officer"}));
        ASSERT_TRUE(postgres::members(owner, {"alpha", "station"}));
        start(QString::fromStdString("journal = '" + station + "'\n"));
    }

    void awaitWords(const char* wanted)
    {
        await([&] { return words(window()).find(wanted) != std::string::npos; }, wanted);
    }

    void signIn(const QString& password)
    {
        auto& dialog = shown<FormDialog>(window());
        shown<QLineEdit>(dialog, "Name").setText("officer");
        shown<QLineEdit>(dialog, "Password").setText(password);
        dialog.accept();
    }

    PostgresServer server;
};

TEST_F(CentreTest, AnAlarmSoundsForNobodyAndIsTakenOnlyByWhoeverSignsIn)
{
    sendPosition(kSart, kOffPlymouth, 14);
    const Alert alert = awaitAlert("sart");
    await([&] { return std::ranges::count(tones(), Tone::Distress) > 0; }, "the tone");
    EXPECT_THAT(words(window()), HasSubstr("Nobody is signed in"));
    desk().send(Acknowledge{alert.id});
    awaitWords("Sign in first.");

    click(window(), "Sign in…");
    signIn("wrong");
    awaitWords("password authentication failed");
    signIn("SECRET/of@officer");
    awaitWords("officer · officer");
    desk().send(Acknowledge{alert.id});
    EXPECT_EQ(awaitAlert("sart", AlertState::Acknowledged).handledBy, "officer");

    EXPECT_FALSE(desk().saveLink("ais", std::nullopt));

    click(window(), "Sign out");
    awaitWords("Nobody is signed in");
    desk().send(MarkMob{});
    awaitAlert("mob");

    restart();
    await([&] { return cells(list("Log")).find("Signed in") != std::string::npos; }, "the log");
    const std::string log = cells(list("Log"));
    EXPECT_EQ(log.find("Signed in"), log.rfind("Signed in"));
    EXPECT_THAT(log + words(window()), Not(HasSubstr("SECRET")));
}

TEST_F(CentreTest, SigningInTwiceOpensOneDialog)
{
    click(window(), "Sign in…");
    click(window(), "Sign in…");

    EXPECT_EQ(window().findChildren<FormDialog*>().size(), 1);
}

TEST_F(CentreTest, WithoutItsDatabaseTheLeaderSaysSoAndCanStillBeWorked)
{
    awaitWords("LEADING");
    server.stop();
    awaitWords("ALONE");
    awaitAlert("journal");

    sendPosition(kSart, kOffPlymouth, 14);
    const Alert alert = awaitAlert("sart");
    EXPECT_TRUE(desk().isUnsaved(alert.id));
    desk().send(Acknowledge{alert.id});
    EXPECT_EQ(awaitAlert("sart", AlertState::Acknowledged).handledBy, "alpha");
}

TEST_F(ConsoleTest, ADeskThatIsCutOffAlarmsAndVouchesForNoLink)
{
    PostgresServer server;
    const std::string owner = server.addDatabase();
    const std::string url = server.addLogin("wall");
    ASSERT_TRUE(postgres::members(owner, {"wall", "viewer"}));
    std::ignore =
        write("watchdeck.toml", QByteArray::fromStdString("[station]\njournal = '" + url + "'"));
    ASSERT_TRUE(console().openLive());
    await([&] { return words(window()).find("NO LEADER") != std::string::npos; }, "joining");

    server.stop();
    await([&] { return words(window()).find("CUT OFF") != std::string::npos; }, "the strip");
    await(
        [&] {
            return desk().topAlert() != nullptr &&
                   desk().topAlert()->title == "This desk is cut off";
        },
        "the alarm");
    EXPECT_TRUE(desk().topAlert()->isSounding());
    EXPECT_NO_THROW(shown<QPushButton>(window(), "▲ Links unknown"));
    QTest::keyClick(&window(), Qt::Key_F2);
    awaitAlert("centre", AlertState::Acknowledged);
}

} // namespace
} // namespace watchdeck
