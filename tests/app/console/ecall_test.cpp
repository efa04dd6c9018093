#include "core/watch/ecall/ecalls.h"
#include "tests/app/console/console_fixture.h"
#include "ui/ecall/ecall_panel.h"
#include "ui/theme/form_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTcpServer>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::Contains;

/// The worked example of EN 15722, version 3, and the same cut inside its VIN.
constexpr std::string_view kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";
constexpr std::string_view kCutMsd = kMsd.substr(0, 20);

/// The test is the telephone system.
class EcallTest : public ConsoleTest {
protected:
    void open(const QString& settings = {})
    {
        QTcpServer probe;
        ASSERT_TRUE(probe.listen(QHostAddress::LocalHost));
        const quint16 port = probe.serverPort();
        probe.close();
        start(QString("%1\n[[link]]\nname = \"pbx\"\nprotocol = \"ecall\"\nlisten = \"%2\"\n")
                  .arg(settings)
                  .arg(port));
        m_line.connectToHost(QHostAddress::LocalHost, port);
        choose("eCall");
    }

    void tell(const ecall::CallEvent& event)
    {
        m_line.write(QByteArray::fromStdString(toJson(event) + '\n'));
    }

    void ring(const std::string& call, std::string_view msd, const std::string& identity = {})
    {
        tell({.kind = ecall::CallEvent::Kind::Offered,
              .call = call,
              .identity = identity,
              .msd = std::string(msd)});
    }

    void drop(const std::string& call)
    {
        tell({.kind = ecall::CallEvent::Kind::Ended, .call = call, .reason = "signal lost"});
        awaitWords("Dropped, waiting for the vehicle");
    }

    [[nodiscard]] std::string nextOrder()
    {
        await([&] { return m_line.canReadLine(); }, "an order");
        return m_line.readLine().toStdString();
    }

    [[nodiscard]] EcallPanel& panel() { return shown<EcallPanel>(window()); }
    void take()
    {
        const auto* button = window().findChild<QPushButton*>("takeNext");
        await([&] { return button->isVisible(); }, "the call bar");
        click(window(), "takeNext");
    }

    [[nodiscard]] const Ecalls& ecalls() { return desk().picture().ecalls(); }

    void awaitWords(const std::string& text)
    {
        await([&] { return words(panel()).find(text) != std::string::npos; }, text.c_str());
    }

    void awaitQueue(int rows)
    {
        await([&] { return list("eCall queue").model()->rowCount() == rows; }, "the queue");
    }

private:
    QTcpSocket m_line;
};

TEST_F(EcallTest, ACallThatDropsAndReturnsIsOneCardWithOneDispatch)
{
    const QString registry = write(
        "cars.csv", "Our cars\r\nVIN;Plate;Owner\r\necallexample02020;WK 17;<b>Dab Ltd</b>\r\n");
    open(QString("[ecall]\nregistry = \"%1\"\n[[ecall.responder]]\nname = \"Fire\"").arg(registry));
    ring("a", kCutMsd, "own");
    awaitWords("Missing");
    EXPECT_THAT(tones(), Contains(Tone::Distress));
    take();
    EXPECT_THAT(nextOrder(), HasSubstr("talk"));
    awaitWords("Talking");
    click(panel(), "Mute");
    EXPECT_THAT(nextOrder(), HasSubstr("mute"));
    awaitWords("MICROPHONE OFF");
    drop("a");

    ring("b", kMsd, "own");
    awaitWords("<b>Dab Ltd</b>");
    EXPECT_THAT(words(panel()), AllOf(HasSubstr("ECALLEXAMPLE02020"), HasSubstr("WK 17"),
                                      HasSubstr("Trusted"), Not(HasSubstr("Missing"))));
    EXPECT_EQ(alerts("ecall").size(), 1);
    click(panel(), "Dispatch…");
    click(window(), "Record the dispatch");
    await([&] { return cells(list("eCall queue")).find("Help sent") != std::string::npos; },
          "the dispatch");

    restart();
    choose("eCall");
    awaitQueue(1);
    click(panel(), "Export CAP…");
    auto& files = shown<QFileDialog>(window());
    shown<QLineEdit>(files, "fileNameEdit").setText(path("cap.xml"));
    static_cast<QDialog&>(files).accept();
    QFile cap(path("cap.xml"));
    await([&] { return cap.open(QIODevice::ReadOnly); }, "the file");
    EXPECT_THAT(cap.readAll().toStdString(), AllOf(HasSubstr("cap:1.2"), HasSubstr("WK 17")));
    EXPECT_LE(window().minimumSizeHint().width(), 1366);
}

