#include "app/plugins/iridium_directip/mo_server.h"

#include "app/plugins/common/gateway_base.h"
#include "core/codec/sbd/direct_ip.h"

#include <array>

#include <sys/socket.h>
#include <unistd.h>

namespace watchdeck::plugin {
namespace {

constexpr int kSweepMs = 100;
/// With every place taken, a call this old gives way: neither mute callers nor a stalled disk may
/// keep a distress message out.
constexpr qint64 kCrowdedMs = 2000;

Envelope envelopeOf(const sbd::MoMessage& message)
{
    Envelope envelope{.from = QString::fromStdString(message.imei),
                      .sentAt =
                          QDateTime::fromMSecsSinceEpoch(message.time.time_since_epoch().count()),
                      .reference = QString::number(message.cdr),
                      .counter = message.momsn};
    if (const auto& at = message.location) {
        envelope.estimate = {at->position.lat, at->position.lon, static_cast<double>(at->cepKm)};
    }
    envelope.bytes = QByteArray::fromStdString(message.payload.value_or(""));
    if (!message.succeeded()) {
        envelope.failure = QString::fromStdString(sbd::sessionStatusWords(message.sessionStatus));
        return envelope;
    }
    // Status 1 names a message that was too large to fetch.
    if (message.mtmsn != 0 && message.sessionStatus != 1) {
        envelope.delivered = message.mtmsn;
    }
    return envelope;
}

/// Whether closing the descriptor, or dying, resets the connection.
void setReset(int descriptor, bool resets)
{
    const linger option{resets ? 1 : 0, 0};
    setsockopt(descriptor, SOL_SOCKET, SO_LINGER, &option, sizeof option);
}

} // namespace

MoServer::MoServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
                   std::function<void()> changed)
    : m_sink(sink)
    , m_station(station)
    , m_confirms(settings["confirm"].toBool())
    , m_maxCalls(settings["max_connections"].toUInt())
    , m_idleMs(durationOf(settings["idle_timeout_s"]).count())
    , m_acceptor(
          settings, sink,
          {.hasRoom = [this] { return m_calls.size() < m_maxCalls; },
           .accepted = [this](int descriptor, const QString& host) { accept(descriptor, host); },
           .changed = std::move(changed)})
{
    m_sweeper.callOnTimeout([this] { sweep(); });
}

MoServer::~MoServer()
{
    for (auto& [descriptor, call] : m_calls) {
        call.notifier.reset();
        close(descriptor);
    }
}

void MoServer::accept(int descriptor, const QString& host)
{
    // An orderly close is the only sign of success that some gateways look for.
    setReset(descriptor, true);
    Call& call = m_calls[descriptor];
    call.host = host;
    call.age.start();
    call.notifier = std::make_unique<QSocketNotifier>(descriptor, QSocketNotifier::Read);
    QObject::connect(call.notifier.get(), &QSocketNotifier::activated,
                     [this, descriptor] { read(descriptor); });
    if (!m_sweeper.isActive()) {
        m_sweeper.start(kSweepMs);
    }
    read(descriptor);
}

void MoServer::read(int descriptor)
{
    Call& call = m_calls.at(descriptor);
    std::array<char, sbd::kMaxMessageBytes + 1> block{};
    const ssize_t count = recv(descriptor, block.data(), block.size(), 0);
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
        return;
    }
    call.bytes.append(block.data(), std::max<ssize_t>(count, 0));
    const auto size = sbd::messageSize(viewOf(call.bytes));
    if (!size) {
        deliverUnreadable(call, QString::fromStdString(size.error().message));
    } else if (*size && **size <= viewOf(call.bytes).size()) {
        if (const auto end = static_cast<qsizetype>(**size); end < call.bytes.size()) {
            Call rest{.host = call.host, .bytes = call.bytes.mid(end)};
            deliverUnreadable(rest, tr("it follows the connection's one message"));
            call.bytes.truncate(end);
        }
        deliver(call);
    } else if (count <= 0 && call.bytes.isEmpty()) {
        hangUp(descriptor, false);
        return;
    } else if (count <= 0) {
        deliverUnreadable(call, tr("the connection ended after %1 bytes").arg(call.bytes.size()));
    }
    call.notifier->setEnabled(call.receipt == 0);
}

void MoServer::deliver(Call& call)
{
    const auto message = sbd::decode(viewOf(call.bytes));
    if (!message) {
        deliverUnreadable(call, QString::fromStdString(message.error().message));
    } else if (const auto* fromModem = std::get_if<sbd::MoMessage>(&*message)) {
        call.isSound = true;
        call.receipt = m_station.deliver(envelopeOf(*fromModem));
    } else {
        deliverUnreadable(call, tr("it is not a message from a modem"));
    }
}

void MoServer::deliverUnreadable(Call& call, const QString& why)
{
    call.receipt =
        m_station.deliver({.bytes = call.bytes,
                           .failure = tr("What %1 sent cannot be used: %2").arg(call.host, why)});
}

void MoServer::settle(Receipt receipt, bool isStored)
{
    for (const auto& [descriptor, call] : m_calls) {
        if (call.receipt == receipt) {
            hangUp(descriptor, isStored && call.isSound);
            return;
        }
    }
}

void MoServer::hangUp(int descriptor, bool isTaken)
{
    Call call = std::move(m_calls.extract(descriptor).mapped());
    call.notifier->setEnabled(false);
    call.notifier.release()->deleteLater();
    const bool answers = m_confirms && call.receipt != 0;
    if (answers) {
        const std::string reply = sbd::encode(sbd::MoConfirmation{isTaken});
        send(descriptor, reply.data(), reply.size(), MSG_NOSIGNAL);
    }
    if (answers || isTaken || call.bytes.isEmpty()) {
        // Bytes left unread would turn the close into a reset.
        recv(descriptor, nullptr, kChunkBytes, MSG_TRUNC);
        setReset(descriptor, false);
    }
    close(descriptor);
    m_acceptor.resume();
}

void MoServer::sweep()
{
    const qint64 limit = m_calls.size() < m_maxCalls ? m_idleMs : std::min(m_idleMs, kCrowdedMs);
    for (auto next = m_calls.begin(); next != m_calls.end();) {
        auto& [descriptor, call] = *next++;
        if (!call.age.hasExpired(limit)) {
            continue;
        }
        if (call.receipt != 0) {
            m_sink.reportProblem(
                tr("A message from %1 is not confirmed, as the disk is too slow").arg(call.host));
        } else if (call.bytes.isEmpty()) {
            m_sink.reportProblem(tr("Closed the idle connection from %1").arg(call.host));
        } else {
            deliverUnreadable(call,
                              tr("the connection fell idle after %1 bytes").arg(call.bytes.size()));
        }
        hangUp(descriptor, false);
    }
    if (m_calls.empty()) {
        m_sweeper.stop();
    }
}

} // namespace watchdeck::plugin
