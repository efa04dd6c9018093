#pragma once

#include "app/plugins/common/side_thread.h"

#include <QLowEnergyController>
#include <QTimer>

#include <chrono>

namespace watchdeck::plugin {

/// Connects to the Nordic UART service of one peripheral. It lives on a side thread, because
/// Qt's controller waits up to 25 s for each of many answers from bluetoothd.
class UartClient : public QObject {
public:
    enum class Ending { OutOfReach, NoService, NotSubscribed, NotWritten, BusLost };

    /// Called on the mailbox's thread. Each open() is followed by exactly one `ended`.
    struct Events {
        std::function<void()> subscribed;
        std::function<void(const QByteArray&)> received;
        std::function<void()> written;
        std::function<void(Ending)> ended;
    };

    UartClient(std::shared_ptr<Mailbox> home, const QString& address,
               std::chrono::milliseconds timeout, Events events);
    ~UartClient() override;

    void open(const QString& adapterAddress);
    /// One packet, and the next only after `written`.
    void write(const QByteArray& packet);
    void close() { end(Ending::OutOfReach); }

private:
    void makeController(const QBluetoothAddress& adapter);
    void findService();
    void subscribe();
    void end(Ending ending);
    /// Runs a step after Qt's signal has returned, unless the attempt has ended by then.
    template <class Sender, class Signal, class Step>
    void follow(Sender* sender, Signal signal, Step step);

    std::shared_ptr<Mailbox> m_home;
    QBluetoothAddress m_address;
    Events m_events;
    QTimer m_deadline{this};
    QTimer m_packetGap{this};
    std::unique_ptr<QLowEnergyController> m_controller;
    std::unique_ptr<QLowEnergyService> m_service;
    QObject* m_attempt = nullptr; ///< The context of an attempt's connections; null between them.
};

} // namespace watchdeck::plugin
