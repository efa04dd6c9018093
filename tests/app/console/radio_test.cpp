#include "core/codec/nmea/encoder.h"
#include "core/watch/gmdss/state.h"
#include "tests/app/console/console_fixture.h"
#include "ui/radio/radio_log_page.h"
#include "ui/radio/send_dialog.h"
#include "ui/radio/voyage_dialog.h"
#include "ui/radio/words_dialog.h"

#include <QCheckBox>
#include <QFile>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTest>

namespace watchdeck {
namespace {

class RadioTest : public ConsoleTest {
protected:
    RadioTest()
    {
        start("[gmdss]\nname = \"Rame Radio\"\nmmsi = \"002320014\"\n[[gmdss.radio]]\nlink = "
              "\"ais\"\nchannel = 70\nsends = true\n");
    }

    [[nodiscard]] const gmdss::State& state() { return desk().picture().gmdss(); }

    void turnTo(int page)
    {
        for (QTabBar* tabs : window().findChildren<QTabBar*>()) {
            for (int index = 0; index < tabs->count(); ++index) {
                if (tabs->tabText(index) == "Radio" || tabs->tabText(index).startsWith("Radio ·")) {
                    tabs->setCurrentIndex(index);
                }
            }
        }
        shown<QTabBar>(window(), "Pages of the radio desk").setCurrentIndex(page);
    }

    void awaitWords(const std::string& wanted)
    {
        await([&] { return words(window()).find(wanted) != std::string::npos; }, wanted.c_str());
    }

    void awaitCell(const QString& name, const std::string& wanted)
    {
        await([&] { return cells(list(name)).find(wanted) != std::string::npos; }, wanted.c_str());
    }
};

TEST_F(RadioTest, AnAlertOpensItsProcedureAndIsAcknowledgedOnlyByATickedBox)
{
    sendName(kTrawler, "HERON");
    sendLine(nmea::sentence("$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,"));
    awaitAlert("dsc");
    awaitWords("Acknowledge by DSC to all ships on Ch 70");
    click(window(), "Compose…");
    const auto& dialog = shown<SendDialog>(window());
    click(dialog, "Send");
    EXPECT_THAT(words(dialog), HasSubstr("Nothing is sent"));
    shown<QCheckBox>(dialog).setChecked(true);
    click(dialog, "Send");
    awaitWords("Acknowledged by Rame Radio");

    click(window(), "Words…");
    EXPECT_THAT(words(shown<WordsDialog>(window())), HasSubstr("HERON, MMSI Two Three Five"));
    click(window(), "Log as spoken");
    await([&] { return state().casualties.at("235000001").done("answer") != nullptr; }, "the step");

    restart();
    turnTo(2);
    awaitCell("Radio log", "Passed to radio ais");
    awaitCell("Radio log", "RECEIVED MAYDAY");
    QString notice;
    const auto hearing =
        QObject::connect(&desk(), &Desk::notice, [&](const QString& text) { notice = text; });
    const QDate today = QDateTime::currentDateTimeUtc().date();
    static_cast<RadioLogPage*>(list("Radio log").parentWidget())
        ->print(path("log.pdf"), today.addDays(-1), today);
    await([&] { return !notice.isEmpty(); }, "the print");
    QObject::disconnect(hearing);
    EXPECT_THAT(notice.toStdString(), testing::EndsWith("log.pdf: 4"));
    QFile pdf(path("log.pdf"));
    ASSERT_TRUE(pdf.open(QIODevice::ReadOnly));
    EXPECT_EQ(pdf.read(4), "%PDF");
}

TEST_F(RadioTest, ASearchAndRescueMessageIsReadFromItsAlertWithItsDoubts)
{
    sendLine(nmea::sentence("$CRNRX,001,001,00,ED07,2,135600,27,06,2026,60,1,A,<b>RAFT</b> SEEN IN "
                            "50-1^2A.0N 004-20.0W"));
    awaitAlert("sar_message");
    awaitWords("Read it in full");
    click(window(), "Read the message");
    awaitWords("Doubtful, and not on the chart: 50-1*.0N 004-20.0W");
    EXPECT_TRUE(shown<QPlainTextEdit>(window(), "Text of the message")
                    .toPlainText()
                    .startsWith("<b>RAFT</b>"));
    await([&] { return state().notices.at(1).status.isRead; }, "the message to be marked");
}

TEST_F(RadioTest, ADateIsAddedAndAVoyageIsJudged)
{
    turnTo(3);
    click(window(), "Add…");
    QTest::keyClicks(&shown<QLineEdit>(window(), "Date"), "02/2020");
    click(window(), "Add");
    EXPECT_EQ(awaitAlert("radio_date").title, "EPIRB battery expired on 2020-02-29");

    desk().send(gmdss::SetCoastStations{{{"Rame", {}, kOffPlymouth, 20, 100}}});
    turnTo(4);
    awaitCell("Coast stations", "Rame");
    click(window(), "Voyage and equipment…");
    const auto& dialog = shown<VoyageDialog>(window());
    shown<QPlainTextEdit>(dialog).setPlainText("50.2, -4.2\n49-12N 004-12W");
    EXPECT_THAT(words(dialog), HasSubstr("For sea area A2 it lacks 2 × VHF with DSC"));
}

} // namespace
} // namespace watchdeck
