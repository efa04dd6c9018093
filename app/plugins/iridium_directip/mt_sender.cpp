#include "app/plugins/iridium_directip/mt_sender.h"

#include "app/plugins/common/gateway_base.h"
#include "core/codec/sbd/direct_ip.h"

#include <QNetworkProxy>

namespace watchdeck::plugin {
namespace {

constexpr int kQueueFull = -5;
constexpr int kNoResources = -6;

} // namespace

struct MtSender::Call : QTcpSocket {
    Parcel parcel;
    QByteArray reply;
    bool wasReached = false;
    QTimer timeout; ///< Also the context of the call's connections.
};

MtSender::MtSender(const QVariantMap& settings, GatewaySink& station, std::function<void()> changed)
    : m_station(station)
    , m_remote(Endpoint::parse(settings["gateway"].toString()).value_or(Endpoint{}))
    , m_timeout(durationOf(settings["send_timeout_s"]))
    , m_reachability(m_remote, std::move(changed))
{
}

void MtSender::submit(const Parcel& parcel)
{
    auto* call = new Call;
    call->setParent(&m_calls);
    call->parcel = parcel;
    call->setProxy(QNetworkProxy::NoProxy);
    call->setReadBufferSize(sbd::kMaxMessageBytes);
    QObject::connect(call, &QTcpSocket::connected, &call->timeout, [call] {
        call->wasReached = true;
        call->write(QByteArray::fromStdString(sbd::encode(sbd::MtMessage{
            static_cast<std::uint32_t>(call->parcel.shortNumber), call->parcel.to.toStdString(),
            sbd::kAssignMtmsn, call->parcel.bytes.toStdString()})));
    });
    QObject::connect(call, &QTcpSocket::readyRead, &call->timeout, [this, call] { read(*call); });
    QObject::connect(call, &QTcpSocket::errorOccurred, &call->timeout, [this, call] {
        fail(*call,
             call->wasReached ? tr("The gateway hung up without confirming") : call->errorString());
    });
    call->timeout.callOnTimeout([this, call] { fail(*call, tr("No answer")); });
    call->timeout.start(m_timeout);
    call->connectToHost(m_remote.host, m_remote.port);
}

void MtSender::read(Call& call)
{
    call.reply += call.readAll();
    const auto size = sbd::messageSize(viewOf(call.reply));
    if (size && (!*size || **size > viewOf(call.reply).size())) {
        return;
    }
    const auto message =
        sbd::decode(viewOf(call.reply).substr(0, size ? **size : sbd::kPreambleBytes));
    const auto* confirmation = message ? std::get_if<sbd::MtConfirmation>(&*message) : nullptr;
    if (!confirmation || std::cmp_not_equal(confirmation->clientId, call.parcel.shortNumber)) {
        fail(call, tr("The gateway's answer is no confirmation of the message"));
        return;
    }
    const int status = confirmation->status;
    const Outcome failure =
        status == kQueueFull || status == kNoResources ? Outcome::TryAgain : Outcome::Refused;
    end(call, status >= 0 ? Outcome::Taken : failure,
        QString::fromStdString(sbd::mtStatusWords(status)));
    m_reachability.succeeded();
}

void MtSender::fail(Call& call, const QString& cause)
{
    m_reachability.failed(cause, call.wasReached);
    end(call, Outcome::TryAgain, fault());
}

void MtSender::end(Call& call, Outcome outcome, const QString& detail)
{
    call.timeout.stop();
    QObject::disconnect(&call, nullptr, &call.timeout, nullptr);
    call.deleteLater();
    m_station.finish(call.parcel.id, outcome, detail);
}

} // namespace watchdeck::plugin
