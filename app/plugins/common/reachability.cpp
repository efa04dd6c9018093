#include "app/plugins/common/reachability.h"

#include <QNetworkProxy>

namespace watchdeck::plugin {
namespace {

constexpr int kFirstWaitMs = 1000;
constexpr int kLongestWaitMs = 5000;
/// Longer than the station waits between tries, so that while a message waits, it is the test.
constexpr int kWaitWhenReachedMs = 120'000;

} // namespace

Reachability::Reachability(Endpoint remote, std::function<void()> changed)
    : m_remote(std::move(remote))
    , m_changed(std::move(changed))
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout([this] { probe(); });
    QObject::connect(&m_socket, &QTcpSocket::connected, &m_timer, [this] {
        // Dialling a closed local port can connect a socket to itself.
        if (m_socket.localPort() != m_socket.peerPort() ||
            m_socket.localAddress() != m_socket.peerAddress()) {
            succeeded();
        }
        m_socket.abort();
    });
}

void Reachability::succeeded()
{
    m_timer.stop();
    m_waitMs = 0;
    m_fault.clear();
    m_changed();
}

void Reachability::failed(const QString& cause, bool wasReached)
{
    if (wasReached) {
        m_socket.abort();
        m_timer.start(kWaitWhenReachedMs);
    } else if (!m_timer.isActive() || m_timer.interval() == kWaitWhenReachedMs) {
        m_timer.start(kFirstWaitMs);
    }
    m_fault = m_remote.toString() + ": " + cause;
    m_changed();
}

void Reachability::probe()
{
    m_waitMs = std::min(m_waitMs + kFirstWaitMs, kLongestWaitMs);
    m_timer.start(m_waitMs);
    m_socket.abort();
    m_socket.connectToHost(m_remote.host, m_remote.port);
}

} // namespace watchdeck::plugin
