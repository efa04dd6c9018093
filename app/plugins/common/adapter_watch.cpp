#include "app/plugins/common/adapter_watch.h"
#include "core/base/language.h"

#include <QDBusArgument>
#include <QDBusError>
#include <QDir>
#include <QRegularExpression>

namespace watchdeck::plugin {
namespace {

using namespace std::chrono_literals;
using Interfaces = QMap<QString, QVariantMap>;

constexpr auto kBeat = 1s;
constexpr auto kLongestAnswer = 3s;

template <class T>
T argument(const QDBusMessage& message, int index)
{
    return qdbus_cast<T>(message.arguments().value(index));
}

bool isAdapterName(const QString& name)
{
    return QRegularExpression(R"(\Ahci[0-9]+\z)").match(name).hasMatch();
}

} // namespace

AdapterWatch::AdapterWatch(const QVariantMap& settings, Events events)
    : m_events(std::move(events))
    , m_wanted(settings["adapter"].toString())
{
    m_beat.setTimerType(Qt::PreciseTimer);
    m_beat.callOnTimeout([this] { beat(); });
    m_deadline.setSingleShot(true);
    m_deadline.callOnTimeout([this] {
        dropQuestion();
        m_events.stalled(tr("The Bluetooth service (bluetoothd) does not answer"));
    });
}

Field AdapterWatch::field()
{
    return {"adapter",
            tr("Adapter"),
            Field::Kind::Choice,
            {},
            tr("Leave empty to use the first that is switched on."),
            {{hint::kExample, "hci0"}}};
}

QList<Choice> AdapterWatch::choices()
{
    // The kernel is asked, since bluetoothd could keep the screen waiting.
    QList<Choice> found;
    for (const QString& name : QDir("/sys/class/bluetooth").entryList()) {
        if (isAdapterName(name)) {
            found.append({name, {}});
        }
    }
    return found;
}

QList<SettingProblem> AdapterWatch::check(const QVariantMap& settings)
{
    const QString name = settings["adapter"].toString();
    if (!name.isEmpty() && !isAdapterName(name)) {
        return {{"adapter", tr("must be empty or an adapter's name, such as hci0")}};
    }
    return {};
}

void AdapterWatch::start()
{
    dropQuestion();
    m_beat.start(kBeat);
    beat();
}

void AdapterWatch::recall(const QString& address)
{
    m_bus.call(m_path + "/dev_" + QString(address).replace(':', '_'), bluez::kProperties, "GetAll",
               {bluez::kDevice}, [this, address](const QDBusMessage& answer) {
                   if (answer.type() == QDBusMessage::ReplyMessage) {
                       m_events.device(address, argument<QVariantMap>(answer, 0), Age::Stored);
                   }
               });
}

void AdapterWatch::beat()
{
    if (m_deadline.isActive()) {
        return;
    }
    if (m_path.isEmpty()) {
        ask("/", bluez::kObjects, "GetManagedObjects", {},
            [this](const QDBusMessage& answer) { choose(answer); });
    } else {
        examine();
    }
}

void AdapterWatch::choose(const QDBusMessage& objects)
{
    const auto all = argument<QMap<QDBusObjectPath, Interfaces>>(objects, 0);
    QString cause = m_wanted.isEmpty() ? tr("No Bluetooth adapter. Is it plugged in?")
                                       : tr("No adapter %1. Is it plugged in?").arg(m_wanted);
    for (const auto& [path, interfaces] : all.asKeyValueRange()) {
        const QString candidate = path.path().section('/', -1);
        if (!interfaces.contains(bluez::kAdapter) ||
            (!m_wanted.isEmpty() && candidate != m_wanted)) {
            continue;
        }
        const QVariantMap adapter = interfaces[bluez::kAdapter];
        if (adapter[verbatim("Powered")].toBool()) {
            m_path = path.path();
            m_address = adapter[verbatim("Address")].toString();
            break;
        }
        cause = tr("%1 is switched off").arg(candidate);
    }
    if (m_path.isEmpty()) {
        lose(cause);
        return;
    }
    for (const auto& [path, interfaces] : all.asKeyValueRange()) {
        if (const QString device = deviceAt(path.path()); !device.isEmpty()) {
            m_events.device(device, interfaces[bluez::kDevice], Age::Stored);
        }
    }
    examine();
}

void AdapterWatch::examine()
{
    ask(m_path, bluez::kProperties, "GetAll", {bluez::kAdapter},
        [this](const QDBusMessage& answer) {
            const auto adapter = argument<QVariantMap>(answer, 0);
            if (!adapter[verbatim("Powered")].toBool()) {
                lose(tr("%1 is switched off").arg(name()));
            } else if (!m_events.wantsScan()) {
                if (m_hasScan) {
                    stopScan();
                }
                m_events.healthy();
            } else if (!m_hasScan) {
                startScan();
            } else if (!adapter[verbatim("Discovering")].toBool()) {
                lose(tr("The scan on %1 was stopped").arg(name()));
            } else {
                confirmScan();
            }
        });
}

void AdapterWatch::startScan()
{
    const QVariantMap filter{{verbatim("Transport"), "le"}, {"DuplicateData", true}};
    ask(m_path, bluez::kAdapter, "SetDiscoveryFilter", {filter}, [this](const QDBusMessage&) {
        // Set before the answer, which may come too late to be heard.
        m_hasScan = true;
        ask(m_path, bluez::kAdapter, "StartDiscovery", {},
            [this](const QDBusMessage&) { examine(); });
    });
}

void AdapterWatch::confirmScan()
{
    // Discovering is also true when only another program scans, with a filter of its own. BlueZ
    // refuses a client a second session, so the refusal proves that the first one stands.
    ask(
        m_path, bluez::kAdapter, "StartDiscovery", {},
        [this](const QDBusMessage& answer) {
            if (answer.type() == QDBusMessage::ErrorMessage) {
                m_events.healthy();
            } else {
                lose(tr("The scan on %1 was stopped").arg(name()));
            }
        },
        "org.bluez.Error.InProgress");
}

void AdapterWatch::stopScan()
{
    m_hasScan = false;
    m_bus.call(m_path, bluez::kAdapter, "StopDiscovery");
}

void AdapterWatch::hear(const QDBusMessage& signal)
{
    if (m_path.isEmpty()) {
        return;
    }
    if (signal.member() == "NameOwnerChanged") {
        lose(tr("The Bluetooth service (bluetoothd) has stopped"));
    } else if (signal.member() == "PropertiesChanged") {
        if (const QString device = deviceAt(signal.path()); !device.isEmpty()) {
            m_events.device(device, argument<QVariantMap>(signal, 1), Age::Fresh);
        }
    } else if (signal.member() == "InterfacesAdded") {
        const QString device = deviceAt(argument<QDBusObjectPath>(signal, 0).path());
        const auto added = argument<Interfaces>(signal, 1);
        if (!device.isEmpty() && added.contains(bluez::kDevice)) {
            const QVariantMap properties = added[bluez::kDevice];
            m_events.device(device, properties,
                            properties.contains("RSSI") ? Age::Fresh : Age::Stored);
        }
    } else {
        const QString path = argument<QDBusObjectPath>(signal, 0).path();
        const QString device = deviceAt(path);
        const auto removed = argument<QStringList>(signal, 1);
        if (path == m_path && removed.contains(bluez::kAdapter)) {
            lose(tr("%1 was unplugged").arg(name()));
        } else if (!device.isEmpty() && removed.contains(bluez::kDevice) &&
                   m_events.deviceRemoved) {
            m_events.deviceRemoved(device);
        }
    }
}

void AdapterWatch::lose(const QString& cause)
{
    dropQuestion();
    if (m_hasScan) {
        stopScan();
    }
    m_path.clear();
    m_events.lost(cause);
}

void AdapterWatch::ask(const QString& path, const char* interface, const char* method,
                       const QVariantList& arguments, BluezBus::Handler answered,
                       const char* expected)
{
    m_deadline.start(kLongestAnswer);
    m_bus.call(path, interface, method, arguments,
               [this, question = m_question, answered = std::move(answered),
                expected](const QDBusMessage& answer) {
                   if (question != m_question) {
                       return;
                   }
                   dropQuestion();
                   if (answer.type() == QDBusMessage::ReplyMessage ||
                       answer.errorName() == expected) {
                       answered(answer);
                   } else {
                       lose(explain(answer));
                   }
               });
}

void AdapterWatch::dropQuestion()
{
    ++m_question;
    m_deadline.stop();
}

QString AdapterWatch::explain(const QDBusMessage& error) const
{
    const QDBusError::ErrorType type = QDBusError(error).type();
    if (type == QDBusError::Disconnected) {
        return tr("The system bus (D-Bus) cannot be reached");
    }
    if (type == QDBusError::ServiceUnknown ||
        error.errorName() == "org.freedesktop.DBus.Error.NameHasNoOwner") {
        return tr("The Bluetooth service (bluetoothd) is not running");
    }
    if (type == QDBusError::AccessDenied) {
        return tr("This login may not use Bluetooth. Is it in the bluetooth group?");
    }
    return tr("%1 failed: %2 (%3)")
        .arg(m_path.isEmpty() ? tr("Bluetooth") : name(), error.errorMessage(), error.errorName());
}

QString AdapterWatch::deviceAt(const QString& path) const
{
    constexpr qsizetype kAddressLength = 17;
    const QString prefix = m_path + "/dev_";
    if (!path.startsWith(prefix) || path.size() != prefix.size() + kAddressLength) {
        return {};
    }
    return path.right(kAddressLength).replace('_', ':').toUpper();
}

} // namespace watchdeck::plugin
