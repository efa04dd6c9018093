#pragma once

#include "app/plugins/ble/uart_client.h"
#include "app/plugins/common/adapter_watch.h"

#include <QDeadlineTimer>

namespace watchdeck::plugin {

/// A byte stream to one peripheral. A person may be wearing it, so its absence is Listening, and
/// Down is kept for faults of the equipment.
class UartLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(UartLink)

public:
    /// Reads `address`, `adapter` and `connect_timeout_s`.
    UartLink(const QVariantMap& settings, LinkSink& sink);

    void start() override { m_watch.start(); }
    bool send(const QString& peer, QByteArrayView bytes) override;

private:
    enum class Phase { Idle, Connecting, Subscribed, Closing };

    void adapterHealthy();
    void adapterFailed(const QString& cause);
    void adapterLost(const QString& cause);
    void notePeer(const QString& address, bool isKnown);
    void subscribed();
    void written();
    void ended(UartClient::Ending ending);
    void writeNext();
    void showState();

    LinkSink& m_sink;
    QString m_address;
    Phase m_phase = Phase::Idle;
    bool m_isAdapterHealthy = false;
    bool m_isPeerKnown = false; ///< To BlueZ, which cannot connect to it otherwise.
    int m_timesWithoutService = 0;
    QString m_fault; ///< What the last attempt found, if it makes the link Down.
    QDeadlineTimer m_rest;
    QByteArray m_unsent; ///< Begins with the packet that is on its way.
    qsizetype m_onItsWay = 0;
    AdapterWatch m_watch;
    SideThread m_thread;
    UartClient* m_client;
};

} // namespace watchdeck::plugin
