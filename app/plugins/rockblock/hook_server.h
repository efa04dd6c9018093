#pragma once

#include "app/plugins/common/http_server.h"

namespace watchdeck::plugin {

/// The web hook: it answers 200 to a delivery that has the secret, once that is on disk.
class HookServer : public HttpServer {
    Q_DECLARE_TR_FUNCTIONS(HookServer)

public:
    HookServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
               std::function<void()> changed);

private:
    [[nodiscard]] unsigned admit(const Head& head, LinkSink& sink);

    QByteArray m_secret;
    qint64 m_refused = 0;
};

} // namespace watchdeck::plugin
