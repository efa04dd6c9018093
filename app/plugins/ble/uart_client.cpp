#include "app/plugins/ble/uart_client.h"

#include <QDBusConnection>

namespace watchdeck::plugin {
namespace {

using namespace std::chrono_literals;

constexpr QUuid uartUuid(uint part)
{
    return {0x6E400000 + part, 0xB5A3, 0xF393, 0xE0, 0xA9, 0xE5, 0x0E, 0x24, 0xDC, 0xCA, 0x9E};
}

constexpr QUuid kService = uartUuid(1);
constexpr QUuid kToPeer = uartUuid(2);
constexpr QUuid kFromPeer = uartUuid(3);

/// Paces a peer that takes only unacknowledged writes.
constexpr auto kPacketGap = 20ms;

} // namespace

UartClient::UartClient(std::shared_ptr<Mailbox> home, const QString& address,
                       std::chrono::milliseconds timeout, Events events)
    : m_home(std::move(home))
    , m_address(address)
    , m_events(std::move(events))
{
    m_deadline.setSingleShot(true);
    m_deadline.setInterval(timeout);
    m_deadline.callOnTimeout([this] { end(Ending::OutOfReach); });
    m_packetGap.setSingleShot(true);
    m_packetGap.callOnTimeout([this] { m_home->post(m_events.written); });
}

UartClient::~UartClient()
{
    close();
}

template <class Sender, class Signal, class Step>
void UartClient::follow(Sender* sender, Signal signal, Step step)
{
    connect(sender, signal, m_attempt, std::move(step), Qt::QueuedConnection);
}

void UartClient::open(const QString& adapterAddress)
{
    m_attempt = new QObject(this);
    // Qt's controller uses the program's shared connection, which is never made a second time.
    if (!QDBusConnection::systemBus().isConnected()) {
        end(Ending::BusLost);
        return;
    }
    makeController(QBluetoothAddress(adapterAddress));
    QLowEnergyController* controller = m_controller.get();
    follow(controller, &QLowEnergyController::connected,
           [controller] { controller->discoverServices(); });
    follow(controller, &QLowEnergyController::discoveryFinished, [this] { findService(); });
    follow(controller, &QLowEnergyController::disconnected, [this] { close(); });
    follow(controller, &QLowEnergyController::errorOccurred, [this] { close(); });
    m_deadline.start();
    controller->connectToDevice();
}

void UartClient::makeController(const QBluetoothAddress& adapter)
{
    // Qt logs a warning for each new one, so a controller that has come to rest is used again.
    if (!m_controller || m_controller->state() != QLowEnergyController::UnconnectedState ||
        m_controller->localAddress() != adapter) {
        m_controller.reset(
            QLowEnergyController::createCentral(QBluetoothDeviceInfo(m_address, {}, 0), adapter));
    }
}

void UartClient::findService()
{
    if (m_controller->state() != QLowEnergyController::DiscoveredState) {
        close();
        return;
    }
    m_service.reset(m_controller->createServiceObject(kService));
    QLowEnergyService* service = m_service.get();
    if (!service) {
        end(Ending::NoService);
        return;
    }
    follow(service, &QLowEnergyService::stateChanged, [this](auto state) {
        if (state == QLowEnergyService::RemoteServiceDiscovered) {
            subscribe();
        }
    });
    follow(service, &QLowEnergyService::descriptorWritten, [this] {
        m_deadline.stop();
        m_home->post(m_events.subscribed);
    });
    follow(service, &QLowEnergyService::characteristicWritten,
           [this] { m_home->post(m_events.written); });
    follow(service, &QLowEnergyService::errorOccurred, [this](auto error) {
        if (error == QLowEnergyService::DescriptorWriteError) {
            end(Ending::NotSubscribed);
        } else if (error == QLowEnergyService::CharacteristicWriteError) {
            end(Ending::NotWritten);
        } else {
            close();
        }
    });
    // Not queued, so that the end of the attempt cannot overtake the peer's last words.
    connect(service, &QLowEnergyService::characteristicChanged, m_attempt,
            [this](const QLowEnergyCharacteristic& source, const QByteArray& bytes) {
                if (source.uuid() == QBluetoothUuid(kFromPeer)) {
                    m_home->post(std::bind_front(m_events.received, bytes));
                }
            });
    service->discoverDetails(QLowEnergyService::SkipValueDiscovery);
}

void UartClient::subscribe()
{
    const QLowEnergyDescriptor configuration =
        m_service->characteristic(kFromPeer).clientCharacteristicConfiguration();
    if (configuration.isValid()) {
        m_service->writeDescriptor(configuration, QLowEnergyCharacteristic::CCCDEnableNotification);
    } else {
        end(Ending::NoService);
    }
}

void UartClient::write(const QByteArray& packet)
{
    if (!m_service) {
        return;
    }
    const QLowEnergyCharacteristic target = m_service->characteristic(kToPeer);
    if (!target.isValid()) {
        end(Ending::NotWritten);
    } else if (target.properties().testFlag(QLowEnergyCharacteristic::Write)) {
        m_service->writeCharacteristic(target, packet);
    } else {
        m_service->writeCharacteristic(target, packet, QLowEnergyService::WriteWithoutResponse);
        m_packetGap.start(kPacketGap);
    }
}

void UartClient::end(Ending ending)
{
    if (!m_attempt) {
        return;
    }
    // The steps that are still queued go with it.
    delete std::exchange(m_attempt, nullptr);
    m_deadline.stop();
    m_packetGap.stop();
    m_service.reset();
    m_home->post(std::bind_front(m_events.ended, ending));
    if (m_controller) {
        m_controller->disconnectFromDevice();
    }
}

} // namespace watchdeck::plugin
