// The whole console under load: a TCP link brings reports into a live watch with its journal, the
// chart is dragged about without a pause, and distress beacons call among the traffic.
// Usage: console_bench [TARGETS [REPORTS_PER_S]]

#include "app/console/console.h"
#include "core/base/text.h"
#include "core/codec/ais/encoder.h"
#include "core/watch/tracks/tracks.h"
#include "ui/alerts/alert_banner.h"
#include "ui/desk/desk.h"
#include "ui/theme/style.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"
#include "ui/window/top_bar.h"

#include <QApplication>
#include <QQuickWidget>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QTest>
#include <sys/resource.h>

#include <atomic>
#include <cmath>
#include <random>
#include <thread>

using namespace watchdeck;

namespace {

using Clock = std::chrono::steady_clock;

constexpr Position kChannel{50.1, -2.0};
constexpr int kBeacons = 40;
constexpr Duration kBeaconEvery = 730ms;
constexpr std::uint32_t kFirstBeacon = 970'010'000;

double millisecondsSince(Clock::time_point start)
{
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

double quantile(std::vector<double> values, double fraction)
{
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(fraction * static_cast<double>(values.size() - 1)));
}

QByteArray lines(const ais::Message& message)
{
    QByteArray bytes;
    for (const std::string& line : ais::encode(message)) {
        bytes += QByteArray::fromStdString(line + "\r\n");
    }
    return bytes;
}

/// The far end of the link, on a thread of its own.
class Feeder {
public:
    Feeder(quint16 port, std::int64_t targets, std::int64_t perSecond)
        : m_thread([=, this](const std::stop_token& stop) { run(stop, port, targets, perSecond); })
    {
    }

    void callForHelp() { m_calling = true; }
    [[nodiscard]] Clock::time_point sentAt(std::size_t beacon) const { return m_sentAt.at(beacon); }

private:
    void run(const std::stop_token& stop, quint16 port, std::int64_t targets,
             std::int64_t perSecond)
    {
        std::mt19937 random(1);
        const auto within = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        const auto anywhere = [&] {
            return Position{kChannel.lat + within(-0.5, 0.5), kChannel.lon + within(-1.3, 1.3)};
        };
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, port);
        socket.waitForConnected();
        socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        std::vector<QByteArray> reports;
        for (std::uint32_t index = 0; std::cmp_less(index, targets); ++index) {
            const Mmsi mmsi{235'000'000 + index};
            reports.push_back(lines({.type = 1,
                                     .mmsi = mmsi,
                                     .position = anywhere(),
                                     .speedKn = within(0, 14),
                                     .courseDeg = within(0, 359),
                                     .status = 0}));
            socket.write(lines({.type = 5, .mmsi = mmsi, .name = fmt::format("VESSEL {}", index)}) +
                         reports.back());
        }
        const auto start = Clock::now();
        auto nextBeaconAt = start;
        std::uint32_t beacon = 0;
        for (std::size_t sent = 0; !stop.stop_requested(); std::this_thread::sleep_for(5ms)) {
            for (const double due =
                     millisecondsSince(start) * static_cast<double>(perSecond) / 1000;
                 static_cast<double>(sent) < due; ++sent) {
                socket.write(reports[sent % reports.size()]);
            }
            if (m_calling && beacon < kBeacons && Clock::now() >= nextBeaconAt) {
                nextBeaconAt = Clock::now() + kBeaconEvery;
                m_sentAt.at(beacon) = Clock::now();
                socket.write(lines({.type = 1,
                                    .mmsi = {kFirstBeacon + beacon++},
                                    .position = anywhere(),
                                    .status = 14}));
            }
            while (socket.bytesToWrite() > 0 && socket.waitForBytesWritten(1000)) {
            }
        }
    }

    std::atomic<bool> m_calling = false;
    std::array<std::atomic<Clock::time_point>, kBeacons> m_sentAt{};
    std::jthread m_thread;
};

/// Notes, each time that a widget is painted, how many beacons had alerted by then.
class PaintWatcher : public QObject {
public:
    PaintWatcher(QWidget* widget, const Desk& desk)
        : m_desk(desk)
    {
        widget->installEventFilter(this);
    }

    int frames = 0;
    std::size_t beacons = 0;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint) {
            ++frames;
            while (m_desk.picture().alerts().find("sart", std::to_string(kFirstBeacon + beacons))) {
                ++beacons;
            }
        }
        return false;
    }

private:
    const Desk& m_desk;
};

QString writeConfig(const QTemporaryDir& folder, quint16 port)
{
    QFile file(folder.filePath("watchdeck.toml"));
    if (file.open(QIODevice::WriteOnly)) {
        file.write(QString("[[link]]\nlisten = \"127.0.0.1:%1\"\n").arg(port).toUtf8());
    }
    return file.fileName();
}

