#include "core/codec/nmea/encoder.h"
#include "core/watch/logbook/logbook_facts.h"
#include "tests/app/console/console_fixture.h"
#include "ui/alerts/alerts_panel.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/theme.h"
#include "ui/window/chart_pane.h"

#include <QComboBox>

#include <cmath>

namespace watchdeck {
namespace {

constexpr int kActive = 14;
constexpr int kInTest = 15;

/// Relative luminance, as WCAG 2 defines it.
double luminance(const QColor& color)
{
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) +
           0.0722 * linear(color.blueF());
}

int countPixels(const QImage& image, const QRect& area, const std::function<bool(QColor)>& counts)
{
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            count += counts(image.pixelColor(x, y)) ? 1 : 0;
        }
    }
    return count;
}

class AlarmsTest : public ConsoleTest {
protected:
    /// Pixels of strong red in a symbol's room on the chart.
    int redAt(Position position)
    {
        const QPoint point = window().chart().pointOf(position).value().toPoint();
        return countPixels(window().chart().grab().toImage(),
                           {point - QPoint(14, 14), QSize(28, 28)},
                           [](QColor color) { return color.red() > 200 && color.green() < 100; });
    }

    void lookAt(Position position)
    {
        window().chart().showAround(position, 20 * kMetresPerNm);
        window().chart().keepView();
    }
};

TEST_F(AlarmsTest, AHundredRepeatsMoveOneSymbolAndSoundNoMoreOnceAcknowledged)
{
    start();
    lookAt(kOffPlymouth);
    EXPECT_EQ(redAt(kOffPlymouth), 0);
    sendPosition(kSart, kOffPlymouth, kActive);
    awaitAlert("sart");
    EXPECT_EQ(tones().at(0), Tone::Distress);
    EXPECT_THAT(words(window()), HasSubstr("50°12.000′N 004°12.000′W"));

    auto& panel = shown<AlertsPanel>(window());
    QTest::mouseClick(panel.viewport(), Qt::LeftButton, {}, panel.ackButton(0).center());
    EXPECT_EQ(awaitAlert("sart", AlertState::Acknowledged).handledBy, "Kim");
    EXPECT_GT(redAt(kOffPlymouth), 50);
    const std::size_t sounded = tones().size();
    for (int repeat = 1; repeat <= 100; ++repeat) {
        sendPosition(kSart, Position{50.2 + repeat * 0.0005, -4.2}, kActive);
    }
    sendName(kTrawler, "LAST");

    ASSERT_EQ(alerts("sart").size(), 1);
    EXPECT_EQ(tones().size(), sounded);
    await([&] { return redAt({50.25, -4.2}) > 50; }, "the symbol to follow");
    EXPECT_EQ(redAt(kOffPlymouth), 0);
}

TEST_F(AlarmsTest, ATestIsQuietAndNotRedUntilTheBeaconGoesActive)
{
    start();
    lookAt(kOffPlymouth);
    sendPosition(kSart, kOffPlymouth, kInTest);
    EXPECT_TRUE(awaitAlert("sart").test);
    EXPECT_THAT(cells(list("Alerts")), HasSubstr("TEST"));
    EXPECT_EQ(redAt(kOffPlymouth), 0);
    EXPECT_THAT(tones(), ElementsAre());

    sendPosition(kSart, kOffPlymouth, kActive);
    await([&] { return !tones().empty() && redAt(kOffPlymouth) > 50; }, "a tone and a red symbol");
    EXPECT_THAT(cells(list("Alerts")), Not(HasSubstr("TEST")));
}

TEST_F(AlarmsTest, ABeaconWithNoFixSoundsAndSaysSo)
{
    start();
    sendPosition(kSart, std::nullopt, kActive);
    awaitAlert("sart");

    EXPECT_EQ(tones().at(0), Tone::Distress);
    EXPECT_THAT(words(window()), HasSubstr("Position\nnot known"));
}

TEST_F(AlarmsTest, AnIgnoredAlertShowsItsTimerAndThenSoundsHarder)
{
    start("[alerts]\nescalate_after_s = 1");
    std::string atFirst;
    QObject::connect(&desk(), &Desk::alertsChanged, &window(), [&] {
        if (atFirst.empty() && !alerts("sart").empty()) {
            atFirst = words(window());
        }
    });
    sendPosition(kSart, kOffPlymouth, kActive);
    await([&] { return !tones().empty() && tones().back() == Tone::DistressEscalated; },
          "escalation");

    EXPECT_THAT(atFirst, HasSubstr("Escalates in"));
    EXPECT_THAT(words(window()), HasSubstr("ESCALATED"));
}

TEST_F(AlarmsTest, TheKeysWorkOverAModalDialogAndAcknowledgeOneAlertAPress)
{
    start();
    sendPosition(kSart, kOffPlymouth, kActive);
    awaitAlert("sart");
    QDialog dialog(&window());
    dialog.setModal(true);
    dialog.show();

    QTest::keyClick(dialog.windowHandle(), Qt::Key_F12);
    awaitAlert("mob");
    QTest::keyClick(dialog.windowHandle(), Qt::Key_F3);
    awaitAlert("sart", AlertState::Silenced);
    QTest::keyClick(dialog.windowHandle(), Qt::Key_F2);
    awaitAlert("mob", AlertState::Acknowledged);
    QKeyEvent held(QEvent::KeyPress, Qt::Key_F2, {}, {}, true);
    QCoreApplication::sendEvent(&dialog, &held);
    settle();

    EXPECT_TRUE(alerts("sart").at(0).needsAcknowledgement());
}

