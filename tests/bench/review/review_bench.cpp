// A day of dense traffic, gzipped, reviewed in the real window beside a live watch.
// Usage: review_bench [HOURS [VESSELS [facts]]]

#include "app/console/console.h"
#include "core/codec/ais/encoder.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/incident_head.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/log/log_model.h"
#include "ui/theme/style.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"

#include <QApplication>
#include <QDir>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <fstream>
#include <random>

#include <zlib.h>

using namespace watchdeck;

namespace {

using Clock = std::chrono::steady_clock;

constexpr Time kFrom = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);
constexpr Position kChannel{50.1, -2.0};
constexpr int kSeeks = 60;
constexpr int kAlarms = 10;

struct Vessel {
    int type = 1;
    int everyS = 10;
    double speedKn = 12;
    Position centre;
};

/// The reporting intervals of ITU-R M.1371, for a mix of class A and class B.
std::vector<Vessel> makeVessels(int count)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> spread(-1, 1);
    std::vector<Vessel> mix(8, {1, 10, 12});
    mix.insert(mix.end(), 1, {1, 6, 20});
    mix.insert(mix.end(), 5, {1, 180, 0});
    mix.insert(mix.end(), 6, {18, 30, 5});
    std::vector<Vessel> vessels;
    for (int number = 0; number < count; ++number) {
        Vessel vessel = mix.at(static_cast<std::size_t>(number) % mix.size());
        vessel.centre = {kChannel.lat + 0.5 * spread(random), kChannel.lon + 2 * spread(random)};
        vessels.push_back(vessel);
    }
    return vessels;
}

/// Returns the number of inputs.
std::int64_t writeIncident(const QString& path, int hours, int count, bool withFacts)
{
    gzFile file = gzopen(QFile::encodeName(path).constData(), "wb1");
    std::string text;
    appendJson(text, IncidentHead{.from = kFrom, .to = kFrom + hours * 1h, .hasFacts = withFacts});
    text += '\n';
    std::int64_t inputs = 0;
    Watch watch({});
    const auto add = [&](const Input& input) {
        ++inputs;
        appendJson(text, input);
        text += '\n';
        std::ignore = withFacts ? watch.handle(input) : Result<void>();
        for (const Fact& fact : watch.takeFacts()) {
            fact.appendJson(text += R"({"saw":)");
            text += "}\n";
        }
    };
    const std::vector<Vessel> vessels = makeVessels(count);
    for (int second = 0; second < hours * 3600; ++second) {
        for (int number = 0; const Vessel& vessel : vessels) {
            const int phase = second + 7 * ++number;
            const auto hear = [&](const ais::Message& message) {
                for (std::string& line : ais::encode(message)) {
                    add({kFrom + second * 1s + number * 1000ms / (count + 1),
                         Frame{"nmea", "ais", {}, std::move(line)}});
                }
            };
            const Mmsi mmsi{235'000'000U + static_cast<unsigned>(number)};
            if (phase % vessel.everyS == 0) {
                // Round a circle of 5 NM.
                const double bearing =
                    std::fmod(number + vessel.speedKn * second / 3600 / 5 * 57.3, 360);
                hear({.type = vessel.type,
                      .mmsi = mmsi,
                      .position = travel(vessel.centre, bearing, 5 * kMetresPerNm),
                      .speedKn = vessel.speedKn,
                      .courseDeg = std::fmod(bearing + 90, 360),
                      .status = vessel.speedKn > 0 ? 0 : 5});
            }
            if (phase % 360 == 0) {
                hear({.type = vessel.type == 1 ? 5 : 24,
                      .mmsi = mmsi,
                      .name = fmt::format("VESSEL {}", number)});
            }
        }
        if (second % 60 == 30) {
            add({kFrom + second * 1s + 999ms,
                 makeCommand(Note{"Nothing to report"}, "Night watch")});
        }
        gzwrite(file, text.data(), static_cast<unsigned>(text.size()));
        text.clear();
    }
    gzclose(file);
    return inputs;
}

double secondsUntil(const std::function<bool()>& condition)
{
    const auto start = Clock::now();
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// `VmRSS` is what is held now, and `VmHWM` the most so far.
double memoryMb(std::string_view key)
{
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(key)) {
            return std::stod(line.substr(key.size() + 1)) / 1000;
        }
    }
    return 0;
}

