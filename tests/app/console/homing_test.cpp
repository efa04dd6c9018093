#include "core/base/text.h"
#include "core/codec/homing/advert.h"
#include "core/watch/homing/state.h"
#include "tests/app/console/console_fixture.h"
#include "ui/homing/homing_panel.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTcpServer>

namespace watchdeck {
namespace {

class HomingTest : public ConsoleTest {
protected:
    void awaitWords(const std::string& wanted)
    {
        await([&] { return words(window()).find(wanted) != std::string::npos; }, wanted.c_str());
    }

    void addBearing(const QString& degrees, const QString& from)
    {
        click(window(), "Bearing…");
        QTest::keyClicks(&shown<QLineEdit>(window(), "Bearing, ° true"), degrees);
        QTest::keyClicks(&shown<QLineEdit>(window(), "Taken from"), from);
        click(window(), "Add");
        await([&] { return window().findChild<QDialog*>() == nullptr; }, "the form to close");
    }
};

TEST_F(HomingTest, TypedBearingsGiveAFixThatOutlivesARestart)
{
    start("[homing]\nposition = \"50.2, -4.2\"");
    choose("Homing");
    addBearing("045", "");
    awaitWords("do not cross well enough");
    addBearing("315T", "50.2, -4.1");
    awaitWords("from 2 bearings");
    restart();
    choose("Homing");
    awaitWords("004°09.0");
    awaitWords("045°T");
    EXPECT_THAT(cells(list("Search beacons")), HasSubstr("VHF 16"));
}

TEST_F(HomingTest, ABeaconsAlertLeadsToThePanelWhereItIsAnswered)
{
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    start(QString("[[link]]\nname = \"radio\"\nprotocol = \"homing\"\nconnect = \"127.0.0.1:%1\"")
              .arg(server.serverPort()));
    await([&] { return server.hasPendingConnections(); }, "the link");
    QTcpSocket* radio = server.nextPendingConnection();
    const std::string call =
        encode(homing::Advert{0x0A0B0C0D, 1, 0, 3, homing::Call{.batteryPercent = 55}});
    radio->write(("SCAN 12 1\nHEARD -80 " + toHex(call) + "\n").c_str());
    desk().select({.alert = awaitAlert("homing").id});
    awaitWords("Ignored: 12 foreign, 1 malformed");
    EXPECT_THAT(cells(list("Search beacons")), HasSubstr("55 %"));
    click(window(), "Reply");
    await([&] { return radio->canReadLine(); }, "the reply");
    EXPECT_TRUE(radio->readLine().startsWith("SEND 57120A0B0C0D"));
    click(window(), "Text…");
    shown<QComboBox>(window(), "Text").setCurrentText("<b>Stay</b>");
    click(window(), "Send");
    awaitWords("\"<b>Stay</b>\" (sending)");
}

TEST(HomingTone, ItsPitchRisesWithTheSignalAndGlidesWithTheTrend)
{
    const auto crossings = [](double rssiDbm, homing::Trend trend) {
        const auto samples = HomingTone::samplesOf({rssiDbm, trend});
        int count = 0;
        for (std::size_t index = 1; index < samples.size(); ++index) {
            count += samples[index - 1] < 0 && samples[index] >= 0 ? 1 : 0;
        }
        return count;
    };
    using homing::Trend;
    EXPECT_NEAR(crossings(-60, Trend::Steady), 2 * crossings(-90, Trend::Steady), 3);
    EXPECT_GT(crossings(-80, Trend::Warmer), crossings(-80, Trend::Steady));
    EXPECT_LT(crossings(-80, Trend::Colder), crossings(-80, Trend::Steady));
}

} // namespace
} // namespace watchdeck
