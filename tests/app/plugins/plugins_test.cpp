#include "app/station/links/plugin_registry.h"
#include "tests/app/station/links/host_fixture.h"

#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QTcpServer>
#include <QTemporaryDir>
#include <QTimer>
#include <QUdpSocket>

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

namespace watchdeck {
namespace {

using enum LinkState;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

void writeFile(const QString& path, const QByteArray& bytes,
               QIODevice::OpenMode mode = QIODevice::WriteOnly)
{
    QFile file(path);
    ASSERT_TRUE(file.open(mode));
    file.write(bytes);
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// A receiver plugged in at `path`: the far end of a pseudo-terminal.
class Device {
public:
    explicit Device(QString path)
        : m_path(std::move(path))
        , m_descriptor(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
    {
        EXPECT_EQ(unlockpt(m_descriptor), 0);
        EXPECT_TRUE(QFile::link(ptsname(m_descriptor), m_path));
    }

    ~Device()
    {
        QFile::remove(m_path);
        close(m_descriptor);
    }

    Q_DISABLE_COPY_MOVE(Device)

    void say(const std::string& bytes) const
    {
        std::ignore = write(m_descriptor, bytes.data(), bytes.size());
    }

    [[nodiscard]] std::string hear() const
    {
        std::string bytes(100, '\0');
        bytes.resize(std::max<ssize_t>(0, read(m_descriptor, bytes.data(), bytes.size())));
        return bytes;
    }

    [[nodiscard]] speed_t speed() const
    {
        termios settings{};
        tcgetattr(m_descriptor, &settings);
        return cfgetispeed(&settings);
    }

private:
    QString m_path;
    int m_descriptor;
};

class PluginTest : public HostFixture {
protected:
    [[nodiscard]] bool complains(const std::string& words)
    {
        return eventually(
            [&] { return testing::Value(troubles, testing::Contains(HasSubstr(words))); });
    }

    [[nodiscard]] static bool isClosed(const QTcpSocket& socket)
    {
        return eventually([&] { return socket.state() == QTcpSocket::UnconnectedState; });
    }

    QTemporaryDir folder;
    /// Serial ports are locked by name, so no two tests may share one.
    QString path = folder.filePath(QDir(folder.path()).dirName());
};

TEST_F(PluginTest, TcpClientWaitsForItsServerAndComesBackAfterLosingIt)
{
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    const quint16 port = server.serverPort();
    server.close();
    host.setLinks({link("tcp", {{"connect", "127.0.0.1:" + QString::number(port)}})});
    ASSERT_TRUE(reaches(Down));
    EXPECT_THAT(details["link"], HasSubstr("refused"));

    ASSERT_TRUE(server.listen(QHostAddress::LocalHost, port));
    for (const char* bytes : {"one\ncut", "two\n"}) {
        ASSERT_TRUE(eventually([&] { return server.hasPendingConnections(); }));
        QTcpSocket* socket = server.nextPendingConnection();
        socket->write(bytes);
        socket->disconnectFromHost();
    }

    ASSERT_TRUE(receives(3));
    EXPECT_THAT(lines(), ElementsAre("one", "cut", "two"));
    states["link"].resize(5);
    EXPECT_THAT(states["link"], ElementsAre(Starting, Down, Connected, Down, Connected));
}

TEST_F(PluginTest, TcpClientGivesUpOnAServerThatDoesNotAnswer)
{
    // A listener whose backlog is full ignores further calls.
    QTcpServer server;
    server.setListenBacklogSize(0);
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    server.pauseAccepting();
    const auto waiting = dial(server.serverPort());
    host.setLinks({link("tcp", {{"connect", server.serverPort()}, {"connect_timeout_s", 0.1}})});

    ASSERT_TRUE(reaches(Down));
    EXPECT_THAT(details["link"], HasSubstr("No answer"));
}

TEST_F(PluginTest, TcpServerKeepsItsPeersApart)
{
    host.setLinks({link("tcp", {{"listen", ":0"}})});
    const auto first = dial(portOf());
    const auto second = dial(portOf());
    EXPECT_THAT(details["link"], StartsWith("127.0.0.1:"));
    first->write("a\nfirst ");
    ASSERT_TRUE(receives(1));
    second->write("second\n");
    ASSERT_TRUE(receives(2));
    host.send("link", QString::fromStdString(frames[1].from), "reply\n");
    ASSERT_TRUE(eventually([&] { return second->canReadLine(); }));
    EXPECT_EQ(second->readAll(), "reply\n");
    EXPECT_EQ(first->bytesAvailable(), 0);
    first->write("half");
    first->disconnectFromHost();
    second->disconnectFromHost();

    ASSERT_TRUE(receives(3) && reaches(Listening));
    EXPECT_THAT(lines(), ElementsAre("a", "second", "first half"));
    EXPECT_THAT(states["link"], ElementsAre(Starting, Listening, Connected, Listening));
}

TEST_F(PluginTest, TcpServerLosesNothingOfAPeerThatSendsAndHangsUp)
{
    host.setLinks({link("tcp", {{"listen", "0"}})});
    const auto peer = dial(portOf());
    peer->write(QByteArray("a line of some length\n").repeated(100'000) + "last");
    peer->disconnectFromHost();

    ASSERT_TRUE(receives(100'001));
    EXPECT_EQ(frames.back().bytes, "last");
}

TEST_F(PluginTest, TcpServerNoticesAPeerThatIsReset)
{
    host.setLinks({link("tcp", {{"listen", "0"}})});
    const auto peer = dial(portOf());
    peer->write("whole\ncut");
    ASSERT_TRUE(receives(1));
    const linger atOnce{1, 0};
    setsockopt(static_cast<int>(peer->socketDescriptor()), SOL_SOCKET, SO_LINGER, &atOnce,
               sizeof atOnce);
    peer->abort();

    ASSERT_TRUE(receives(2) && reaches(Listening));
    EXPECT_THAT(lines(), ElementsAre("whole", "cut"));
}

TEST_F(PluginTest, TcpServerTakesOnlyAllowedPeers)
{
    host.setLinks({link("tcp", {{"listen", "0"}, {"allow", QStringList{"::1", "127.0.0.2/31"}}})});
    const auto stranger = dial(portOf());
    stranger->write("stranger\n");
    EXPECT_TRUE(complains("Refused 127.0.0.1") && isClosed(*stranger));

    QTcpSocket known;
    ASSERT_TRUE(known.bind(QHostAddress("127.0.0.3")));
    known.connectToHost(QHostAddress::LocalHost, portOf());
    known.write("known\n");
    ASSERT_TRUE(receives(1));
    EXPECT_THAT(lines(), ElementsAre("known"));
}

TEST_F(PluginTest, FullTcpServerPrefersAPeerThatSpeaks)
{
    host.setLinks({link("tcp", {{"listen", "0"}, {"max_connections", 1}})});
    const auto mute = dial(portOf());
    const auto speaker = dial(portOf());
    speaker->write("here\n");
    ASSERT_TRUE(receives(1) && isClosed(*mute));

    const auto late = dial(portOf());
    EXPECT_TRUE(complains("limit of 1 connections") && isClosed(*late));
    EXPECT_EQ(speaker->state(), QTcpSocket::ConnectedState);
}

TEST_F(PluginTest, TcpServerClosesAnIdlePeer)
{
    host.setLinks({link("tcp", {{"listen", "0"}, {"idle_timeout_s", 0.05}})});
    const auto peer = dial(portOf());

    EXPECT_TRUE(complains("idle connection") && isClosed(*peer));
}

TEST_F(PluginTest, UdpBindsOnceFreeAndEndsALineWithEachDatagram)
{
    QUdpSocket squatter;
    ASSERT_TRUE(squatter.bind(QHostAddress::LocalHost, 0));
    const quint16 port = squatter.localPort();
    host.setLinks({link("udp", {{"listen", port}, {"allow", "127.0.0.2"}})});
    ASSERT_TRUE(reaches(Down));
    squatter.close();
    ASSERT_TRUE(reaches(Listening));

    QUdpSocket stranger;
    QUdpSocket known;
    ASSERT_TRUE(stranger.bind(QHostAddress::LocalHost, 0) &&
                known.bind(QHostAddress("127.0.0.2"), 0));
    stranger.writeDatagram("stranger", QHostAddress::LocalHost, port);
    for (const QByteArray& datagram :
         {QByteArray("one\r\ntwo"), QByteArray(""), QByteArray("x\n").repeated(30'000),
          QByteArray("x\n").repeated(30'000), QByteArray("last")}) {
        known.writeDatagram(datagram, QHostAddress::LocalHost, port);
    }

    ASSERT_TRUE(receives(60'003));
    EXPECT_EQ(frames[0].bytes, "one");
    EXPECT_EQ(frames[1].bytes, "two");
    EXPECT_EQ(frames.back().bytes, "last");
    EXPECT_TRUE(reaches(Connected) && complains("Ignored 127.0.0.1"));
    host.send("link", QString::fromStdString(frames[0].from), "reply");
    ASSERT_TRUE(eventually([&] { return known.hasPendingDatagrams(); }));
    EXPECT_EQ(known.pendingDatagramSize(), 5);
}

TEST_F(PluginTest, SerialPortSurvivesBeingUnplugged)
{
    host.setLinks({link("serial", {{"port", path}, {"baud", 4800}})});
    ASSERT_TRUE(reaches(Down));
    EXPECT_THAT(details["link"], HasSubstr("plugged in"));

    for (std::size_t round = 1; round <= 2; ++round) {
        {
            const Device device(path);
            ASSERT_TRUE(reaches(Connected));
            EXPECT_EQ(device.speed(), B4800);
            device.say("in\r\n");
            ASSERT_TRUE(receives(round));
            host.send("link", {}, "out");
            std::string heard;
            EXPECT_TRUE(eventually([&] { return (heard += device.hear()) == "out"; }));
        }
        ASSERT_TRUE(reaches(Down));
    }
    EXPECT_THAT(lines(), ElementsAre("in", "in"));
}

TEST_F(PluginTest, FileIsFollowedAsItAppearsGrowsAndIsRotated)
{
    host.setLinks({link("file", {{"path", path}})});
    ASSERT_TRUE(reaches(Down));
    writeFile(path, "\xEF\xBB\xBFone\nt");
    ASSERT_TRUE(receives(1));
    writeFile(path, "wo\n", QIODevice::Append);
    ASSERT_TRUE(receives(2));
    writeFile(path, "written over, and longer\n");
    ASSERT_TRUE(receives(3));
    writeFile(path + ".new", QByteArray("\xFF\xFE"
                                        "n\0e\0w\0\n\0",
                                        10));
    writeFile(path, "last of the old", QIODevice::Append);
    ASSERT_EQ(rename(qPrintable(path + ".new"), qPrintable(path)), 0);

    ASSERT_TRUE(receives(5));
    EXPECT_THAT(lines(),
                ElementsAre("one", "two", "written over, and longer", "last of the old", "new"));
    EXPECT_THAT(states["link"], ElementsAre(Starting, Down, Connected));
}

TEST_F(PluginTest, FileCanSkipWhatItHolds)
{
    writeFile(path, "old\n");
    host.setLinks({link("file", {{"path", path}, {"from_end", true}})});
    ASSERT_TRUE(reaches(Connected));
    writeFile(path, "new\n", QIODevice::Append);

    ASSERT_TRUE(receives(1));
    EXPECT_THAT(lines(), ElementsAre("new"));
}

TEST_F(PluginTest, FileLoopsNoFasterThanItsPace)
{
    writeFile(path, "a\r\nb\r\nc");
    QElapsedTimer clock;
    clock.start();
    host.setLinks({link("file", {{"path", path}, {"loop", true}, {"lines_per_s", 10}})});

    ASSERT_TRUE(receives(5));
    // A slow machine only widens this bound.
    EXPECT_LE(frames.size(), 2 + clock.elapsed() / 100);
    frames.resize(5);
    EXPECT_THAT(lines(), ElementsAre("a", "b", "c", "a", "b"));
}

TEST_F(PluginTest, LargeFileWaitsForTheWatchAndIsNeverThinned)
{
    takes = false;
    writeFile(path, QByteArray("a line of noise\n").repeated(250'000));
    host.setLinks({link("file", {{"path", path}})});
    ASSERT_TRUE(eventually([&] { return statuses.value(0).lines >= 10'000; }));
    EXPECT_LT(statuses[0].lines, 15'000);

    takes = true;
    takeAll();
    EXPECT_TRUE(receives(250'000));
}

TEST_F(PluginTest, NamedPipeWithNoWriterHoldsNothingUp)
{
    ASSERT_EQ(mkfifo(qPrintable(path), 0600), 0);
    host.setLinks(
        {link("file", {{"path", path}}), link("file", {{"path", folder.path()}}, "folder")});
    ASSERT_TRUE(reaches(Connected) && reaches(Down, "folder"));
    writeFile(path, "piped\n");

    ASSERT_TRUE(receives(1));
    EXPECT_THAT(lines(), ElementsAre("piped"));
}

TEST_F(PluginTest, PositioningGivesRmcAndReopensItsSource)
{
    host.setLinks(
        {link("positioning",
              {{"source", "nmea"}, {"timeout_s", 2}, {"parameters", "nmea.source=serial:" + path}}),
         link("positioning", {{"source", "sextant"}}, "odd")});
    ASSERT_TRUE(reaches(Down) && reaches(Down, "odd"));
    EXPECT_THAT(details["odd"], HasSubstr("No such position source"));

    for (int round = 0; round < 2; ++round) {
        frames.clear();
        {
            const Device device(path);
            QTimer receiver;
            receiver.callOnTimeout([&, time = QTime(3, 0)]() mutable {
                time = time.addSecs(1);
                device.say(checksummed("$GNRMC," + time.toString("HHmmss").toStdString() +
                                       ",A,3351.5000,S,00359.999999,W,12.5,084.4,140326,,,A") +
                           "\r\n");
            });
            receiver.start(50);
            ASSERT_TRUE(receives(1) && reaches(Connected));
        }
        const std::string line = frames[0].bytes;
        EXPECT_THAT(line, AllOf(StartsWith("$GPRMC,03"),
                                HasSubstr(",A,3351.50000,S,00400.00000,W,12.5,84.4,140326,")));
        EXPECT_EQ(line, checksummed(line.substr(0, line.size() - 3)));
        ASSERT_TRUE(reaches(Down));
    }
}

TEST_F(PluginTest, AllBuiltInPluginsLoad)
{
    for (const char* type : {"tcp", "udp", "serial", "file", "positioning", "ble", "ble-scan"}) {
        EXPECT_TRUE(PluginRegistry::instance().find(type)) << type;
    }
    EXPECT_EQ(PluginRegistry::instance().problems().join('\n').toStdString(), "");
}

class Recorder : public plugin::LinkSink {
public:
    void setState(plugin::State /*state*/, const QString& /*detail*/) override {}
    void receive(const QString& /*peer*/, QByteArrayView some) override { bytes += some; }
    void endMessage(const QString& /*peer*/) override {}
    void endStream(const QString& /*peer*/) override {}
    void reportProblem(const QString& /*message*/) override {}
    bool hasRoom() const override { return true; }
    void* extension(const char* /*name*/) override { return nullptr; }

    QByteArray bytes;
};

/// Returns the plugin's bytes.
QByteArray buildExample(const QDir& folder)
{
    folder.mkpath("include/watchdeck");
    QFile::copy(PLUGINS_SOURCE "/include/watchdeck/link_plugin.h",
                folder.filePath("include/watchdeck/link_plugin.h"));
    for (const QFileInfo& file : QDir(PLUGINS_SOURCE "/example").entryInfoList(QDir::Files)) {
        QFile::copy(file.filePath(), folder.filePath(file.fileName()));
    }
    const QString build = folder.filePath("build");
    EXPECT_EQ(
        QProcess::execute(CMAKE_PROGRAM, {"-GNinja", "-S", folder.path(), "-B", build,
                                          "-DWATCHDECK_INCLUDE=" + folder.filePath("include")}),
        0);
    EXPECT_EQ(QProcess::execute(CMAKE_PROGRAM, {"--build", build}), 0);
    return readFile(build + "/repeater.so");
}

TEST_F(PluginTest, ExampleBuildsOutsideTheTreeAndBadCopiesOfItAreRefused)
{
    const QByteArray good = buildExample(folder.path());
    ASSERT_FALSE(good.isEmpty());
    writeFile(folder.filePath("1-future.so"),
              QByteArray(good).replace("LinkPlugin/1", "LinkPlugin/2"));
    writeFile(folder.filePath("2-newer.so"),
              QByteArray(good).replace("interface_version\x01", "interface_version\x07"));
    writeFile(folder.filePath("3-cut.so"), good.left(good.size() / 20));
    writeFile(folder.filePath("4-text.so"), "not a library");
    writeFile(folder.filePath("5-twin.so"), good);

    const PluginRegistry registry(
        {folder.filePath("build"), folder.path(), folder.filePath("none")});

    std::vector<std::string> problems;
    std::ranges::transform(registry.problems(), std::back_inserter(problems),
                           &QString::toStdString);
    EXPECT_THAT(problems, ElementsAre(AllOf(HasSubstr("1-future.so"), HasSubstr("LinkPlugin/2")),
                                      HasSubstr("needs interface version 7"), HasSubstr("damaged"),
                                      HasSubstr("damaged"), HasSubstr("already provides"),
                                      HasSubstr("does not exist")));
    ASSERT_EQ(registry.all().size(), 1);
    Recorder recorder;
    const auto repeater =
        registry.find("repeater")->createLink({{"line", "hello"}, {"interval_s", 0.01}}, recorder);
    repeater->start();
    EXPECT_TRUE(eventually([&] { return recorder.bytes.startsWith("hello\r\nhello\r\n"); }));
}

} // namespace
} // namespace watchdeck
