#include "tests/app/console/console_fixture.h"

#include "core/codec/ais/encoder.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/tracks/tracks.h"
#include "ui/sound/sounder.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/screen_memory.h"
#include "ui/theme/style.h"
#include "ui/theme/theme.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTcpServer>

namespace watchdeck {

namespace {

/// Qt makes these from our own words.
bool isCaption(const QLabel& label)
{
    auto* dialog = qobject_cast<FormDialog*>(label.parentWidget());
    return dialog != nullptr && dialog->form().indexOf(&label) >= 0;
}

} // namespace

void await(const std::function<bool()>& condition, const char* what)
{
    const int patienceS = qEnvironmentVariableIntValue("WATCHDECK_PATIENCE_S");
    if (!QTest::qWaitFor(condition, 1000 * (patienceS > 0 ? patienceS : 60))) {
        throw std::runtime_error(std::string("Waited in vain for ") + what);
    }
}

void click(const QWidget& window, const QString& name)
{
    QTest::mouseClick(&shown<QAbstractButton>(window, name), Qt::LeftButton);
}

std::string words(const QWidget& window)
{
    std::string all;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        if (label->isVisible()) {
            EXPECT_TRUE(label->textFormat() == Qt::PlainText || isCaption(*label))
                << label->text().toStdString();
            all += label->text().toStdString() + '\n';
        }
    }
    return all;
}

std::string cells(const QAbstractItemView& view)
{
    const QAbstractItemModel& model = *view.model();
    std::string all;
    for (int row = 0; row < model.rowCount(); ++row) {
        for (int column = 0; column < model.columnCount(); ++column) {
            all += model.index(row, column).data().toString().toStdString() + '|';
        }
        all += '\n';
    }
    return all;
}

ConsoleTest::ConsoleTest()
    : m_console(std::make_unique<Console>(path("watchdeck.toml")))
{
    static std::once_flag styled;
    std::call_once(styled, styleApplication);
    Theme::instance().setMode(Theme::Mode::Day);
    QSettings().clear();
    QTcpServer probe;
    EXPECT_TRUE(probe.listen(QHostAddress::LocalHost));
    m_port = probe.serverPort();
}

ConsoleTest::~ConsoleTest()
{
    m_console.reset();
    screen_memory::flush();
}

QString ConsoleTest::write(const QString& name, const QByteArray& bytes) const
{
    QFile file(path(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    return file.fileName();
}

void ConsoleTest::start(const QString& settings)
{
    std::ignore = write("watchdeck.toml",
                        QString("[station]\noperator = \"Kim\"\n%1\n[[link]]\nname = \"ais\"\n"
                                "listen = \"127.0.0.1:%2\"\nsilent_after_s = 0\n")
                            .arg(settings, QString::number(m_port))
                            .toUtf8());
    restart();
    if (m_console->bridgeFor(&window()) != nullptr) {
        return;
    }
    window().showNormal();
    window().resize(1366, 768);
    choose(QObject::tr("Reset the layout"));
}

void ConsoleTest::restart()
{
    m_socket.abort();
    m_console.reset();
    m_console = std::make_unique<Console>(path("watchdeck.toml"));
    if (const auto opened = m_console->openLive(); !opened) {
        throw std::runtime_error(opened.error().message);
    }
    QObject::connect(window().findChild<Sounder*>(), &Sounder::played,
                     [this](Tone tone) { m_tones.push_back(tone); });
    for (QAbstractTableModel* model : window().findChildren<QAbstractTableModel*>()) {
        new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     model);
    }
    bool isReady = false;
    const QObject context;
    QObject::connect(&desk().station(), &Station::ready, &context, [&] { isReady = true; });
    await(
        [&] {
            return isReady &&
                   (window().isActiveWindow() || m_console->bridgeFor(&window()) != nullptr);
        },
        "the link and the window");
}

QAbstractItemView& ConsoleTest::list(const QString& name)
{
    return shown<QAbstractItemView>(window(), name);
}

void ConsoleTest::choose(const QString& menuEntry)
{
    const auto actions = window().findChildren<QAction*>();
    const auto found = std::ranges::find(actions, menuEntry, &QAction::text);
    ASSERT_NE(found, actions.end()) << menuEntry.toStdString();
    (*found)->trigger();
}

void ConsoleTest::sendLine(const std::string& line)
{
    if (m_socket.state() == QTcpSocket::UnconnectedState) {
        m_socket.connectToHost(QHostAddress::LocalHost, m_port);
    }
    m_socket.write(QByteArray::fromStdString(line + "\r\n"));
}

void ConsoleTest::send(const ais::Message& message)
{
    for (const std::string& line : ais::encode(message)) {
        sendLine(line);
    }
}

void ConsoleTest::sendPosition(Mmsi mmsi, std::optional<Position> position, int status)
{
    send({.type = 1,
          .mmsi = mmsi,
          .position = position,
          .speedKn = 7.5,
          .courseDeg = 45,
          .status = status});
}

void ConsoleTest::sendName(Mmsi mmsi, const std::string& name)
{
    send({.type = 5, .mmsi = mmsi, .name = name, .shipType = 30});
    await(
        [&] {
            const Target* target = desk().picture().tracks().find(mmsi);
            return target != nullptr && target->particulars.name == name;
        },
        "a name");
}

void ConsoleTest::settle()
{
    bool isBack = false;
    const QObject context;
    QObject::connect(&desk(), &Desk::logged, &context, [&](const std::vector<LogEntry>& entries) {
        isBack = isBack || std::ranges::any_of(entries, [](const LogEntry& entry) {
                     return entry.line.text == "settled";
                 });
    });
    desk().send(Note{"settled"});
    await([&] { return isBack; }, "a note");
}

std::vector<Alert> ConsoleTest::alerts(const std::string& type)
{
    return desk().picture().alerts().select([&](const Alert& alert) { return alert.type == type; });
}

Alert ConsoleTest::awaitAlert(const std::string& type, AlertState state)
{
    await([&] { return !alerts(type).empty() && alerts(type).back().state == state; },
          type.c_str());
    return alerts(type).back();
}

} // namespace watchdeck