int measure(const QTemporaryDir& folder, std::int64_t targets, std::int64_t perSecond)
{
    QTcpServer probe;
    const quint16 port = probe.listen(QHostAddress::LocalHost) ? probe.serverPort() : 0;
    probe.close();
    Console console(writeConfig(folder, port));
    if (const auto opened = console.openLive(); !opened) {
        fmt::print(stderr, "{}\n", opened.error().message);
        return 1;
    }
    DeskWindow& window = *console.live();
    Desk& desk = window.desk();
    ChartPane& chart = window.chart();
    LinkStatus link;
    QObject::connect(&desk.station(), &Station::linksChanged, &window,
                     [&](const QList<LinkStatus>& links) { link = links.value(0); });
    const bool listens =
        QTest::qWaitFor([&] { return link.state == LinkState::Listening; }, 60'000);
    chart.showAround(kChannel, 150 * kMetresPerNm);
    chart.keepView();

    Feeder feeder(port, targets, perSecond);
    const auto& all = desk.picture().tracks().targets();
    if (!listens ||
        !QTest::qWaitFor(
            [&] { return std::ssize(all) == targets && all.back().fix && chart.isSettled(); },
            60'000)) {
        fmt::print(stderr, "the traffic did not come up\n");
        return 1;
    }
    QTest::qWait(1000);

    const PaintWatcher quick(chart.findChild<QQuickWidget*>(), desk);
    const PaintWatcher banner(&window.topBar().banner(), desk);
    const QPoint middle = chart.mapTo(&window, chart.rect().center());
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, middle);
    std::vector<double> frameMs;
    std::vector<double> latencyMs;
    const qint64 linesBefore = link.lines;
    const auto start = Clock::now();
    feeder.callForHelp();
    while (latencyMs.size() < kBeacons) {
        const auto frameStart = Clock::now();
        const int before = quick.frames;
        const double angle = before * 0.2;
        QTest::mouseMove(window.windowHandle(),
                         middle + QPointF(60 * std::cos(angle), 40 * std::sin(angle)).toPoint());
        do {
            QCoreApplication::processEvents(quick.frames == before ? QEventLoop::WaitForMoreEvents
                                                                   : QEventLoop::AllEvents);
            while (latencyMs.size() < banner.beacons) {
                latencyMs.push_back(millisecondsSince(feeder.sentAt(latencyMs.size())));
            }
        } while (quick.frames == before);
        frameMs.push_back(millisecondsSince(frameStart));
    }
    const double seconds = millisecondsSince(start) / 1000;
    const Duration behind =
        std::chrono::floor<Duration>(std::chrono::system_clock::now()) - desk.now();

    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const auto inView = std::ranges::count_if(
        all, [&](const Target& target) { return chart.pointOf(target.fix->position).has_value(); });
    fmt::print(
        R"({{"targets":{},"in_view":{},"window":"{}x{}","reports_per_s":{:.0f},"thinned":{},)"
        R"("picture_behind_ms":{},"frames_per_s":{:.1f},"frame_ms_p95":{:.1f},)"
        R"("distress_ms_median":{:.0f},"distress_ms_p95":{:.0f},"distress_ms_max":{:.0f},)"
        R"("peak_memory_mb":{:.0f}}})"
        "\n",
        targets, inView, window.width(), window.height(),
        static_cast<double>(link.lines - linesBefore) / seconds, link.thinned, behind.count(),
        quick.frames / seconds, quantile(frameMs, 0.95), quantile(latencyMs, 0.5),
        quantile(latencyMs, 0.95), quantile(latencyMs, 1),
        static_cast<double>(usage.ru_maxrss) / 1024);
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    // Beside the program, since the temporary folder may be in memory and flatter the journal.
    const QTemporaryDir folder(QFileInfo(QString::fromLocal8Bit(*argv)).absoluteFilePath());
    qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
    qputenv("QT_QUICK_BACKEND", "software");
    const QApplication application(argc, argv);
    const auto targets = parseInteger(QApplication::arguments().value(1, "20000").toStdString());
    const auto perSecond = parseInteger(QApplication::arguments().value(2, "50000").toStdString());
    if (targets < 1 || targets > 200'000 || perSecond < 1) {
        fmt::print(stderr,
                   "usage: console_bench [TARGETS [REPORTS_PER_S]], at most 200000 targets\n");
        return 2;
    }
    QApplication::setOrganizationName("watchdeck");
    styleApplication();
    return measure(folder, *targets, *perSecond);
}
