#include "app/plugins/rockblock/hook_server.h"

#include "app/plugins/rockblock/hook_form.h"

#include <QCryptographicHash>

namespace watchdeck::plugin {
namespace {

constexpr unsigned kMaxConnections = 64;
constexpr unsigned kIdleS = 10;
constexpr qsizetype kMaxBodyBytes = 16 << 10;
/// The sender gives up after 3 s.
constexpr qint64 kDiskPatienceMs = 2500;
constexpr MHD_UNSIGNED_LONG_LONG kTickMs = 250;
constexpr unsigned kTooLarge = 413;

/// Digests are compared, so that the time taken tells nothing of the secret.
QByteArray digestOf(const QByteArray& secret)
{
    return QCryptographicHash::hash(secret, QCryptographicHash::Sha256);
}

MHD_Result answer(MHD_Connection* connection, unsigned status)
{
    QByteArray words = MHD_get_reason_phrase_for(status);
    MHD_Response* response = MHD_create_response_from_buffer(static_cast<std::size_t>(words.size()),
                                                             words.data(), MHD_RESPMEM_MUST_COPY);
    MHD_add_response_header(response, MHD_HTTP_HEADER_CONNECTION, "close");
    const MHD_Result result = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return result;
}

} // namespace

HookServer::HookServer(const QVariantMap& settings, LinkSink& sink, GatewaySink& station,
                       std::function<void()> changed)
    : m_sink(sink)
    , m_station(station)
    , m_secretDigest(digestOf(settings["secret"].toString().toUtf8()))
    , m_acceptor(settings, sink,
                 {.hasRoom =
                      [this] {
                          return MHD_get_daemon_info(m_daemon, MHD_DAEMON_INFO_CURRENT_CONNECTIONS)
                                     ->num_connections < kMaxConnections;
                      },
                  .accepted = [this](int descriptor, const QString&) { accept(descriptor); },
                  .changed = std::move(changed)})
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout([this] { run(); });
    QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { run(); });
}

HookServer::~HookServer()
{
    m_notifier.setEnabled(false);
    for (auto& [connection, request] : m_requests) {
        release(connection, request, false);
    }
    if (m_daemon) {
        MHD_stop_daemon(m_daemon);
    }
}

void HookServer::start()
{
    const MHD_AccessHandlerCallback onRequest = [](void* self, MHD_Connection* connection,
                                                   const char* path, const char* method,
                                                   const char* /*version*/, const char* upload,
                                                   std::size_t* size, void** state) {
        *state = self;
        return static_cast<HookServer*>(self)->handle(
            connection, path, method, {upload, static_cast<qsizetype>(std::exchange(*size, 0))});
    };
    const MHD_RequestCompletedCallback onEnd = [](void* self, MHD_Connection* connection,
                                                  void** /*state*/, MHD_RequestTerminationCode) {
        static_cast<HookServer*>(self)->m_requests.erase(connection);
    };
    m_daemon = MHD_start_daemon(MHD_USE_EPOLL | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_SUSPEND_RESUME,
                                0, nullptr, nullptr, onRequest, this, MHD_OPTION_NOTIFY_COMPLETED,
                                onEnd, this, MHD_OPTION_CONNECTION_TIMEOUT, kIdleS, MHD_OPTION_END);
    if (!m_daemon) {
        m_sink.setState(State::Down, tr("The web server cannot be started"));
        QTimer::singleShot(5000, &m_timer, [this] { start(); });
        return;
    }
    m_notifier.setSocket(MHD_get_daemon_info(m_daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd);
    m_notifier.setEnabled(true);
    m_acceptor.start();
}

void HookServer::accept(int descriptor)
{
    sockaddr_storage storage{};
    auto* peer = reinterpret_cast<sockaddr*>(&storage);
    socklen_t size = sizeof storage;
    getpeername(descriptor, peer, &size);
    MHD_add_connection(m_daemon, descriptor, peer, size); // It closes the descriptor if it fails.
    run();
}

void HookServer::run()
{
    for (auto& [connection, request] : m_requests) {
        if (request.receipt != 0 && request.waited.hasExpired(kDiskPatienceMs)) {
            release(connection, request, false);
        }
    }
    MHD_run(m_daemon);
    MHD_UNSIGNED_LONG_LONG waitMs = kTickMs;
    if (MHD_get_timeout(m_daemon, &waitMs) == MHD_YES || !m_requests.empty()) {
        m_timer.start(static_cast<int>(std::min(waitMs, kTickMs)));
    }
}

unsigned HookServer::admit(MHD_Connection* connection, const char* path, const char* method)
{
    const QByteArray inQuery =
        MHD_lookup_connection_value(connection, MHD_GET_ARGUMENT_KIND, "secret");
    if (digestOf(QByteArray(path).split('/').last()) != m_secretDigest &&
        digestOf(inQuery) != m_secretDigest) {
        m_sink.reportProblem(
            tr("Refused a request without the right secret (%1 refused so far)").arg(++m_refused));
        return MHD_HTTP_FORBIDDEN;
    }
    if (qstrcmp(method, MHD_HTTP_METHOD_POST) != 0) {
        return MHD_HTTP_METHOD_NOT_ALLOWED;
    }
    return 0;
}

/// Called for the headers, for each piece of the body, at its end, and again when resumed.
MHD_Result HookServer::handle(MHD_Connection* connection, const char* path, const char* method,
                              QByteArrayView upload)
{
    const auto [entry, isNew] = m_requests.try_emplace(connection);
    Request& request = entry->second;
    if (isNew) {
        request.status = admit(connection, path, method);
        request.waited.start();
        return MHD_YES;
    }
    if (!upload.isEmpty()) {
        if (request.status == 0 && request.body.size() + upload.size() > kMaxBodyBytes) {
            m_sink.reportProblem(tr("Refused a delivery of over %1 bytes").arg(kMaxBodyBytes));
            request.status = kTooLarge;
        } else if (request.status == 0) {
            request.body += upload;
        }
        return request.waited.hasExpired(qint64{kIdleS} * 1000) ? MHD_NO : MHD_YES;
    }
    if (request.status != 0) {
        return answer(connection, request.status);
    }
    const Envelope envelope = readHookBody(request.body);
    const Receipt receipt = m_station.deliver(envelope);
    if (envelope.from.isEmpty()) {
        return answer(connection, MHD_HTTP_BAD_REQUEST);
    }
    request.receipt = receipt;
    request.waited.start();
    MHD_suspend_connection(connection);
    return MHD_YES;
}

void HookServer::release(MHD_Connection* connection, Request& request, bool isStored)
{
    if (std::exchange(request.receipt, 0) != 0) {
        request.status = isStored ? MHD_HTTP_OK : MHD_HTTP_SERVICE_UNAVAILABLE;
        MHD_resume_connection(connection);
    }
}

void HookServer::settle(Receipt receipt, bool isStored)
{
    for (auto& [connection, request] : m_requests) {
        if (request.receipt == receipt) {
            release(connection, request, isStored);
        }
    }
    m_timer.start(0);
}

} // namespace watchdeck::plugin
