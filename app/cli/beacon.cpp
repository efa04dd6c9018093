#include "app/cli/beacon.h"

#include "app/cli/background_writer.h"
#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/plugins/common/beacon_radio.h"
#include "app/station/quit_signals.h"
#include "core/base/fields.h"
#include "core/base/text.h"
#include "core/codec/nmea/decoder.h"
#include "core/geo/position_text.h"
#include "core/vessel/search_beacon.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QElapsedTimer>
#include <QSocketNotifier>
#include <QSysInfo>

#include <cmath>
#include <unistd.h>

namespace watchdeck {
namespace {

using homing::SearchBeacon;

constexpr std::size_t kMaxLineBytes = 4096;
/// Past it, lines for a reader who has stalled are dropped. The beacon goes on.
constexpr std::size_t kMaxWaitingBytes = 1 << 20;
/// BlueZ cannot send one advertisement, so each stays on the air for a few of its intervals.
constexpr Duration kOnAir = 600ms;
constexpr Duration kBatteryEvery = 30s;

QVariantMap adapterOf(const BeaconOptions& options)
{
    return {{"adapter", QString::fromStdString(options.adapter)}};
}

Result<std::uint32_t> idFrom(const std::string& text)
{
    const QByteArray machine = QSysInfo::machineUniqueId();
    if (text.empty() && machine.isEmpty()) {
        return fail("this machine has no id of its own: give one with --id");
    }
    const auto id = homing::parseBeaconId(
        !text.empty()
            ? text
            : QCryptographicHash::hash("watchdeck beacon " + machine, QCryptographicHash::Sha256)
                  .left(4)
                  .toHex()
                  .toStdString());
    if (!id || id == homing::kEveryBeacon) {
        return fail("--id must be 8 hexadecimal digits, and not FFFFFFFF");
    }
    return *id;
}

QString findBattery()
{
    const QFileInfoList supplies = QDir("/sys/class/power_supply").entryInfoList(QDir::Dirs);
    for (const QFileInfo& supply : supplies) {
        // That of a mouse has a scope.
        if (const QDir folder(supply.filePath());
            folder.exists("capacity") && !folder.exists("scope")) {
            return folder.filePath("capacity");
        }
    }
    return {};
}

/// A search beacon on this machine's adapter, with its wearer on standard input and output.
class Device {
public:
    Device(const BeaconOptions& options, std::uint32_t id);

    [[nodiscard]] Result<void> start(const BeaconOptions& options);

private:
    /// It does not jump when the machine's clock is set.
    [[nodiscard]] Time now() const { return m_start + Duration(m_clock.elapsed()); }
    void step();
    void read();
    [[nodiscard]] Result<void> obey(std::string_view line);
    [[nodiscard]] Result<void> readSentence(std::string_view line);
    [[nodiscard]] bool readBattery();
    void report(std::string& last, const QString& fault);
    void print(std::string_view event, std::string_view text = {});

