#include "app/plugins/ecall_sip/sip_link.h"

#include "app/plugins/common/call_link.h"
#include "app/plugins/common/network.h"
#include "app/plugins/ecall_sip/exchange.h"

#include <QHostInfo>
#include <QNetworkInterface>
#include <QTimer>

namespace watchdeck::plugin {
namespace {

constexpr std::chrono::seconds kListenAgainEvery{2};
constexpr std::chrono::milliseconds kCheckRoomEvery{50};
/// On their way to the links' thread.
constexpr int kMostWaitingEvents = 10'000;
constexpr int kMostWaitingProblems = 100;
/// No receipt comes while the disk stalls.
constexpr std::size_t kMostReceipts = 10'000;

std::vector<std::string> hostsOf(const QHostAddress& wanted)
{
    if (wanted != QHostAddress::AnyIPv4 && wanted != QHostAddress::AnyIPv6) {
        return {wanted.toString().toStdString()};
    }
    std::vector<std::string> hosts;
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (address.protocol() == QAbstractSocket::IPv4Protocol ||
            (wanted == QHostAddress::AnyIPv6 && !address.isLinkLocal())) {
            hosts.push_back(address.toString().toStdString());
        }
    }
    return hosts;
}

/// Stands between the links' thread and that of the Loop.
class SipLink final : public CallLink, public WatchSide {
public:
    SipLink(SipSettings settings, const QVariantMap& block, LinkSink& sink)
        : CallLink(sink)
        , m_settings(std::move(settings))
        , m_local(*Endpoint::parse(block["listen"].toString()))
        , m_allowed(block["allow"].toStringList())
    {
        m_listenTimer.callOnTimeout([this] { open(); });
        m_roomTimer.setSingleShot(true);
        m_roomTimer.callOnTimeout([this] { checkRoom(); });
    }

    ~SipLink() override
    {
        if (m_exchange) {
            m_loop.call([this] { m_exchange.reset(); });
            // A link that is switched off has no next start at which to say so.
            if (m_hasHadCalls) {
                deliver({.kind = ecall::CallEvent::Kind::Reset});
            }
        }
    }

    bool send(const QString& /*peer*/, QByteArrayView bytes) override
    {
        auto order = JsonValue::parse({bytes.data(), static_cast<std::size_t>(bytes.size())})
                         .and_then(fromJson<ecall::CallOrder>);
        if (!order || !m_exchange) {
            return false;
        }
        m_hasHadCalls = true;
        m_loop.post([this, order = std::move(*order)] { m_exchange->obey(order); });
        return true;
    }

    /// A vehicle is answered even if the disk has failed: the watch has its event, and rings.
    void settle(Receipt receipt, bool /*isStored*/) override
    {
        if (auto offer = m_offers.extract(receipt)) {
            m_loop.post([this, call = std::move(offer.mapped())] { m_exchange->answer(call); });
        }
    }

private:
    /// It is called again and again, for ports that were taken and addresses that are new.
    void open() override
    {
        m_listenTimer.start(kListenAgainEvery);
        const std::vector<std::string> hosts = hostsOf(m_local.address());
        if (m_exchange) {
            m_loop.post([this, hosts] {
                post([this, bound = m_exchange->listeners().listen(hosts)] { show(bound); });
            });
            return;
        }
        Result<void> outcome = m_loop.start();
        if (outcome) {
            deliver({.kind = ecall::CallEvent::Kind::Reset});
            m_loop.call([&] {
                m_exchange = std::make_unique<Exchange>(m_settings, m_loop, *this);
                outcome = m_exchange->listeners().listen(hosts);
            });
        }
        show(outcome);
    }

    void show(const Result<void>& bound)
    {
        QString address = m_local.toString();
        if (!m_settings.certificate.empty()) {
            address += QString(", TLS %1").arg(m_settings.tlsPort);
        }
        m_sink.setState(bound ? State::Listening : State::Down,
                        bound ? address : QString::fromStdString(bound.error().message));
    }

    void post(std::function<void()> task)
    {
        QMetaObject::invokeMethod(&m_context, std::move(task), Qt::QueuedConnection);
    }

    void checkRoom()
    {
        m_isWatchBehind = !m_sink.hasRoom();
        if (m_isWatchBehind && !m_roomTimer.isActive()) {
            m_roomTimer.start(kCheckRoomEvery);
        }
    }

    void tell(ecall::CallEvent event) override
    {
        ++m_waitingEvents;
        m_hasHadCalls = true;
        post([this, event = std::move(event)] {
            --m_waitingEvents;
            const Receipt receipt = deliver(event);
            if (event.kind == ecall::CallEvent::Kind::Offered) {
                m_offers[receipt] = event.call;
            }
            if (m_offers.size() > kMostReceipts) {
                m_offers.erase(m_offers.begin());
            }
            checkRoom();
        });
    }

    void complain(std::string problem) override
    {
        if (m_waitingProblems < kMostWaitingProblems) {
            ++m_waitingProblems;
            post([this, problem = std::move(problem)] {
                --m_waitingProblems;
                m_sink.reportProblem(QString::fromStdString(problem));
            });
        }
    }

    bool hasRoom() const override
    {
        return !m_isWatchBehind && m_waitingEvents < kMostWaitingEvents;
    }

    bool allows(const std::string& host) const override
    {
        return m_allowed.allows(QHostAddress(QString::fromStdString(host)));
    }

    void resolve(std::string host, Resolved resolved) override
    {
        const auto found = [this, resolved](const QList<QHostAddress>& addresses) {
            std::vector<std::string> texts;
            for (const QHostAddress& address : addresses) {
                texts.push_back(address.toString().toStdString());
            }
            m_loop.post([resolved, texts] { resolved(texts); });
        };
        post([this, name = QString::fromStdString(host), found] {
            // Given an address, Qt would ask the name server for its name.
            if (const QHostAddress address = Endpoint{name}.address(); !address.isNull()) {
                found({address});
            } else {
                QHostInfo::lookupHost(name, &m_context,
                                      [found](const QHostInfo& info) { found(info.addresses()); });
            }
        });
    }

    SipSettings m_settings;
    Endpoint m_local;
    AllowList m_allowed;
    std::map<Receipt, std::string> m_offers;
    std::atomic<bool> m_hasHadCalls = false;
    std::atomic<bool> m_isWatchBehind = false;
    std::atomic<int> m_waitingEvents = 0;
    std::atomic<int> m_waitingProblems = 0;
    QTimer m_listenTimer;
    QTimer m_roomTimer;
    QObject m_context;
    Loop m_loop;
    std::unique_ptr<Exchange> m_exchange;
};

} // namespace

std::unique_ptr<Link> makeSipLink(SipSettings settings, const QVariantMap& block, LinkSink& sink)
{
    return std::make_unique<SipLink>(std::move(settings), block, sink);
}

} // namespace watchdeck::plugin
