#pragma once

#include "app/plugins/common/acceptor.h"

#include <watchdeck/gateway.h>

#include <QElapsedTimer>

#include <map>

namespace watchdeck::plugin {

/// Takes one message a connection from the gateway, and holds the connection until it is on disk.
class MoServer {
    Q_DECLARE_TR_FUNCTIONS(MoServer)

public:
    MoServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
             std::function<void()> changed);
    ~MoServer();

    void start() { m_acceptor.start(); }
    [[nodiscard]] const Acceptor& acceptor() const { return m_acceptor; }
    void settle(Receipt receipt, bool isStored);

private:
    struct Call {
        QString host;
        std::unique_ptr<QSocketNotifier> notifier;
        QElapsedTimer age;
        QByteArray bytes;
        Receipt receipt = 0; ///< Not 0 once it waits for the disk.
        bool isSound = false;
    };

    void accept(int descriptor, const QString& host);
    void read(int descriptor);
    void deliver(Call& call);
    void deliverUnreadable(Call& call, const QString& why);
    void hangUp(int descriptor, bool isTaken);
    void sweep();

    LinkSink& m_sink;
    GatewaySink& m_station;
    bool m_confirms;
    std::size_t m_maxCalls;
    qint64 m_idleMs;
    std::map<int, Call> m_calls;
    QTimer m_sweeper;
    Acceptor m_acceptor;
};

} // namespace watchdeck::plugin
