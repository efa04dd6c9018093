#include "app/plugins/common/http_server.h"
#include "core/base/language.h"

#include <QCryptographicHash>

namespace watchdeck::plugin {
namespace {

constexpr unsigned kMaxConnections = 64;
constexpr unsigned kIdleS = 10;
constexpr qsizetype kMaxBodyBytes = 16 << 10;
/// RockBLOCK gives up after 3 s.
constexpr qint64 kDiskPatienceMs = 2500;
constexpr MHD_UNSIGNED_LONG_LONG kTickMs = 250;
constexpr unsigned kTooLarge = 413;

HttpServer::Head headOf(MHD_Connection* connection, const char* path)
{
    return {path, MHD_lookup_connection_value(connection, MHD_GET_ARGUMENT_KIND, "secret"),
            MHD_lookup_connection_value(connection, MHD_HEADER_KIND, MHD_HTTP_HEADER_AUTHORIZATION),
            MHD_lookup_connection_value(connection, MHD_HEADER_KIND, MHD_HTTP_HEADER_CONTENT_TYPE)};
}

MHD_Result send(MHD_Connection* connection, const HttpServer::Answer& answer)
{
    QByteArray words =
        answer.body.isEmpty() ? QByteArray(MHD_get_reason_phrase_for(answer.status)) : answer.body;
    MHD_Response* response = MHD_create_response_from_buffer(static_cast<std::size_t>(words.size()),
                                                             words.data(), MHD_RESPMEM_MUST_COPY);
    MHD_add_response_header(response, MHD_HTTP_HEADER_CONNECTION, "close");
    if (!answer.body.isEmpty()) {
        MHD_add_response_header(response, MHD_HTTP_HEADER_CONTENT_TYPE, answer.contentType);
    }
    if (answer.status == MHD_HTTP_UNAUTHORIZED) {
        MHD_add_response_header(response, MHD_HTTP_HEADER_WWW_AUTHENTICATE, verbatim("Bearer"));
    }
    const MHD_Result result = MHD_queue_response(connection, answer.status, response);
    MHD_destroy_response(response);
    return result;
}

} // namespace

HttpServer::HttpServer(const QVariantMap& settings, LinkSink& sink, Events events)
    : m_sink(sink)
    , m_events(std::move(events))
    , m_acceptor(settings, sink,
                 {.hasRoom =
                      [this] {
                          return MHD_get_daemon_info(m_daemon, MHD_DAEMON_INFO_CURRENT_CONNECTIONS)
                                     ->num_connections < kMaxConnections;
                      },
                  .accepted = [this](int descriptor, const QString&) { accept(descriptor); },
                  .changed = m_events.changed})
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout([this] { run(); });
    QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { run(); });
}

HttpServer::~HttpServer()
{
    m_notifier.setEnabled(false);
    for (auto& [connection, request] : m_requests) {
        release(connection, request, false);
    }
    if (m_daemon) {
        MHD_stop_daemon(m_daemon);
    }
}

void HttpServer::start()
{
    const MHD_AccessHandlerCallback onRequest = [](void* self, MHD_Connection* connection,
                                                   const char* path, const char* method,
                                                   const char* /*version*/, const char* upload,
                                                   std::size_t* size, void** state) {
        *state = self;
        return static_cast<HttpServer*>(self)->handle(
            connection, path, method, {upload, static_cast<qsizetype>(std::exchange(*size, 0))});
    };
    const MHD_RequestCompletedCallback onEnd = [](void* self, MHD_Connection* connection,
                                                  void** /*state*/, MHD_RequestTerminationCode) {
        static_cast<HttpServer*>(self)->m_requests.erase(connection);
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

void HttpServer::accept(int descriptor)
{
    sockaddr_storage storage{};
    auto* peer = reinterpret_cast<sockaddr*>(&storage);
    socklen_t size = sizeof storage;
    getpeername(descriptor, peer, &size);
    MHD_add_connection(m_daemon, descriptor, peer, size); // It closes the descriptor if it fails.
    run();
}

void HttpServer::run()
{
    for (auto& [connection, request] : m_requests) {
        if (request.answer.receipt != 0 && request.waited.hasExpired(kDiskPatienceMs)) {
            release(connection, request, false);
        }
    }
    MHD_run(m_daemon);
    MHD_UNSIGNED_LONG_LONG waitMs = kTickMs;
    if (MHD_get_timeout(m_daemon, &waitMs) == MHD_YES || !m_requests.empty()) {
        m_timer.start(static_cast<int>(std::min(waitMs, kTickMs)));
    }
}

bool HttpServer::isSecret(const QByteArray& shown, const QByteArray& secret)
{
    return QCryptographicHash::hash(shown, QCryptographicHash::Sha256) ==
           QCryptographicHash::hash(secret, QCryptographicHash::Sha256);
}

/// Called for the headers, for each piece of the body, at its end, and again when resumed.
MHD_Result HttpServer::handle(MHD_Connection* connection, const char* path, const char* method,
                              QByteArrayView upload)
{
    const auto [entry, isNew] = m_requests.try_emplace(connection);
    Request& request = entry->second;
    unsigned& status = request.answer.status;
    if (isNew) {
        request.head = headOf(connection, path);
        status = m_events.admit(request.head);
        const std::string_view verb = method;
        const bool isTaken = m_events.fetched
                                 ? verb == MHD_HTTP_METHOD_GET || verb == MHD_HTTP_METHOD_HEAD
                                 : verb == MHD_HTTP_METHOD_POST;
        if (status == 0 && !isTaken) {
            status = MHD_HTTP_METHOD_NOT_ALLOWED;
        }
        request.waited.start();
        return MHD_YES;
    }
    if (!upload.isEmpty()) {
        if (status == 0 && request.body.size() + upload.size() > kMaxBodyBytes) {
            m_sink.reportProblem(tr("Refused a delivery of over %1 bytes").arg(kMaxBodyBytes));
            status = kTooLarge;
        } else if (status == 0) {
            request.body += upload;
        }
        return request.waited.hasExpired(qint64{kIdleS} * 1000) ? MHD_NO : MHD_YES;
    }
    if (status == 0) {
        request.answer = m_events.fetched ? m_events.fetched(request.head)
                                          : m_events.posted(request.head, request.body);
    }
    if (request.answer.receipt == 0) {
        return send(connection, request.answer);
    }
    request.waited.start();
    MHD_suspend_connection(connection);
    return MHD_YES;
}

void HttpServer::release(MHD_Connection* connection, Request& request, bool isStored)
{
    if (std::exchange(request.answer.receipt, 0) != 0) {
        if (!isStored) {
            request.answer = {MHD_HTTP_SERVICE_UNAVAILABLE};
        }
        MHD_resume_connection(connection);
    }
}

void HttpServer::settle(Receipt receipt, bool isStored)
{
    for (auto& [connection, request] : m_requests) {
        if (request.answer.receipt == receipt) {
            release(connection, request, isStored);
        }
    }
    m_timer.start(0);
}

} // namespace watchdeck::plugin
