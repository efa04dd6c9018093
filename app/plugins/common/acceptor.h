#pragma once

#include "app/plugins/common/network.h"
#include "app/plugins/common/retry.h"

#include <QSocketNotifier>
#include <QTcpServer>

#include <functional>

namespace watchdeck::plugin {

/// A gateway's listener. It gives out bare descriptors, since QTcpSocket closes as soon as the
/// peer has finished sending, and it leaves callers in the system's queue while there is no room.
class Acceptor {
    Q_DECLARE_TR_FUNCTIONS(Acceptor)

public:
    struct Events {
        std::function<bool()> hasRoom;
        /// The descriptor does not block, and is the receiver's to close.
        std::function<void(int descriptor, const QString& host)> accepted;
        std::function<void()> changed;
    };

    /// Reads `listen` and `allow`.
    Acceptor(const QVariantMap& settings, LinkSink& sink, Events events);

    void start();
    /// There may be room again.
    void resume();
    /// Why it is not listening; empty if it is.
    [[nodiscard]] const QString& fault() const { return m_fault; }
    [[nodiscard]] QString address() const { return m_local.toString(); }

private:
    void acceptWaiting();

    LinkSink& m_sink;
    Events m_events;
    Endpoint m_local;
    AllowList m_allowed;
    QString m_fault;
    qint64 m_refused = 0;
    QTcpServer m_server;
    QSocketNotifier m_notifier{QSocketNotifier::Read};
    QTimer m_pause;
    Retry m_retry{[this] { start(); }};
};

} // namespace watchdeck::plugin