    std::uint32_t m_id;
    Time m_start{Duration(QDateTime::currentMSecsSinceEpoch())};
    QElapsedTimer m_clock;
    SearchBeacon m_beacon;
    BackgroundWriter m_output{STDOUT_FILENO};
    QSocketNotifier m_input{STDIN_FILENO, QSocketNotifier::Read};
    std::string m_line;
    nmea::Decoder m_decoder;
    std::optional<Position> m_fixedPosition;
    QString m_batteryFile;
    std::string m_radioFault = "starting";
    std::string m_sendingFault;
    QTimer m_timer;
    QTimer m_batteryTimer;
    plugin::BeaconRadio m_radio;
};

Device::Device(const BeaconOptions& options, std::uint32_t id)
    : m_id(id)
    , m_beacon({.id = id,
                .interval = fromSeconds(options.intervalS),
                .hopLimit = options.hops,
                .wakes = options.listensOnly,
                .relays = options.relays,
                .deadMan =
                    options.deadManS ? std::optional(fromSeconds(*options.deadManS)) : std::nullopt,
                .warning = fromSeconds(options.warningS),
                .isTest = options.isTest,
                .listensAlways = true},
               m_start)
    , m_batteryFile(options.batteryFile.empty() ? findBattery()
                                                : QString::fromStdString(options.batteryFile))
    , m_radio(adapterOf(options),
              {.heard =
                   [this](const homing::Advert& advert, std::optional<int>) {
                       m_beacon.receive(now(), advert);
                       step();
                   },
               .healthy = [this] { report(m_radioFault, {}); },
               .down = [this](const QString& cause) { report(m_radioFault, cause); },
               .sending = [this](const QString& fault) { report(m_sendingFault, fault); }})
{
    m_clock.start();
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.callOnTimeout([this] { step(); });
    m_batteryTimer.callOnTimeout([this] { std::ignore = readBattery(); });
    QObject::connect(&m_input, &QSocketNotifier::activated, [this] { read(); });
}

Result<void> Device::start(const BeaconOptions& options)
{
    if (!options.position.empty()) {
        if (const auto set = obey("position " + options.position); !set) {
            return fail("--position: {}", set.error().message);
        }
    }
    if (!options.text.empty()) {
        if (const auto set = m_beacon.sendText(options.text); !set) {
            return fail("--text: {}", set.error().message);
        }
    }
    if (!readBattery() && !options.batteryFile.empty()) {
        return fail("--battery: {} must hold a number from 0 to 100", options.batteryFile);
    }
    print("started");
    if (!options.isSilent && !options.listensOnly && !options.deadManS) {
        m_beacon.callForHelp(now());
    }
    m_batteryTimer.start(kBatteryEvery);
    m_radio.start();
    step();
    return {};
}

void Device::step()
{
    if (m_fixedPosition) {
        m_beacon.setPosition(now(), *m_fixedPosition, std::nullopt);
    }
    m_beacon.advanceTo(now());
    for (const homing::Advert& advert : m_beacon.takeAdverts()) {
        m_radio.send(advert, kOnAir,
                     advert.beacon == m_id && std::holds_alternative<homing::Call>(advert.body));
    }
    for (const homing::BeaconNotice& notice : m_beacon.takeNotices()) {
        print(enumName(notice.kind), notice.text);
    }
    m_timer.start(std::max<Duration>(m_beacon.nextDeadline() - now(), 0ms));
}

void Device::read()
{
    std::array<char, 4096> block{};
    const auto count = ::read(STDIN_FILENO, block.data(), block.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
        return;
    }
    m_input.setEnabled(count > 0);
    const std::string_view bytes(block.data(),
                                 static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    for (const char c : bytes.empty() && !m_line.empty() ? std::string_view("\n") : bytes) {
        if (c != '\n') {
            m_line.append(m_line.size() < kMaxLineBytes ? 1 : 0, c);
        } else if (const auto done = obey(decodeTextFile(std::exchange(m_line, {}))); !done) {
            print("refused", done.error().message);
        }
    }
    step();
}

Result<void> Device::obey(std::string_view line)
{
    line = trim(line);
    // A receiver that talks is no sign of life.
    if (line.starts_with('$') || line.starts_with('!') || line.starts_with('{')) {
        return readSentence(line);
    }
    const std::string verb = toLower(line.substr(0, line.find(' ')));
    const std::string_view rest = line.substr(verb.size());
    if (verb == "position") {
        return parsePosition(rest).map([&](Position position) { m_fixedPosition = position; });
    }
    if (verb == "text") {
        m_beacon.showLife(now());
        return m_beacon.sendText(rest);
    }
    if (verb == "call" || verb == "mayday" || verb == "help") {
        m_beacon.callForHelp(now());
    } else if (verb == "cancel") {
        m_beacon.cancel(now());
    } else if (verb.empty() || verb == "alive") {
        m_beacon.showLife(now());
    } else {
        return fail("\"{}\" is not call, cancel, alive, text or position", printable(verb, 40));
    }
    return {};
}

Result<void> Device::readSentence(std::string_view line)
{
    std::vector<nmea::Report> reports;
    // gpsd begins with lines of JSON.
    auto result =
        line.starts_with('{') ? Result<void>() : m_decoder.decode(line, "", now(), reports);
    for (const nmea::Report& report : reports) {
        if (const auto* fix = std::get_if<nmea::Fix>(&report.content); fix && fix->position) {
            m_fixedPosition.reset();
            m_beacon.setPosition(now(), *fix->position, std::nullopt);
        }
    }
    return result;
}

bool Device::readBattery()
{
    QFile file(m_batteryFile);
    const auto percent = !m_batteryFile.isEmpty() && file.open(QIODevice::ReadOnly)
                             ? parseInteger(trim(file.read(16).toStdString()))
                             : std::nullopt;
    if (!percent || *percent < 0 || *percent > 100) {
        return false;
    }
    m_beacon.setBattery(static_cast<std::uint8_t>(*percent));
    return true;
}

void Device::report(std::string& last, const QString& fault)
{
    if (const std::string words = fault.toStdString(); std::exchange(last, words) != words) {
        print(words.empty() ? "radio_up" : "radio_down", words);
    }
}

void Device::print(std::string_view event, std::string_view text)
{
    std::string line;
    JsonWriter out(line);
    out.beginObject();
    out.key("kind").string("beacon");
    out.key("t").time(Time(Duration(QDateTime::currentMSecsSinceEpoch())));
    out.key("id").string(homing::formatBeaconId(m_id));
    out.key("event").string(event);
    if (!text.empty()) {
        out.key("text").string(text);
    }
    out.endObject();
    if (m_output.waitingBytes() < kMaxWaitingBytes) {
        m_output.write(line + '\n');
    }
}

} // namespace

int runBeacon(const BeaconOptions& options)
{
    const QtApplication application;
    const auto id = idFrom(options.id);
    const auto problems = plugin::AdapterWatch::check(adapterOf(options));
    Result<void> usable = id.map([](std::uint32_t) {});
    if (!problems.isEmpty()) {
        usable = fail("--adapter {}", problems.front().message.toStdString());
    }
    if (std::isnan(options.intervalS + options.warningS + options.deadManS.value_or(0))) {
        usable = fail("--interval, --dead-man and --warning must be numbers");
    }
    if (!usable) {
        printMessage(usable.error().message);
        return kExitWrongCall;
    }
    Device device(options, *id);
    if (const auto started = device.start(options); !started) {
        printMessage(started.error().message);
        return kExitWrongCall;
    }
    quitOnSignals();
    QCoreApplication::exec();
    return kExitDone;
}

} // namespace watchdeck