TEST_F(AlarmsTest, ADoubleClickAcknowledgesOneAlert)
{
    start();
    sendPosition(kSart, kOffPlymouth, kActive);
    sendPosition({972'000'001}, kOffPlymouth, kActive);
    awaitAlert("mob");
    // As if the first had come back already, and the next had moved under the pointer.
    desk().acknowledgeByClick(alerts("mob").at(0).id);
    desk().acknowledgeByClick(alerts("sart").at(0).id);
    settle();

    EXPECT_FALSE(alerts("mob").at(0).needsAcknowledgement());
    EXPECT_TRUE(alerts("sart").at(0).needsAcknowledgement());
}

TEST_F(AlarmsTest, ANewAlertIsScrolledIntoViewAndAClosedOneScrollsNothing)
{
    start();
    for (std::uint32_t index = 0; index < 20; ++index) {
        sendPosition({kSart.value + index}, kOffPlymouth, kActive);
    }
    await([&] { return alerts("sart").size() == 20; }, "20 alerts");
    QAbstractItemView& panel = list("Alerts");
    desk().select({.alert = desk().topAlert()->id});
    desk().send(Close{desk().topAlert()->id, "Drill"});
    settle();
    EXPECT_EQ(panel.indexAt({20, 5}).row(), 0);

    panel.scrollToBottom();
    ASSERT_GT(panel.indexAt({20, 5}).row(), 0);
    sendPosition({972'000'001}, kOffPlymouth, kActive);
    awaitAlert("mob");
    EXPECT_THAT(panel.indexAt({20, 5}).data().toString().toStdString(), HasSubstr("overboard"));
}

TEST_F(AlarmsTest, MobMarksOwnPositionAndIsClosedOnlyWithAReason)
{
    start();
    awaitAlert("audio");
    sendLine(nmea::sentence("$GPRMC,030000,A,5012.000,N,00412.000,W,0.0,0.0,140326,,,A"));
    sendName(kTrawler, "LAST");
    click(window(), "mobButton");
    EXPECT_EQ(awaitAlert("mob").position, kOffPlymouth);
    EXPECT_EQ(desk().selection().alert, alerts("mob").at(0).id);

    click(window(), "closeAlert");
    auto& dialog = shown<FormDialog>(window());
    click(dialog, "Close the alert");
    settle();
    EXPECT_THAT(words(dialog), HasSubstr("only with a reason"));
    EXPECT_EQ(alerts("mob").size(), 1);

    QTest::keyClicks(&shown<QComboBox>(dialog), "A fender, not a person");
    click(dialog, "Close the alert");
    await([&] { return alerts("mob").empty(); }, "the alert to close");
    EXPECT_THAT(
        cells(list("Log")),
        HasSubstr("|Kim|alert|mob_key|#2 closed: Man overboard. Reason: A fender, not a person"));
}

TEST_F(AlarmsTest, WithNoAudioDeviceACautionAndTheSoundTestSaySo)
{
    start();
    EXPECT_EQ(awaitAlert("audio").priority, Priority::Caution);
    choose("Sound test");
    EXPECT_THAT(words(shown<QWidget>(window(), "notice")), HasSubstr("no audio output"));
}

TEST_F(AlarmsTest, AtNightOnlyAlertsAreBrightAndTheyAreEasyToRead)
{
    start();
    lookAt(kOffPlymouth);
    awaitAlert("audio");
    Theme::instance().setMode(Theme::Mode::Night);
    sendPosition(kTrawler, Position{50.25, -4.1});
    sendName(kTrawler, "NIGHT OWL");
    desk().select({.target = kTrawler});
    desk().station().report(
        makeCommand(Fault{.type = "audio", .subject = "console", .ended = true}));
    settle();
    await(
        [&] {
            return window().chart().isSettled() && !cells(list("Traffic")).empty() &&
                   words(window()).find("SOUND") == std::string::npos;
        },
        "the chart");

    const auto isBright = [](QColor color) { return luminance(color) > 0.21; };
    EXPECT_EQ(countPixels(window().grab().toImage(), window().rect(), isBright), 0);

    sendPosition(kSart, kOffPlymouth, kActive);
    awaitAlert("sart");
    desk().send(Acknowledge{alerts("sart").at(0).id});
    awaitAlert("sart", AlertState::Acknowledged);
    EXPECT_GT(redAt(kOffPlymouth), 50);
    const QImage card = list("Alerts").viewport()->grab().toImage();
    const double ground = luminance(card.pixelColor(card.width() - 20, 10));
    const auto hasContrast = [&](QColor color) {
        return (luminance(color) + 0.05) / (ground + 0.05) >= 4.5;
    };
    EXPECT_GT(countPixels(card, {50, 8, 200, 36}, hasContrast), 100);
}

TEST(Tones, AnAlarmIsThreeSignalsAndAWarningTwoGivenOnce)
{
    const auto signalsIn = [](Tone tone) {
        int count = 0;
        int quiet = kSampleRateHz;
        for (const std::int16_t sample : samplesOf(tone)) {
            count += sample != 0 && quiet > kSampleRateHz / 20 ? 1 : 0;
            quiet = sample == 0 ? quiet + 1 : 0;
        }
        return count;
    };
    // IMO MSC.302(87).
    EXPECT_EQ(signalsIn(Tone::Alarm), 3);
    EXPECT_TRUE(periodOf(Tone::Alarm) >= 7s && periodOf(Tone::Alarm) <= 10s);
    EXPECT_EQ(signalsIn(Tone::Warning), 2);
    EXPECT_EQ(periodOf(Tone::Warning), std::nullopt);
}

} // namespace
} // namespace watchdeck
