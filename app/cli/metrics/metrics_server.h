#pragma once

#include "app/cli/metrics/vitals.h"
#include "app/plugins/common/http_server.h"

namespace watchdeck {

class Station;

/// Answers `/health` and `/metrics`, on the thread that prints. It asks the watch nothing, so it
/// still answers when that hangs.
class MetricsServer final : private plugin::LinkSink {
public:
    using Tell = std::function<void(const QString& message)>;

    /// Null unless the configuration asks for one. A port that is taken is told, and tried again.
    [[nodiscard]] static std::unique_ptr<MetricsServer>
    of(const Config& config, Station& station, const std::vector<Fact>& restored, Tell tell);

    MetricsServer(const Config& config, Station& station, const std::vector<Fact>& restored,
                  Tell tell);

private:
    [[nodiscard]] plugin::HttpServer::Answer answer(const QByteArray& path) const;
    void tellFault(const QString& fault);

    void setState(plugin::State /*state*/, const QString& detail) override { tellFault(detail); }
    void reportProblem(const QString& message) override;
    [[nodiscard]] bool hasRoom() const override { return true; }
    // It brings the watch no input.
    void receive(const QString& /*peer*/, QByteArrayView /*bytes*/) override {}
    void endMessage(const QString& /*peer*/) override {}
    void endStream(const QString& /*peer*/) override {}
    [[nodiscard]] void* extension(const char* /*name*/) override { return nullptr; }

    Vitals m_vitals;
    Tell m_tell;
    QString m_fault;
    Vitals::Clock::time_point m_quietUntil;
    plugin::HttpServer m_server;
    QObject m_context;
};

} // namespace watchdeck
