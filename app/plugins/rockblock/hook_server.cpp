#include "app/plugins/rockblock/hook_server.h"

#include "app/plugins/rockblock/hook_form.h"

namespace watchdeck::plugin {
namespace {

HttpServer::Answer deliver(const QByteArray& body, GatewaySink& station)
{
    const Envelope envelope = readHookBody(body);
    const Receipt receipt = station.deliver(envelope);
    if (envelope.from.isEmpty()) {
        return {MHD_HTTP_BAD_REQUEST};
    }
    return {.status = MHD_HTTP_OK, .receipt = receipt};
}

} // namespace

HookServer::HookServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
                       std::function<void()> changed)
    : HttpServer(settings, sink,
                 {.admit = [this, &sink](const Head& head) { return admit(head, sink); },
                  .posted = [&station](const Head&,
                                       const QByteArray& body) { return deliver(body, station); },
                  .changed = std::move(changed)})
    , m_secret(settings["secret"].toString().toUtf8())
{
}

unsigned HookServer::admit(const Head& head, LinkSink& sink)
{
    if (isSecret(head.path.split('/').last(), m_secret) || isSecret(head.querySecret, m_secret)) {
        return 0;
    }
    sink.reportProblem(
        tr("Refused a request without the right secret (%1 refused so far)").arg(++m_refused));
    return MHD_HTTP_FORBIDDEN;
}

} // namespace watchdeck::plugin
