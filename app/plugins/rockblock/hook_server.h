#pragma once

#include "app/plugins/common/acceptor.h"

#include <watchdeck/gateway.h>

#include <QElapsedTimer>

#include <microhttpd.h>

#include <map>

namespace watchdeck::plugin {

/// The web hook: it answers 200 to a delivery that has the secret, once that is on disk.
class HookServer {
    Q_DECLARE_TR_FUNCTIONS(HookServer)

public:
    HookServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
               std::function<void()> changed);
    ~HookServer();

    void start();
    [[nodiscard]] const Acceptor& acceptor() const { return m_acceptor; }
    void settle(Receipt receipt, bool isStored);

private:
    struct Request {
        QByteArray body;
        Receipt receipt = 0; ///< Not 0 while the connection is suspended for the disk.
        QElapsedTimer waited;
        unsigned status = 0; ///< The answer, once it is known.
    };

    void accept(int descriptor);
    void run();
    [[nodiscard]] MHD_Result handle(MHD_Connection* connection, const char* path,
                                    const char* method, QByteArrayView upload);
    [[nodiscard]] unsigned admit(MHD_Connection* connection, const char* path, const char* method);
    static void release(MHD_Connection* connection, Request& request, bool isStored);

    LinkSink& m_sink;
    GatewaySink& m_station;
    QByteArray m_secretDigest;
    qint64 m_refused = 0;
    MHD_Daemon* m_daemon = nullptr;
    std::map<MHD_Connection*, Request> m_requests;
    QSocketNotifier m_notifier{QSocketNotifier::Read};
    QTimer m_timer;
    Acceptor m_acceptor;
};

} // namespace watchdeck::plugin
