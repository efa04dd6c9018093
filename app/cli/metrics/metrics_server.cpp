#include "app/cli/metrics/metrics_server.h"

#include "app/station/station.h"

namespace watchdeck {

namespace {

/// Whoever knocks must not be able to fill the log.
constexpr Duration kProblemAtMostEvery = 1min;

} // namespace

std::unique_ptr<MetricsServer> MetricsServer::of(const Config& config, Station& station,
                                                 const std::vector<Fact>& restored, Tell tell)
{
    if (config.metricsListen.isEmpty()) {
        return nullptr;
    }
    return std::make_unique<MetricsServer>(config, station, restored, std::move(tell));
}

MetricsServer::MetricsServer(const Config& config, Station& station,
                             const std::vector<Fact>& restored, Tell tell)
    : m_vitals(restored)
    , m_tell(std::move(tell))
    , m_server({{"listen", config.metricsListen}, {"allow", config.metricsAllow}}, *this,
               {.admit = [](const auto&) { return 0U; },
                .changed = [this] { tellFault(m_server.acceptor().fault()); },
                .fetched = [this](const auto& head) { return answer(head.path); }})
{
    QObject::connect(&station, &Station::updated, &m_context,
                     [this](const Update& update) { m_vitals.note(update, Vitals::Clock::now()); });
    QObject::connect(&station, &Station::linksChanged, &m_context,
                     [this](const QList<LinkStatus>& links) { m_vitals.setLinks(links); });
    m_server.start();
}

plugin::HttpServer::Answer MetricsServer::answer(const QByteArray& path) const
{
    const auto now = Vitals::Clock::now();
    if (path == "/metrics") {
        return {.status = MHD_HTTP_OK,
                .body = QByteArray::fromStdString(m_vitals.metrics(now)),
                .contentType = "text/plain; version=0.0.4; charset=utf-8"};
    }
    if (path != "/health") {
        return {MHD_HTTP_NOT_FOUND};
    }
    const std::vector<std::string> problems = m_vitals.problems(now);
    std::string json;
    JsonWriter out(json);
    out.beginObject();
    out.key("kind").string("health");
    out.key("status").string(problems.empty() ? "ok" : "failing");
    FieldWriter fields(out);
    fields("problems", problems);
    out.endObject();
    const unsigned status = problems.empty() ? MHD_HTTP_OK : MHD_HTTP_SERVICE_UNAVAILABLE;
    return {status, QByteArray::fromStdString(json + '\n')};
}

void MetricsServer::tellFault(const QString& fault)
{
    if (std::exchange(m_fault, fault) != fault) {
        m_tell(fault.isEmpty() ? "[metrics]: listening on " + m_server.acceptor().address()
                               : "[metrics]: " + fault + "; the watch goes on, and tries again");
    }
}

void MetricsServer::reportProblem(const QString& message)
{
    if (const auto now = Vitals::Clock::now(); now >= m_quietUntil) {
        m_quietUntil = now + kProblemAtMostEvery;
        m_tell("[metrics]: " + message);
    }
}

} // namespace watchdeck
