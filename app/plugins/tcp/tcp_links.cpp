#include "app/plugins/tcp/tcp_links.h"

#include "app/plugins/common/network.h"
#include "app/plugins/common/retry.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

#include <netinet/in.h>
#include <netinet/tcp.h>

#include <map>

namespace watchdeck::plugin {
namespace {

int milliseconds(const QVariant& seconds)
{
    return qRound(seconds.toDouble() * 1000);
}

/// The system's own keep-alive takes two hours to notice a pulled cable; this takes 30 s.
void keepAlive(QTcpSocket& socket)
{
    socket.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    for (const auto& [option, value] :
         {std::pair{TCP_KEEPIDLE, 15}, {TCP_KEEPINTVL, 5}, {TCP_KEEPCNT, 3}}) {
        setsockopt(static_cast<int>(socket.socketDescriptor()), IPPROTO_TCP, option, &value,
                   sizeof value);
    }
}

bool write(QTcpSocket& socket, QByteArrayView bytes)
{
    return socket.state() == QAbstractSocket::ConnectedState &&
           socket.bytesToWrite() + bytes.size() <= kMaxUnsentBytes &&
           socket.write(bytes.data(), bytes.size()) == bytes.size();
}

class TcpClient : public Link {
    Q_DECLARE_TR_FUNCTIONS(TcpClient)

public:
    TcpClient(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_remote(*Endpoint::parse(settings["connect"].toString()))
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        m_socket.setReadBufferSize(kChunkBytes);
        m_timeout.setSingleShot(true);
        m_timeout.setInterval(milliseconds(settings["connect_timeout_s"]));
        m_timeout.callOnTimeout([this] { fail(tr("No answer")); });
        QObject::connect(&m_socket, &QTcpSocket::connected, &m_context, [this] { connected(); });
        QObject::connect(&m_socket, &QTcpSocket::readyRead, &m_context, [this] { read(); });
        // Queued, as the socket is still at work on its own state when it reports an error.
        QObject::connect(
            &m_socket, &QTcpSocket::errorOccurred, &m_context,
            [this] { fail(m_socket.errorString()); }, Qt::QueuedConnection);
    }

    void start() override
    {
        m_socket.abort();
        m_timeout.start();
        m_socket.connectToHost(m_remote.host, m_remote.port);
    }

    bool send(const QString& /*peer*/, QByteArrayView bytes) override
    {
        return write(m_socket, bytes);
    }

private:
    void connected()
    {
        // Dialling a closed local port can connect a socket to itself, which then holds the port.
        if (m_socket.localPort() == m_socket.peerPort() &&
            m_socket.localAddress() == m_socket.peerAddress()) {
            m_retry.schedule();
            return;
        }
        m_timeout.stop();
        keepAlive(m_socket);
        m_sink.setState(State::Connected, m_remote.toString());
    }

    void read()
    {
        // Only data resets the back-off: a server that accepts and hangs up has not recovered.
        if (m_socket.bytesAvailable() > 0) {
            m_retry.succeeded();
            m_sink.receive({}, m_socket.readAll());
        }
    }

    void fail(const QString& cause)
    {
        read();
        m_sink.endStream({});
        m_sink.setState(State::Down, m_remote.toString() + ": " + cause);
        m_timeout.stop();
        m_socket.abort();
        m_retry.schedule();
    }

    LinkSink& m_sink;
    Endpoint m_remote;
    QTcpSocket m_socket;
    QTimer m_timeout;
    Retry m_retry{[this] { start(); }};
    QObject m_context; ///< Destroyed first, so that a closing socket calls nothing here.
};

class TcpServer : public Link {
    Q_DECLARE_TR_FUNCTIONS(TcpServer)

public:
    TcpServer(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_local(*Endpoint::parse(settings["listen"].toString()))
        , m_allowed(settings["allow"].toStringList())
        , m_maxPeers(settings["max_connections"].toUInt())
        , m_idleMs(milliseconds(settings["idle_timeout_s"]))
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_context, [this] {
            while (QTcpSocket* socket = m_server.nextPendingConnection()) {
                accept(socket);
            }
        });
        QObject::connect(&m_server, &QTcpServer::acceptError, &m_context, [this] {
            m_sink.reportProblem(tr("Cannot accept a connection: %1").arg(m_server.errorString()));
            m_retry.schedule();
        });
    }