/// The tape is the one large file that is open and has no name.
double tapeMb()
{
    std::uintmax_t most = 0;
    for (const auto& open : std::filesystem::directory_iterator("/proc/self/fd")) {
        std::error_code error;
        if (read_symlink(open, error).string().ends_with("(deleted)") &&
            open.is_regular_file(error)) {
            most = std::max(most, open.file_size(error));
        }
    }
    return static_cast<double>(most) / 1e6;
}

void print(const char* what, std::vector<double> seconds)
{
    std::ranges::sort(seconds);
    fmt::print("{}: median {:.0f} ms, longest {:.0f} ms, of {}\n", what,
               1000 * seconds.at(seconds.size() / 2), 1000 * seconds.back(), seconds.size());
}

void measure(Console& console, QTcpSocket& link, Duration length)
{
    DeskWindow& window = *console.playback();
    Desk& desk = window.desk();
    fmt::print("playing after {:.2f} s\n",
               secondsUntil([&] { return !desk.picture().tracks().targets().empty(); }));
    double indexing = 0;
    for (const double share : {0.25, 0.5, 0.75, 1.0}) {
        indexing += secondsUntil([&] {
            return !desk.playback()->isIndexing ||
                   (share < 1 && desk.playback()->progress >= share);
        });
        fmt::print("{:.0f} % read after {:.0f} s: {:.0f} MB of memory, {:.0f} MB of scratch\n",
                   100 * share, indexing, memoryMb("VmRSS"), tapeMb());
    }

    std::mt19937 random(2);
    const auto anywhere = [&] { return kFrom + Duration(random() % length.count()); };
    const auto* log = window.findChild<LogModel*>();
    std::vector<double> seeks;
    for (int count = 0; count < kSeeks; ++count) {
        const int before = desk.freshStarts();
        desk.station().seek(anywhere());
        seeks.push_back(
            secondsUntil([&] { return desk.freshStarts() > before && !log->isSearching(); }) +
            secondsUntil([&] { return !window.grab().isNull(); }));
    }
    print("seek, to a painted window with its log", seeks);

    auto raise = [&, mmsi = 970'010'000U]() mutable {
        std::vector<double> waits;
        for (int count = 0; count < kAlarms; ++count) {
            QTest::qWait(370);
            const Mmsi sart{++mmsi};
            link.write(QByteArray::fromStdString(
                ais::encode({.type = 1, .mmsi = sart, .position = kChannel, .status = 14}).at(0) +
                "\r\n"));
            waits.push_back(secondsUntil([&] {
                return console.live()->desk().picture().alerts().find("sart", sart.toString());
            }));
        }
        return waits;
    };
    desk.station().seek(kFrom + length / 4);
    desk.station().setSpeed(1000);
    secondsUntil([&] { return !desk.station().sought(); });
    const Time from = desk.now();
    const double played = secondsUntil([&] {
        print("live alarm, at 1000 x", raise());
        return true;
    });
    fmt::print("speed reached: {:.0f} x\n", toSeconds(desk.now() - from) / played);

    QTimer scrubbing;
    QObject::connect(&scrubbing, &QTimer::timeout, [&] { desk.station().seek(anywhere()); });
    scrubbing.start(16);
    print("live alarm, while the track is dragged", raise());
    fmt::print("most memory: {:.0f} MB\n", memoryMb("VmHWM"));
}

} // namespace

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("PULSE_SERVER", "unix:" + home.filePath("no-sound").toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("watchdeck");
    styleApplication();
    const QStringList arguments = QApplication::arguments();
    const int hours = arguments.value(1, "24").toInt();
    const int vessels = arguments.value(2, "2000").toInt();
    const QString incident = home.filePath("day.jsonl.gz");
    const std::int64_t inputs =
        writeIncident(incident, hours, vessels, arguments.contains("facts"));
    fmt::print("{} h of {} vessels: {} inputs, {} MB gzipped\n", hours, vessels, inputs,
               QFileInfo(incident).size() / 1'000'000);

    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    const quint16 port = probe.serverPort();
    probe.close();
    std::ofstream(home.filePath("watchdeck.toml").toStdString()) << fmt::format(
        "[[link]]\nname = \"ais\"\nlisten = \"127.0.0.1:{}\"\nsilent_after_s = 0\n", port);
    Console console(home.filePath("watchdeck.toml"));
    QTcpSocket link;
    const auto opened = console.openLive().and_then([&] {
        QTest::qWait(1000);
        link.connectToHost(QHostAddress::LocalHost, port);
        return console.openLog(incident);
    });
    if (!opened) {
        fmt::print(stderr, "{}\n", opened.error().message);
        return 1;
    }
    measure(console, link, hours * 1h);
}
