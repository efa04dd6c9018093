#include "core/codec/nmea/encoder.h"
#include "core/watch/boat/boat.h"
#include "core/watch/boat/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/crew/crew.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/state.h"
#include "core/watch/homing/commands.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/monitoring/wearers.h"
#include "tests/app/console/console_fixture.h"
#include "ui/alerts/alert_words.h"
#include "ui/bridge/bridge_chart.h"
#include "ui/bridge/bridge_window.h"
#include "ui/fleet/crew_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QQmlEngine>
#include <QQuickItem>

namespace watchdeck {
namespace {

void collect(QQuickItem& item, QList<QQuickItem*>& items)
{
    for (QQuickItem* child : item.childItems()) {
        if (child->isVisible()) {
            items.append(child);
            collect(*child, items);
            child->ensurePolished(); // Rows and grids would place their items only when drawn.
        }
    }
}

class BridgeTest : public ConsoleTest {
protected:
    void startBridge()
    {
        start("role = \"bridge\"\nname = \"Sea <b>Dog</b>\"");
        watchQml(*console().bridgeFor(&window()));
    }

    void watchQml(BridgeWindow& bridge)
    {
        m_bridge = &bridge;
        bridge.showNormal();
        bridge.resize(1366, 768);
        QObject::connect(bridge.engine(), &QQmlEngine::warnings,
                         [](const QList<QQmlError>& errors) {
                             ADD_FAILURE() << errors.front().toString().toStdString();
                         });
    }

    BridgeWindow& bridge() { return *m_bridge; }

    QList<QQuickItem*> visibleItems()
    {
        QList<QQuickItem*> items;
        collect(*m_bridge->rootObject(), items);
        return items;
    }

    QPoint placeOf(const QString& name)
    {
        std::optional<QPoint> place;
        await(
            [&] {
                for (const QQuickItem* item : visibleItems()) {
                    if (item->objectName() == name && !place) {
                        place = item->mapToScene(item->boundingRect().center()).toPoint();
                    }
                }
                return place.has_value();
            },
            qPrintable(name));
        return place.value_or(QPoint());
    }

    void tap(const QString& name)
    {
        QTest::mouseClick(m_bridge, Qt::LeftButton, {}, placeOf(name));
    }

