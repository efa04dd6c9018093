#include "app/station/notify_sender.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

namespace watchdeck {

namespace {

/// In words of our own, since Qt's would give the address away.
std::string failureOf(const QNetworkReply& reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status != 0) {
        return status / 100 == 2 ? "" : say("it answered HTTP {}", status);
    }
    const std::map<QNetworkReply::NetworkError, std::string> causes{
        {QNetworkReply::ConnectionRefusedError, say("the connection was refused")},
        {QNetworkReply::HostNotFoundError, say("its host was not found")},
        {QNetworkReply::SslHandshakeFailedError, say("the secure connection failed")}};
    return causes.contains(reply.error()) ? causes.at(reply.error()) : say("it did not answer");
}

} // namespace

NotifySender::NotifySender(QString station, QString webHook, Hooks hooks, QObject* parent)
    : QObject(parent)
    , m_station(std::move(station))
    , m_webHook(std::move(webHook))
    , m_hooks(std::move(hooks))
{
}

void NotifySender::setLinks(const QList<LinkConfig>& links)
{
    m_modems.clear();
    for (const LinkConfig& link : links) {
        if (link.enabled && link.type == "sms") {
            m_modems.push_back(link.name.toStdString());
        }
    }
}

void NotifySender::send(const Notification& notification)
{
    ReportNotification report{notification.id, notification.attempt};
    if (notification.channel == Notification::Channel::WebHook) {
        post(notification);
    } else if (m_modems.empty()) {
        report.failure = say("no link of type sms is switched on");
        m_hooks.report(report);
    } else {
        std::erase_if(m_texts, [&](const auto& entry) { return entry.second.id == report.id; });
        m_texts[--m_lastText] = report;
        const std::string where = notification.position
                                      ? fmt::format(" at {:.4f},{:.4f}", notification.position->lat,
                                                    notification.position->lon)
                                      : "";
        m_hooks.sendText({.id = m_lastText,
                          .to = notification.to,
                          .hex = toHex(fmt::format("{}{}. {}", notification.text, where,
                                                   m_station.toStdString())),
                          .bearers = m_modems});
    }
}

void NotifySender::finish(const ReportDelivery& delivery)
{
    if (auto entry = m_texts.extract(delivery.id)) {
        if (delivery.stage != Stage::Taken) {
            entry.mapped().failure =
                delivery.detail.empty() ? say("the modem is not ready") : delivery.detail;
        }
        m_hooks.report(entry.mapped());
    }
}

void NotifySender::post(const Notification& notification)
{
    if (m_network == nullptr) {
        m_network = new QNetworkAccessManager(this);
        m_network->setProxy(QNetworkProxy::NoProxy);
        m_network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    }
    std::string body;
    JsonWriter out(body);
    FieldWriter field(out);
    out.beginObject();
    field("station", m_station.toStdString());
    field("notification", notification.id);
    field("attempt", notification.attempt);
    field("alerts", notification.alerts);
    field("priority", notification.priority);
    field.flat(notification.position);
    field("text", notification.text);
    out.endObject();
    QNetworkRequest request{QUrl(m_webHook)};
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    QNetworkReply* reply = m_network->post(request, QByteArray::fromStdString(body));
    connect(reply, &QNetworkReply::readyRead, reply, [reply] { reply->readAll(); });
    QTimer::singleShot(kTimeout, reply, &QNetworkReply::abort);
    connect(reply, &QNetworkReply::finished, this,
            [this, reply, id = notification.id, attempt = notification.attempt] {
                reply->deleteLater();
                m_hooks.report({id, attempt, failureOf(*reply)});
            });
}

} // namespace watchdeck
