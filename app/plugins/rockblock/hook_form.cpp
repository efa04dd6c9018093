#include "app/plugins/rockblock/hook_form.h"

#include "app/plugins/common/gateway_base.h"
#include "core/base/text.h"
#include "core/codec/sbd/direct_ip.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUrlQuery>

namespace watchdeck::plugin {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(RockBlock)
};

QMap<QString, QString> fieldsOf(const QByteArray& body)
{
    QMap<QString, QString> fields;
    if (body.trimmed().startsWith('{')) {
        const QJsonObject object = QJsonDocument::fromJson(body).object();
        for (auto field = object.begin(); field != object.end(); ++field) {
            fields[field.key()] = field.value().toVariant().toString();
        }
        return fields;
    }
    const QUrlQuery form(QString::fromUtf8(body).replace('+', ' '));
    for (const auto& [key, value] : form.queryItems(QUrl::FullyDecoded)) {
        fields[key] = value.trimmed();
    }
    return fields;
}

} // namespace

Envelope readHookBody(const QByteArray& body)
{
    const auto fields = fieldsOf(body);
    const auto number = [&](const char* key) { return parseNumber(fields[key].toStdString()); };
    const auto data = fromHex(fields["data"].toStdString());
    if (!isImei(fields["imei"]) || !data) {
        // Only these two are kept: the other fields may hold a token.
        return {.bytes = (fields["imei"] + ' ' + fields["data"]).toUtf8(),
                .failure = data ? Words::tr("A delivery has no \"imei\" of 15 digits")
                                : Words::tr("A delivery's \"data\" is not hexadecimal")};
    }
    Envelope envelope{.from = fields["imei"], .bytes = QByteArray::fromStdString(*data)};
    if (const auto time = parseIsoTime("20" + fields["transmit_time"].toStdString())) {
        envelope.sentAt = QDateTime::fromMSecsSinceEpoch(time->time_since_epoch().count());
    }
    if (const auto momsn = number("momsn"); momsn && *momsn >= 0 && *momsn <= 65535) {
        envelope.counter = static_cast<int>(*momsn);
    }
    const auto lat = number("iridium_latitude");
    const auto lon = number("iridium_longitude");
    if (const auto radius = number("iridium_cep"); lat && lon && radius > 0) {
        envelope.estimate = {*lat, *lon, *radius};
    }
    const int status = fields["iridium_session_status"].toInt();
    if (data->empty() && !sbd::MoMessage{.sessionStatus = status}.succeeded()) {
        envelope.failure = QString::fromStdString(sbd::sessionStatusWords(status));
    }
    return envelope;
}

} // namespace watchdeck::plugin