    /// All that the screen says, once it says these words.
    std::string awaitWords(const QString& wanted)
    {
        QString all;
        await(
            [&] {
                all.clear();
                for (const QQuickItem* item : visibleItems()) {
                    if (item->inherits("QQuickText")) {
                        EXPECT_EQ(item->property("textFormat").toInt(), Qt::PlainText);
                        all += item->property("text").toString() + '\n';
                    }
                }
                return all.contains(wanted);
            },
            qPrintable(wanted));
        return all.toStdString();
    }

private:
    BridgeWindow* m_bridge = nullptr;
};

TEST_F(BridgeTest, HomingPointsFromTheBowAndGivesWayToAManOverboard)
{
    startBridge();
    sendLine(nmea::encodeRmc({kOffPlymouth, 5, 90}));
    awaitWords("50°12.000′N");
    desk().send(homing::AddBearing{"<b>121.5</b>", 50});
    tap("homing");
    EXPECT_THAT(awaitWords("050°T, 40° to port"), HasSubstr("<B>121.5</B>"));
    tap("mob");
    awaitWords("MAYDAY");
    tap("homing");
    tap("whose");
    tap("choice0");
    awaitWords("40° to port");
    tap("leaveHoming");
    awaitWords("MAYDAY");
}

TEST_F(BridgeTest, ADscAlertLeadsToItsStepsAndWords)
{
    startBridge();
    sendLine(nmea::sentence("$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,"));
    awaitWords("Do not acknowledge or relay by DSC");
    tap("acknowledge");
    tap("steps");
    awaitWords("Wait 4 min");
    tap("words");
    awaitWords("RECEIVED MAYDAY");
    tap("done0");
    await([&] { return desk().picture().gmdss().casualties.at("235000001").done("listen"); },
          "the step");
}

TEST_F(BridgeTest, TheMobKeyGivesOnePictureThatOutlivesARestartAndAPersonClosesIt)
{
    startBridge();
    sendLine(nmea::encodeRmc({kOffPlymouth, 0, 90}));
    awaitWords("50°12.000′N");
    tap("texts");
    tap("mob");
    const Alert alarm = awaitAlert("mob");
    await([&] { return !tones().empty(); }, "the sound");
    const Position later = travel(kOffPlymouth, 90, 150);
    for (int fix = 0; fix < 3; ++fix) {
        sendLine(nmea::encodeRmc({later, 5, 90}));
    }
    const std::string said = awaitWords("270°");
    for (const char* words :
         {"\n150\n", "Williamson turn", "MAYDAY SEA <B>DOG</B>", "No link to shore"}) {
        EXPECT_THAT(said, HasSubstr(words));
    }
    const Viewport& view = bridge().chart().viewport();
    EXPECT_TRUE(view.rect().contains(view.pointOf(kOffPlymouth)) &&
                view.rect().contains(view.pointOf(later)));
    EXPECT_LT(view.widthM(), 1000);

    restart();
    watchQml(*console().bridgeFor(&window()));
    awaitWords("IN THE WATER");
    tap("acknowledge");
    EXPECT_EQ(awaitAlert("mob", AlertState::Acknowledged).id, alarm.id);
    tap("closeAlarm");
    tap("choice0");
    awaitWords("Nobody is watched yet");
    EXPECT_TRUE(alerts("mob").empty());
}

TEST_F(BridgeTest, PanicNeedsHoldingAndTheVoyageNeedsACount)
{
    startBridge();
    tap("panic");
    tap("atSea");
    tap("more");
    tap("confirm");
    await([&] { return desk().picture().boat().state().persons == 2; }, "the count");
    EXPECT_THAT(awaitWords("0 watched, 2 not"), Not(HasSubstr("MAYDAY")));

    QTest::mousePress(&bridge(), Qt::LeftButton, {}, placeOf("panic"));
    EXPECT_THAT(awaitWords("(Say what is wrong)"), Not(HasSubstr("another person")));
    QTest::mouseRelease(&bridge(), Qt::LeftButton);
    EXPECT_EQ(alerts("panic").size(), 1U);
    tap("closeAlarm");
    EXPECT_THAT(awaitWords("Help was given"), Not(HasSubstr("Recovered")));
}

TEST_F(BridgeTest, WithSeveralInTheWaterEverythingSpeaksOfTheChosenOne)
{
    startBridge();
    sendLine(nmea::encodeRmc({kOffPlymouth, 0, 90}));
    desk().send(PutToSea{5});
    desk().send(Enrol{0, "Kim", "", false, "972010001"});
    desk().send(Enrol{1, "Lee", "", false, "972010002"});
    settle();
    sendPosition(Mmsi{972010001}, kOffPlymouth, 14);
    awaitWords("Man overboard: Kim");
    sendPosition(Mmsi{972010002}, kOffPlymouth, 14);
    EXPECT_THAT(
        awaitWords("2 in the water\n3 left on board"),
        testing::AllOf(HasSubstr("Man overboard: Lee"), HasSubstr("PANIC"), Not(HasSubstr("Kim"))));

    QTest::keyClick(&bridge(), Qt::Key_F2);
    awaitWords("Not acknowledged: Kim");
    tap("showWaiting");
    EXPECT_THAT(awaitWords("Man overboard: Kim"), Not(HasSubstr("Lee")));
    tap("nextCasualty");
    tap("closeAlarm");
    EXPECT_THAT(awaitWords("Still open: Kim."), Not(HasSubstr("everyone")));
    tap("choice0");
    EXPECT_THAT(awaitWords("1 in the water"), Not(HasSubstr("Lee")));
}

TEST_F(BridgeTest, WithNoPositionItSaysWhyThereIsNoBearing)
{
    startBridge();
    tap("mob");
    EXPECT_THAT(awaitWords("so no bearing or range"), Not(HasSubstr("click")));
}

TEST(AlertWordsTest, AShortTitleKeepsThePerson)
{
    const Alert alert{.type = "mob", .title = "Man overboard: SEA DOG, KIM", .person = "KIM"};
    EXPECT_EQ(AlertWords::shortTitle(alert).toStdString(), "MOB: KIM, SEA DOG");
}

TEST_F(BridgeTest, SixteenTilesFitAndARefusalKeepsWhatWasTyped)
{
    startBridge();
    for (int number = 0; number < 16; ++number) {
        desk().send(Enrol{number, fmt::format("<i>Hand</i> {}", number),
                          fmt::format("C2:00:00:00:00:{:02X}", number)});
    }
    EXPECT_LT(placeOf("tile15").y(), placeOf("mob").y() - 60);
    tap("tile15");
    EXPECT_THAT(awaitWords("A tag is one-way"), HasSubstr("<i>Hand</i> 15"));
    tap("beacon");
    for (const char digit : std::string("97201000")) {
        tap(QString("key_%1").arg(digit));
    }
    tap("submit");
    awaitWords("nine digits and begins");
    tap("key_1");
    tap("submit");
    awaitWords("AIS beacon: 972010001");
}

TEST_F(BridgeTest, TheDeskIsOneStepAwayAndDistressBringsTheBridgeBack)
{
    startBridge();
    tap("menu");
    tap("choice0");
    EXPECT_TRUE(window().isVisible() && !bridge().isVisible());
    sendPosition(kSart, kOffPlymouth, 14);
    await([&] { return bridge().isVisible(); }, "the bridge");
    awaitWords("SART active");
}

TEST_F(BridgeTest, TheDemonstrationsBoatCallsItsDesk)
{
    console().openDemonstration();
    DeskWindow& shore = *console().playback();
    click(shore, "See a boat's bridge");
    watchQml(*console().bridgeFor(&shore));
    EXPECT_THAT(awaitWords("Shore has acknowledged"), HasSubstr("DEMONSTRATION"));
    const Unit* unit = shore.desk().picture().units().find("300000980000006");
    ASSERT_NE(unit, nullptr);
    await([&] { return unit->condition.devicesInUse.has_value(); }, "the count ashore");
    EXPECT_EQ(unit->condition.devicesInUse, 4);
    tap("tile1");
    tap("button");
    const Alert* call = nullptr;
    await(
        [&] {
            return (call = shore.desk().picture().alerts().find("psd", "300000980000006", "1")) !=
                   nullptr;
        },
        "the call ashore");
    EXPECT_EQ(call->person, "MATE");
    shore.desk().send(Acknowledge{call->id});
    awaitWords("Help knows");
}

TEST_F(BridgeTest, AnOfficerNamesAWearerAndMovesThem)
{
    start();
    desk().send(SetVessel{{.name = "A", .imei = "300234010000001"}});
    desk().send(SetVessel{{.name = "B", .imei = "300234010000002"}});
    settle();
    desk().select({.fleet = FleetEntry::keyOf(desk().picture(), "300234010000001")});
    const auto edit = [&](const std::function<void(CrewDialog&)>& fill) {
        click(window(), "Devices…");
        auto& dialog = shown<CrewDialog>(window());
        shown<QComboBox>(dialog, "Device").setCurrentIndex(3);
        fill(dialog);
        click(dialog, "Save");
        settle();
    };
    edit([](CrewDialog& dialog) { shown<QLineEdit>(dialog, "Worn by").setText("Kim"); });
    EXPECT_EQ(desk().picture().wearers().of("300234010000001").at(3).name, "Kim");
    edit([](CrewDialog& dialog) { shown<QComboBox>(dialog, "Moves to").setCurrentText("B"); });
    EXPECT_EQ(desk().picture().wearers().of("300234010000002").at(0).name, "Kim");
}

} // namespace
} // namespace watchdeck
