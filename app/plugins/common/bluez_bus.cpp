#include "app/plugins/common/bluez_bus.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QUuid>

#include <array>
#include <optional>

namespace watchdeck::plugin {
namespace {

constexpr const char* kService = "org.bluez";
constexpr const char* kBusService = "org.freedesktop.DBus";

struct Subscription {
    const char* sender;
    const char* interface;
    const char* name;
    QStringList firstArguments;
};

std::array<Subscription, 4> subscriptions()
{
    return {{{kBusService, kBusService, "NameOwnerChanged", {kService}},
             {kService, bluez::kObjects, "InterfacesAdded", {}},
             {kService, bluez::kObjects, "InterfacesRemoved", {}},
             {kService, bluez::kProperties, "PropertiesChanged", {bluez::kDevice}}}};
}

} // namespace

/// The part of a BluezBus that lives on its side thread.
class BusConnection : public QObject {
    Q_OBJECT

public:
    BusConnection(std::shared_ptr<Mailbox> home, BluezBus::Handler heard)
        : m_home(std::move(home))
        , m_heard(std::move(heard))
    {
    }

    ~BusConnection() override { close(); }

    void call(const QDBusMessage& message, const BluezBus::Handler& answered)
    {
        if (!m_bus || !m_bus->isConnected()) {
            open();
        }
        if (!m_bus->isConnected()) {
            deliver(answered, QDBusMessage::createError(QDBusError::Disconnected, {}));
            return;
        }
        auto* pending = new QDBusPendingCallWatcher(m_bus->asyncCall(message), this);
        connect(pending, &QDBusPendingCallWatcher::finished, this, [this, pending, answered] {
            deliver(answered, pending->reply());
            pending->deleteLater();
        });
    }

private slots:
    void hear(const QDBusMessage& signal) { deliver(m_heard, signal); }

private:
    void open()
    {
        close();
        m_bus = QDBusConnection::connectToBus(QDBusConnection::SystemBus,
                                              QUuid::createUuid().toString());
        for (const Subscription& each : subscriptions()) {
            m_bus->connect(each.sender, {}, each.interface, each.name, each.firstArguments, {},
                           this, SLOT(hear(QDBusMessage)));
        }
    }

    void close()
    {
        if (m_bus) {
            bool isUnheard = true;
            for (const Subscription& each : subscriptions()) {
                isUnheard &=
                    m_bus->disconnect(each.sender, {}, each.interface, each.name,
                                      each.firstArguments, {}, this, SLOT(hear(QDBusMessage)));
            }
            if (isUnheard) {
                // Else Qt's D-Bus thread would undo this later, perhaps as we are deleted.
                disconnect(this, &QObject::destroyed, nullptr, nullptr);
            }
            QDBusConnection::disconnectFromBus(m_bus->name());
            m_bus.reset();
        }
    }

    void deliver(const BluezBus::Handler& handler, const QDBusMessage& message)
    {
        if (handler) {
            m_home->post([handler, message] { handler(message); });
        }
    }

    std::shared_ptr<Mailbox> m_home;
    BluezBus::Handler m_heard;
    std::optional<QDBusConnection> m_bus;
};

BluezBus::BluezBus(Handler heard)
    : m_connection(m_thread.start<BusConnection>(std::move(heard)))
{
}

void BluezBus::call(const QString& path, const char* interface, const char* method,
                    const QVariantList& arguments, Handler answered)
{
    auto message = QDBusMessage::createMethodCall(kService, path, interface, method);
    message.setArguments(arguments);
    // A service that was stopped on purpose stays stopped.
    message.setAutoStartService(false);
    QMetaObject::invokeMethod(m_connection,
                              [connection = m_connection, message, answered = std::move(answered)] {
                                  connection->call(message, answered);
                              });
}

} // namespace watchdeck::plugin

#include "bluez_bus.moc"