    void start() override
    {
        if (m_server.isListening()) {
            m_server.resumeAccepting();
        } else if (m_server.listen(m_local.address(), m_local.port)) {
            m_local.port = m_server.serverPort();
            m_retry.succeeded();
            reportState();
        } else {
            m_sink.setState(
                State::Down,
                tr("Cannot listen on %1: %2").arg(m_local.toString(), m_server.errorString()));
            m_retry.schedule();
        }
    }

    /// An empty `peer` sends to all.
    bool send(const QString& peer, QByteArrayView bytes) override
    {
        bool sent = false;
        for (const auto& [socket, known] : m_peers) {
            if (peer.isEmpty() || peer == known.name) {
                sent = write(*socket, bytes) || sent;
            }
        }
        return sent;
    }

private:
    struct Peer {
        QString name;
        QTimer* idle = nullptr;
        bool hasSpoken = false;
    };

    void accept(QTcpSocket* socket)
    {
        const Endpoint remote = Endpoint::of(socket->peerAddress(), socket->peerPort());
        if (!m_allowed.allows(socket->peerAddress())) {
            refuse(socket, tr("Refused %1: it is not in the allow list").arg(remote.host));
            return;
        }
        if (m_peers.size() >= m_maxPeers && !dropMutePeer()) {
            refuse(socket, tr("Refused %1: the limit of %2 connections is reached")
                               .arg(remote.host)
                               .arg(m_maxPeers));
            return;
        }
        socket->setReadBufferSize(kChunkBytes);
        keepAlive(*socket);
        auto* idle = new QTimer(socket);
        m_peers[socket] = {remote.toString(), idle};
        idle->callOnTimeout(&m_context, [this, socket, remote] {
            m_sink.reportProblem(tr("Closed the idle connection from %1").arg(remote.host));
            drop(socket);
        });
        if (m_idleMs > 0) {
            idle->start(m_idleMs);
        }
        QObject::connect(socket, &QTcpSocket::readyRead, &m_context,
                         [this, socket] { read(socket); });
        QObject::connect(socket, &QTcpSocket::disconnected, &m_context,
                         [this, socket] { drop(socket); });
        reportState();
    }

    void refuse(QTcpSocket* socket, const QString& why)
    {
        m_sink.reportProblem(why);
        socket->abort();
        socket->deleteLater();
    }

    /// Connections that never said anything must not keep a real receiver out.
    bool dropMutePeer()
    {
        const auto mute = std::ranges::find_if(m_peers, [](const auto& entry) {
            char byte = 0;
            const auto descriptor = static_cast<int>(entry.first->socketDescriptor());
            return !entry.second.hasSpoken &&
                   recv(descriptor, &byte, 1, MSG_PEEK | MSG_DONTWAIT) <= 0;
        });
        if (mute == m_peers.end()) {
            return false;
        }
        m_sink.reportProblem(
            tr("Closed %1, which had sent nothing, to make room").arg(mute->second.name));
        drop(mute->first);
        return true;
    }

    void read(QTcpSocket* socket)
    {
        if (socket->bytesAvailable() > 0) {
            Peer& peer = m_peers.at(socket);
            peer.hasSpoken = true;
            m_sink.receive(peer.name, socket->readAll());
            if (m_idleMs > 0) {
                peer.idle->start();
            }
        }
    }

    void drop(QTcpSocket* socket)
    {
        read(socket);
        const Peer peer = m_peers.extract(socket).mapped();
        m_sink.endStream(peer.name);
        peer.idle->stop();
        socket->disconnect(&m_context);
        socket->abort();
        socket->deleteLater();
        reportState();
    }

    void reportState()
    {
        m_sink.setState(m_peers.empty() ? State::Listening : State::Connected, m_local.toString());
    }

    LinkSink& m_sink;
    Endpoint m_local;
    AllowList m_allowed;
    std::size_t m_maxPeers;
    int m_idleMs;
    QTcpServer m_server; ///< Owns the sockets.
    std::map<QTcpSocket*, Peer> m_peers;
    Retry m_retry{[this] { start(); }};
    QObject m_context; ///< Destroyed first, so that a closing socket calls nothing here.
};

} // namespace

std::unique_ptr<Link> makeTcpClient(const QVariantMap& settings, LinkSink& sink)
{
    return std::make_unique<TcpClient>(settings, sink);
}

std::unique_ptr<Link> makeTcpServer(const QVariantMap& settings, LinkSink& sink)
{
    return std::make_unique<TcpServer>(settings, sink);
}

} // namespace watchdeck::plugin
