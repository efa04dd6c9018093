#include "app/plugins/rockblock/web_sender.h"

#include "app/plugins/common/gateway_base.h"

#include <QNetworkProxy>
#include <QNetworkReply>

namespace watchdeck::plugin {
namespace {

constexpr qint64 kMaxReplyBytes = 4096;

Endpoint endpointOf(const QUrl& url)
{
    return {url.host(), static_cast<quint16>(url.port(url.scheme() == "https" ? 443 : 80))};
}

} // namespace

WebSender::WebSender(const QVariantMap& settings, GatewaySink& station,
                     std::function<void()> changed)
    : m_station(station)
    , m_url(settings["send_url"].toString())
    , m_login("username=" + QUrl::toPercentEncoding(settings["username"].toString()) +
              "&password=" + QUrl::toPercentEncoding(settings["password"].toString()))
    , m_timeout(durationOf(settings["send_timeout_s"]))
    , m_reachability(endpointOf(m_url), std::move(changed))
{
    m_network.setProxy(QNetworkProxy::NoProxy);
    m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
}

void WebSender::submit(const Parcel& parcel)
{
    QNetworkRequest request(m_url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    QNetworkReply* reply =
        m_network.post(request, m_login + "&imei=" + QUrl::toPercentEncoding(parcel.to) +
                                    "&data=" + parcel.bytes.toHex());
    reply->setReadBufferSize(kMaxReplyBytes);
    QTimer::singleShot(m_timeout, reply, &QNetworkReply::abort);
    QObject::connect(reply, &QNetworkReply::finished, &m_context, [this, reply, id = parcel.id] {
        reply->deleteLater();
        judge(*reply, id);
    });
}

void WebSender::judge(QNetworkReply& reply, qint64 id)
{
    const QList<QByteArray> fields =
        (reply.isOpen() ? reply.read(kMaxReplyBytes) : QByteArray()).trimmed().split(',');
    const qint64 number = fields.value(1).trimmed().toLongLong();
    if (fields.first() == "OK") {
        m_station.finish(id, Outcome::Taken, tr("queued as %1").arg(number));
        m_reachability.succeeded();
        return;
    }
    if (fields.first() == "FAILED") {
        const QMap<qint64, QString> lasting{{10, tr("the user name or password is wrong")},
                                            {11, tr("the IMEI is not on this account")},
                                            {12, tr("the modem has no line rental")},
                                            {13, tr("the account has no credit")},
                                            {14, tr("the data is not hexadecimal")},
                                            {15, tr("the message is too long")},
                                            {16, tr("the message is empty")}};
        m_station.finish(id, lasting.contains(number) ? Outcome::Refused : Outcome::TryAgain,
                         lasting.value(number, tr("the service failed with code %1").arg(number)));
        m_reachability.succeeded();
        return;
    }
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const QMap<QNetworkReply::NetworkError, QString> unreached{
        {QNetworkReply::ConnectionRefusedError, tr("Connection refused")},
        {QNetworkReply::HostNotFoundError, tr("Host not found")}};
    QString cause = unreached.value(reply.error(), tr("No answer"));
    if (status != 0) {
        cause = tr("The answer (HTTP %1) is neither OK nor FAILED").arg(status);
    } else if (reply.error() == QNetworkReply::SslHandshakeFailedError) {
        cause = tr("The secure connection failed; check the server's certificate");
    }
    m_reachability.failed(cause, !unreached.contains(reply.error()));
    m_station.finish(id, Outcome::TryAgain, fault());
}

} // namespace watchdeck::plugin
