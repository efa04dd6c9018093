// The ports and devices of the links. None is started, opened or listened on.

#include "app/cli/doctor/checks.h"
#include "app/plugins/common/network.h"
#include "app/station/links/link_settings.h"
#include "app/station/links/plugin_registry.h"

#include <QDir>
#include <QNetworkProxy>
#include <QTcpSocket>

#include <span>

#include <netdb.h>
#include <sys/stat.h>
#include <unistd.h>

namespace watchdeck::doctor {

namespace {

using plugin::Endpoint;
using plugin::Field;

constexpr int kConnectPatienceMs = 3000;

struct Listener {
    QString owner;
    Endpoint local;
    int kind = SOCK_STREAM;

    [[nodiscard]] bool clashesWith(const Listener& other) const
    {
        const auto isAny = [](const QHostAddress& address) {
            return address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6;
        };
        const QHostAddress ours = local.address();
        const QHostAddress theirs = other.local.address();
        return kind == other.kind && local.port != 0 && local.port == other.local.port &&
               (ours == theirs || isAny(ours) || isAny(theirs));
    }
};

/// Returns errno, or 0. A TCP port that is bound in this way and not listened on keeps no station
/// from it, and a UDP port that a station has is not shared.
int tryBinding(const Listener& listener)
{
    const addrinfo hints{.ai_flags = AI_NUMERICHOST, .ai_socktype = listener.kind};
    addrinfo* local = nullptr;
    if (getaddrinfo(qPrintable(listener.local.address().toString()),
                    std::to_string(listener.local.port).c_str(), &hints, &local) != 0) {
        return EADDRNOTAVAIL;
    }
    const int probe = ::socket(local->ai_family, listener.kind | SOCK_CLOEXEC, 0);
    const int reuses = listener.kind == SOCK_STREAM ? 1 : 0;
    const bool isBound = probe >= 0 &&
                         setsockopt(probe, SOL_SOCKET, SO_REUSEADDR, &reuses, sizeof reuses) == 0 &&
                         ::bind(probe, local->ai_addr, local->ai_addrlen) == 0;
    const int error = isBound ? 0 : errno;
    ::close(probe);
    freeaddrinfo(local);
    return error;
}

void checkListener(const Check& check, const Listener& listener, std::span<const Listener> earlier,
                   Running running)
{
    const QString port =
        (listener.kind == SOCK_STREAM ? "TCP " : "UDP ") + listener.local.toString();
    const auto twin =
        std::ranges::find_if(earlier, [&](const auto& each) { return listener.clashesWith(each); });
    if (twin != earlier.end()) {
        check.failed(QString("%1 is also given to %2").arg(port, twin->owner),
                     "Give each its own port.");
        return;
    }
    const int error = tryBinding(listener);
    if (error == 0 && running == Running::Here && listener.local.port != 0) {
        check.warning(port + " is free, though a station is running",
                      "A change to the configuration takes effect at the next start.");
    } else if (error == 0) {
        check.ok(port + " is free");
    } else if (error == EADDRINUSE && running == Running::Perhaps) {
        check.skipped(port + " is in use, which is right only if a station is running here");
    } else if (error == EADDRINUSE && running == Running::Here) {
        check.ok(port + " is in use, as it should be while a station is running");
    } else {
        check.failed(QString("Cannot listen on %1: %2").arg(port, qt_error_string(error)),
                     error == EADDRINUSE
                         ? "Stop the program that has it (ss -lptun names it), or change the port."
                         : "Name an address of this computer, and a port above 1023.");
    }
}

void checkPeer(const Check& check, const Endpoint& peer, Running running)
{
    if (running != Running::No) {
        check.skipped(peer.toString() + " is not called while a station may be running: it may "
                                        "serve one caller at a time");
        return;
    }
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(peer.host, peer.port);
    if (socket.waitForConnected(kConnectPatienceMs)) {
        check.ok(peer.toString() + " answers");
    } else {
        check.failed(QString("%1 does not answer: %2").arg(peer.toString(), socket.errorString()),
                     "Check that it is switched on, and its address.");
    }
}

std::vector<Listener> listenersOf(const LinkConfig& link, const QVariantMap& settings)
{
    const auto local = Endpoint::parse(settings["listen"].toString());
    if (!local || !settings["connect"].toString().isEmpty()) {
        return {};
    }
    std::vector<Listener> found{{link.name, *local, link.type == "udp" ? SOCK_DGRAM : SOCK_STREAM}};
    if (link.type == "ecall-sip") {
        found.push_back({link.name, *local, SOCK_DGRAM});
        if (!settings["certificate"].toString().isEmpty()) {
            found.push_back(
                {link.name, {local->host, static_cast<quint16>(settings["tls_port"].toInt())}});
        }
    }
    return found;
}

void checkSerialPort(const Check& check, const QString& name)
{
    const QString path = name.startsWith('/') || name.startsWith('.') ? name : "/dev/" + name;
    const QByteArray native = QFile::encodeName(path);
    struct stat device{};
    if (::stat(native.constData(), &device) != 0) {
        check.failed(path + ": " + qt_error_string(errno), "Plug the device in, or mend its name.");
    } else if (!S_ISCHR(device.st_mode)) {
        check.failed(path + " is not a serial port", "Name one such as /dev/ttyUSB0.");
    } else if (::access(native.constData(), R_OK | W_OK) != 0) {
        check.failed(path + " is closed to this login",
                     QString("Add the login to the group %1.").arg(QFileInfo(path).group()));
    } else {
        check.ok(path + " is there, and this login may use it");
    }
}

void checkPath(const Check& check, const QString& key, const QString& path)
{
    if (key == "ledger" || key == "recordings") {
        canWriteIn(key == "ledger" ? QFileInfo(path).path() : path)
            ? check.ok(path + " can be written")
            : check.failed(path + " cannot be written", "Mend its rights, or name another.");
    } else if (::access(QFile::encodeName(path).constData(), R_OK) == 0) {
        check.ok(path + " can be read");
    } else {
        check.failed(path + ": " + qt_error_string(errno), "Mend the path or its rights.");
    }
}

/// An empty name stands for the default one.
void checkChoice(const Check& check, const Field& field, const QString& name,
                 const QList<plugin::Choice>& choices)
{
    QStringList present;
    for (const plugin::Choice& choice : choices) {
        present += choice.value;
    }
    // A sound server offers this in place of no sound card.
    present.removeIf([](const QString& each) { return each.startsWith("auto_null"); });
    present.removeAll(QString());
    if (present.isEmpty()) {
        check.failed(QString("This computer has no %1").arg(field.key),
                     "Plug it in, and see that its service runs for this login.");
    } else if (name.isEmpty() || present.contains(name)) {
        check.ok(QString("The %1 %2 is there").arg(field.key, name).simplified());
    } else {
        check.failed(QString("There is no %1 \"%2\"").arg(field.key, name),
                     "Plug it in, or choose from: " + present.join(", "));
    }
}

} // namespace

void checkPorts(Check::Tally& tally, const Config& config, Running running)
{
    std::vector<Listener> listeners;
    for (const LinkConfig& link : config.links) {
        if (!link.enabled) {
            continue;
        }
        const QVariantMap settings =
            completeSettings(*PluginRegistry::instance().find(link.type), link.settings);
        std::ranges::copy(listenersOf(link, settings), std::back_inserter(listeners));
        const char* key = link.type == "iridium-directip" ? "gateway" : "connect";
        if (const auto peer = Endpoint::parse(settings[key].toString())) {
            checkPeer({tally, "port", link.name}, *peer, running);
        }
    }
    if (const auto local = Endpoint::parse(config.metricsListen)) {
        listeners.push_back({"[metrics]", *local});
    }
    for (std::size_t index = 0; index < listeners.size(); ++index) {
        checkListener({tally, "port", listeners[index].owner}, listeners[index],
                      std::span(listeners).first(index), running);
    }
}

void checkDevices(Check::Tally& tally, const Config& config)
{
    static const QStringList kListed{"adapter", "source", "speaker", "microphone"};
    for (const LinkConfig& link : config.links) {
        if (!link.enabled) {
            continue;
        }
        const plugin::LinkPlugin& maker = *PluginRegistry::instance().find(link.type);
        const QVariantMap settings = completeSettings(maker, link.settings);
        const Check check(tally, "device", link.name);
        for (const Field& field : maker.fields()) {
            const QString value = settings[field.key].toString();
            if (field.kind == Field::Kind::Path && !value.isEmpty()) {
                checkPath(check, field.key, value);
            } else if (field.kind == Field::Kind::Choice && field.key == "port") {
                checkSerialPort(check, value);
            } else if (field.kind == Field::Kind::Choice && kListed.contains(field.key)) {
                checkChoice(check, field, value, maker.choices(field.key));
            }
        }
    }
    if (!config.beacons.folder.isEmpty()) {
        checkPath({tally, "device", "[beacons]"}, "folder", config.beacons.folder);
    }
}

} // namespace watchdeck::doctor
