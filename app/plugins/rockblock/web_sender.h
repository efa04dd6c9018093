#pragma once

#include "app/plugins/common/reachability.h"

#include <watchdeck/gateway.h>

#include <QNetworkAccessManager>
#include <QUrl>

namespace watchdeck::plugin {

/// Posts messages to the send interface. Nothing of the URL but its host and port, and none of the
/// server's own words, is ever passed on, since either may hold the password.
class WebSender {
    Q_DECLARE_TR_FUNCTIONS(WebSender)

public:
    WebSender(const QVariantMap& settings, GatewaySink& station, std::function<void()> changed);

    void submit(const Parcel& parcel);
    [[nodiscard]] const QString& fault() const { return m_reachability.fault(); }

private:
    void judge(QNetworkReply& reply, qint64 id);

    GatewaySink& m_station;
    QUrl m_url;
    QByteArray m_login;
    std::chrono::milliseconds m_timeout;
    Reachability m_reachability;
    QNetworkAccessManager m_network;
    QObject m_context; ///< Destroyed first, so that an aborted request calls nothing here.
};

} // namespace watchdeck::plugin
