#include "app/plugins/common/network.h"
#include "app/plugins/common/retry.h"

#include <QNetworkProxy>
#include <QUdpSocket>

namespace watchdeck::plugin {
namespace {

class UdpLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(UdpLink)

public:
    UdpLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_local(*Endpoint::parse(settings["listen"].toString()))
        , m_allowed(settings["allow"].toStringList())
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&m_socket, &QUdpSocket::readyRead, [this] { read(); });
    }

    void start() override
    {
        // A shared port would give each datagram to only one of its listeners, in silence.
        if (!m_socket.bind(m_local.address(), m_local.port, QUdpSocket::DontShareAddress)) {
            m_sink.setState(
                State::Down,
                tr("Cannot listen on %1: %2").arg(m_local.toString(), m_socket.errorString()));
            m_socket.abort();
            m_retry.schedule();
            return;
        }
        m_socket.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, kReceiveBufferBytes);
        m_local.port = m_socket.localPort();
        m_sink.setState(State::Listening, m_local.toString());
    }

    bool send(const QString& peer, QByteArrayView bytes) override
    {
        const auto remote = Endpoint::parse(peer);
        return remote && m_socket.writeDatagram(bytes.data(), bytes.size(), remote->address(),
                                                remote->port) == bytes.size();
    }

private:
    static constexpr int kReceiveBufferBytes = 8 << 20;
    static constexpr qint64 kDatagramCostBytes = 128;

    void read()
    {
        for (qint64 budget = kChunkBytes; budget > 0 && m_socket.hasPendingDatagrams();) {
            QHostAddress address;
            quint16 port = 0;
            const qint64 size =
                m_socket.readDatagram(m_buffer.data(), m_buffer.size(), &address, &port);
            if (size < 0) {
                return;
            }
            budget -= size + kDatagramCostBytes;
            deliver(address, port, QByteArrayView(m_buffer).first(size));
        }
    }

    void deliver(const QHostAddress& address, quint16 port, QByteArrayView datagram)
    {
        const Endpoint remote = Endpoint::of(address, port);
        if (!m_allowed.allows(address)) {
            m_sink.reportProblem(tr("Ignored %1: it is not in the allow list").arg(remote.host));
            return;
        }
        if (!std::exchange(m_heard, true)) {
            m_sink.setState(State::Connected, m_local.toString());
        }
        const QString peer = remote.toString();
        m_sink.receive(peer, datagram);
        m_sink.endMessage(peer);
    }

    LinkSink& m_sink;
    Endpoint m_local;
    AllowList m_allowed;
    bool m_heard = false;
    QByteArray m_buffer = QByteArray(65536, '\0');
    QUdpSocket m_socket;
    Retry m_retry{[this] { start(); }};
};

} // namespace

class UdpPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "udp"; }
    QString title() const override { return tr("Network (UDP)"); }
    QString description() const override
    {
        return tr("A receiver or program that sends datagrams to this computer.");
    }

    QList<Field> fields() const override
    {
        return {{"listen",
                 tr("Listen on"),
                 Field::Kind::Address,
                 "10110",
                 tr("A port alone serves this computer only; 0.0.0.0:10110 serves the network."),
                 {{hint::kRequired, true}}},
                AllowList::field()};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return Endpoint::checkListen(settings["listen"].toString()) +
               AllowList::check(settings["allow"].toStringList());
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<UdpLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "udp_plugin.moc"
