#include "app/plugins/common/advertiser.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusMetaType>
#include <QDBusObjectPath>
#include <QDBusPendingCallWatcher>
#include <QDBusVariant>
#include <QUuid>

#include <algorithm>
#include <optional>

namespace watchdeck::plugin {
namespace {

constexpr const char* kPath = "/org/watchdeck/advertisement";
constexpr int kPatienceMs = 3000;
/// For a first turn.
constexpr std::chrono::steady_clock::duration kLongestWait = std::chrono::seconds(30);

} // namespace

/// What bluetoothd reads when an advertisement is registered.
class Advertised : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.bluez.LEAdvertisement1")
    Q_PROPERTY(QString Type READ type)
    Q_PROPERTY(QMap<ushort, QDBusVariant> ManufacturerData MEMBER data)
    Q_PROPERTY(uint MinInterval READ intervalMs)
    Q_PROPERTY(uint MaxInterval READ intervalMs)

public:
    using QObject::QObject;

    [[nodiscard]] static QString type() { return "broadcast"; }
    [[nodiscard]] static uint intervalMs() { return 100; }

    QMap<ushort, QDBusVariant> data;

public slots:
    void Release() {} // NOLINT(readability-identifier-naming): BlueZ's name.
};

/// The part of an Advertiser that lives on its side thread.
class AdvertConnection : public QObject {
public:
    using Done = std::function<void(const QString& fault)>;

    AdvertConnection(std::shared_ptr<Mailbox> home, quint16 company)
        : m_home(std::move(home))
        , m_company(company)
    {
        qDBusRegisterMetaType<QMap<ushort, QDBusVariant>>();
    }

    /// bluetoothd ends the advertisement of a client that has left.
    ~AdvertConnection() override { close(); }

    /// Empty data only ends the advertisement.
    void show(const QString& adapter, const QByteArray& data, const Done& done)
    {
        const auto begin = [this, adapter, data, done](const QString& /*fault*/) {
            const auto finish = [home = m_home, done](const QString& fault) {
                home->post([done, fault] { done(fault); });
            };
            if (data.isEmpty()) {
                finish({});
                return;
            }
            m_advertised->data = {{m_company, QDBusVariant(data)}};
            m_registeredOn = adapter;
            call(adapter, "RegisterAdvertisement", {QVariantMap()}, finish);
        };
        if (m_registeredOn.isEmpty()) {
            begin({});
        } else {
            call(std::exchange(m_registeredOn, {}), "UnregisterAdvertisement", {}, begin);
        }
    }

private:
    void call(const QString& adapter, const char* method, QVariantList arguments, const Done& done)
    {
        if (!m_bus || !m_bus->isConnected()) {
            close();
            m_bus = QDBusConnection::connectToBus(QDBusConnection::SystemBus,
                                                  QUuid::createUuid().toString());
            m_bus->registerObject(kPath, m_advertised,
                                  QDBusConnection::ExportAllProperties |
                                      QDBusConnection::ExportAllSlots);
        }
        if (!m_bus->isConnected()) {
            done(QObject::tr("the system bus cannot be reached"));
            return;
        }
        auto message = QDBusMessage::createMethodCall("org.bluez", adapter,
                                                      "org.bluez.LEAdvertisingManager1", method);
        arguments.prepend(QVariant::fromValue(QDBusObjectPath(kPath)));
        message.setArguments(arguments);
        message.setAutoStartService(false);
        auto* pending = new QDBusPendingCallWatcher(m_bus->asyncCall(message, kPatienceMs), this);
        connect(pending, &QDBusPendingCallWatcher::finished, this, [pending, done] {
            const QDBusError error = pending->error();
            pending->deleteLater();
            done(error.message().isEmpty() ? error.name() : error.message());
        });
    }

    void close()
    {
        if (m_bus) {
            QDBusConnection::disconnectFromBus(m_bus->name());
            m_bus.reset();
        }
    }

    std::shared_ptr<Mailbox> m_home;
    quint16 m_company;
    Advertised* m_advertised = new Advertised(this);
    QString m_registeredOn;
    std::optional<QDBusConnection> m_bus;
};

Advertiser::Advertiser(quint16 company, std::function<void(const QString&)> report)
    : m_report(std::move(report))
    , m_connection(m_thread.start<AdvertConnection>(company))
{
    m_turn.setInterval(kTurn);
    m_turn.setTimerType(Qt::PreciseTimer);
    m_turn.callOnTimeout([this] { turn(); });
}

void Advertiser::setAdapter(const QString& path)
{
    if (std::exchange(m_adapter, path) != path) {
        m_shown.clear();
    }
}

void Advertiser::put(quint64 slot, const QByteArray& data, std::chrono::milliseconds hold,
                     bool leads)
{
    const Entry entry{slot, data, Clock::now() + hold, leads};
    if (const auto found = std::ranges::find(m_rota, slot, &Entry::slot); found != m_rota.end()) {
        *found = entry;
    } else {
        if (m_rota.size() >= kMaxWaiting) {
            m_rota.erase(std::ranges::min_element(m_rota, {}, &Entry::leads));
        }
        m_rota.push_back(entry);
    }
    if (!m_turn.isActive()) {
        m_turn.start();
        turn();
    }
}

void Advertiser::turn()
{
    if (m_isAsking) {
        return;
    }
    const Clock::time_point now = Clock::now();
    std::erase_if(m_rota, [&](const Entry& entry) {
        return now >= entry.until + (entry.hadTurn ? Clock::duration() : kLongestWait);
    });
    if (m_rota.empty() || m_adapter.isEmpty()) {
        show({});
        if (m_rota.empty()) {
            m_turn.stop();
        }
        return;
    }
    auto next = std::ranges::find(m_rota, !m_hasLed, &Entry::leads);
    next = next == m_rota.end() ? m_rota.begin() : next;
    Entry entry = *next;
    m_rota.erase(next);
    entry.hadTurn = true;
    m_hasLed = entry.leads;
    m_rota.push_back(entry);
    show(entry.data);
}

void Advertiser::show(const QByteArray& data)
{
    if (std::exchange(m_shown, data) == data) {
        return;
    }
    m_isAsking = true;
    const AdvertConnection::Done done = [this](const QString& fault) { finish(fault); };
    QMetaObject::invokeMethod(m_connection, [connection = m_connection, adapter = m_adapter, data,
                                             done] { connection->show(adapter, data, done); });
}

void Advertiser::finish(const QString& fault)
{
    m_isAsking = false;
    if (m_shown.isEmpty()) {
        return;
    }
    if (!fault.isEmpty()) {
        m_shown.clear();
    }
    if (std::exchange(m_fault, fault) != fault) {
        m_report(fault.isEmpty()
                     ? fault
                     : tr("%1 cannot advertise: %2").arg(m_adapter.section('/', -1), fault));
    }
}

} // namespace watchdeck::plugin

#include "advertiser.moc"
