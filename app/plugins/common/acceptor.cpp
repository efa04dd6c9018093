#include "app/plugins/common/acceptor.h"

#include <QNetworkProxy>

#include <sys/socket.h>
#include <unistd.h>

namespace watchdeck::plugin {
namespace {

constexpr int kBacklog = 1024;
constexpr int kAcceptsPerTurn = 64;
constexpr int kPauseMs = 50;

} // namespace

Acceptor::Acceptor(const QVariantMap& settings, LinkSink& sink, Events events)
    : m_sink(sink)
    , m_events(std::move(events))
    , m_local(*Endpoint::parse(settings["listen"].toString()))
    , m_allowed(settings["allow"].toStringList())
{
    m_server.setProxy(QNetworkProxy::NoProxy);
    m_server.setListenBacklogSize(kBacklog);
    m_pause.setSingleShot(true);
    m_pause.callOnTimeout([this] { resume(); });
    QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { acceptWaiting(); });
}

void Acceptor::start()
{
    if (m_server.listen(m_local.address(), m_local.port)) {
        m_server.pauseAccepting();
        m_local.port = m_server.serverPort();
        m_notifier.setSocket(m_server.socketDescriptor());
        m_fault.clear();
        resume();
    } else {
        m_fault = tr("Cannot listen on %1: %2").arg(address(), m_server.errorString());
        m_retry.schedule();
    }
    m_events.changed();
}

void Acceptor::resume()
{
    m_notifier.setEnabled(true);
}

void Acceptor::acceptWaiting()
{
    for (int count = 0; count < kAcceptsPerTurn; ++count) {
        const bool hasRoom = m_sink.hasRoom() && m_events.hasRoom();
        sockaddr_storage storage{};
        auto* peer = reinterpret_cast<sockaddr*>(&storage);
        socklen_t size = sizeof storage;
        const int descriptor = hasRoom ? accept4(static_cast<int>(m_server.socketDescriptor()),
                                                 peer, &size, SOCK_NONBLOCK | SOCK_CLOEXEC)
                                       : -1;
        if (descriptor < 0) {
            const int error = hasRoom ? errno : 0;
            if (error != EAGAIN) {
                m_notifier.setEnabled(false);
                m_pause.start(kPauseMs);
            }
            if (error != EAGAIN && error != 0) {
                m_sink.reportProblem(
                    tr("Cannot accept a connection: %1").arg(qt_error_string(error)));
            }
            return;
        }
        const QHostAddress caller(peer);
        const QString host = Endpoint::of(caller, 0).host;
        if (m_allowed.allows(caller)) {
            m_events.accepted(descriptor, host);
            continue;
        }
        // A reset, since an orderly close would tell a gateway that its message was taken.
        const linger reset{1, 0};
        setsockopt(descriptor, SOL_SOCKET, SO_LINGER, &reset, sizeof reset);
        close(descriptor);
        m_sink.reportProblem(tr("Refused %1: it is not in the allow list (%2 refused so far)")
                                 .arg(host)
                                 .arg(++m_refused));
    }
}

} // namespace watchdeck::plugin
