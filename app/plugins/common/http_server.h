#pragma once

#include "app/plugins/common/acceptor.h"

#include <watchdeck/gateway.h>

#include <QElapsedTimer>

#include <microhttpd.h>

#include <map>

namespace watchdeck::plugin {

/// Takes POSTs of up to 16 KiB, and holds back the answer to each until it is on disk. Or it
/// answers GETs.
class HttpServer {
    Q_DECLARE_TR_FUNCTIONS(HttpServer)

public:
    struct Head {
        QByteArray path;
        QByteArray querySecret; ///< The parameter `secret`.
        QByteArray authorization;
        QByteArray contentType;
    };

    struct Answer {
        unsigned status = 0;
        QByteArray body;     ///< If it is empty, the status is sent in words.
        Receipt receipt = 0; ///< The answer waits for it, and is 503 unless it is stored in time.
        const char* contentType = "application/json";
    };

    struct Events {
        /// The status with which a request is refused, or 0.
        std::function<unsigned(const Head&)> admit;
        std::function<Answer(const Head&, const QByteArray& body)> posted;
        std::function<void()> changed;
        /// In place of `posted`: it is GET and HEAD that are taken.
        std::function<Answer(const Head&)> fetched;
    };

    /// Reads `listen` and `allow`.
    HttpServer(const QVariantMap& settings, LinkSink& sink, Events events);
    ~HttpServer();

    void start();
    [[nodiscard]] const Acceptor& acceptor() const { return m_acceptor; }
    void settle(Receipt receipt, bool isStored);

    /// In a time that tells nothing of the secret.
    [[nodiscard]] static bool isSecret(const QByteArray& shown, const QByteArray& secret);

private:
    struct Request {
        Head head;
        QByteArray body;
        QElapsedTimer waited;
        Answer answer; ///< Its receipt is not 0 while the connection is suspended for the disk.
    };

    void accept(int descriptor);
    void run();
    [[nodiscard]] MHD_Result handle(MHD_Connection* connection, const char* path,
                                    const char* method, QByteArrayView upload);
    static void release(MHD_Connection* connection, Request& request, bool isStored);

    LinkSink& m_sink;
    Events m_events;
    MHD_Daemon* m_daemon = nullptr;
    std::map<MHD_Connection*, Request> m_requests;
    QSocketNotifier m_notifier{QSocketNotifier::Read};
    QTimer m_timer;
    Acceptor m_acceptor;
};

} // namespace watchdeck::plugin