TEST_F(EcallTest, AnAcknowledgedCallRingsOnUntilItIsTaken)
{
    open();
    ring("a", kMsd);
    awaitAlert("ecall");
    QTest::keyClick(&window(), Qt::Key_F2);
    await([&] { return tones().back() == Tone::Ringing; }, "the ring");
    QTest::keyClick(&window(), Qt::Key_F6);
    EXPECT_THAT(nextOrder(), HasSubstr("talk"));
    awaitWords("Talking");
    click(panel(), "Park");
    EXPECT_THAT(nextOrder(), HasSubstr("hold"));
    awaitWords("Parked");
    click(panel(), "Retrieve");
    EXPECT_THAT(nextOrder(), HasSubstr("talk"));
}

TEST_F(EcallTest, ADoubtIsMergedAndSplitAgain)
{
    open();
    ring("a", kCutMsd);
    drop("a");
    ring("b", kMsd);
    awaitWords("Is this the same vehicle");
    awaitQueue(2);
    click(panel(), "Compare…");
    click(window(), "Merge");
    awaitQueue(1);
    await([&] { return ecalls().find(1)->calls.size() == 2; }, "the merge");
    awaitWords("ECALLEXAMPLE02020");
    click(panel(), "Split this call off: it is another vehicle");
    click(shown<FormDialog>(window()), "Split");
    awaitQueue(2);
    EXPECT_THAT(words(panel()), Not(HasSubstr("Is this the same vehicle")));
}

TEST_F(EcallTest, APastedMsdIsReadFirstAndItsSessionEndsOnlyWithAReason)
{
    open();
    choose("eCall MSD as hex…");
    const auto readingOf = [&](std::string_view hex) {
        shown<QPlainTextEdit>(window(), "MSD")
            .setPlainText(QString::fromStdString(std::string(hex)));
        return shown<QPlainTextEdit>(window(), "How it reads").toPlainText().toStdString();
    };
    EXPECT_THAT(readingOf("03 zz"), HasSubstr("It cannot be read"));
    EXPECT_THAT(readingOf(kMsd), HasSubstr("VIN\tECALLEXAMPLE02020"));
    EXPECT_TRUE(ecalls().open().empty());
    click(window(), "Give to the watch");
    awaitWords("The vehicle is not on the line");

    click(panel(), "End…");
    click(window(), "End the session");
    settle();
    EXPECT_EQ(ecalls().open().size(), 1);
    shown<QComboBox>(window(), "Reason").setCurrentIndex(0);
    click(window(), "End the session");
    awaitWords("Pressed by accident");
    EXPECT_TRUE(ecalls().open().empty());
}

TEST_F(EcallTest, AListedCallerStillRings)
{
    open();
    click(window(), "Nuisance list…");
    shown<QComboBox>(window(), "Caller").setCurrentText("ecallexample02020");
    shown<QLineEdit>(shown<FormDialog>(window()), "Reason").setText("Faulty unit");
    click(window(), "Add to the list");
    settle();
    ring("a", kMsd);
    EXPECT_EQ(awaitAlert("ecall").priority, Priority::Alarm);
    awaitQueue(1);
    EXPECT_THAT(cells(list("eCall queue")), AllOf(HasSubstr("Ringing"), HasSubstr("Nuisance")));
}

TEST_F(EcallTest, ABrokenRegistryIsNamedAndReadAgainWhenMended)
{
    open(QString("[ecall]\nregistry = \"%1\"").arg(write("cars.csv", "Plate,Owner\nWK 17,Dab\n")));
    EXPECT_THAT(awaitAlert("vehicle_registry").text, HasSubstr("VIN"));
    ring("a", kMsd);
    awaitWords("ECALLEXAMPLE02020");
    std::ignore = write("cars.csv", "VIN,Plate\nECALLEXAMPLE02020,WK 17\n");
    awaitWords("WK 17");
}

TEST_F(EcallTest, TheDemonstrationsCrashDropsAndReturns)
{
    console().openDemonstration();
    Desk& demonstration = console().playback()->desk();
    demonstration.station().setSpeed(60);
    const Ecalls& sessions = demonstration.picture().ecalls();
    await([&] { return sessions.find(1) != nullptr && sessions.find(1)->calls.size() == 2; },
          "the second call");
    EXPECT_EQ(sessions.find(1)->known.vin(), "TMBJW7NX5RY000417");
    EXPECT_EQ(sessions.all().size(), 1);
}

} // namespace
} // namespace watchdeck
