#include "app/plugins/inmarsat_c/adapter_link.h"

#include "app/plugins/common/gateway_base.h"
#include "app/plugins/inmarsat_c/adapter_lines.h"
#include "app/plugins/tcp/tcp_links.h"
#include "core/base/text.h"

#include <QHash>
#include <QTimer>

namespace watchdeck::plugin {
namespace {

constexpr qsizetype kMaxLineBytes = 1024;
/// An adapter that sends more without waiting for `STORED` is told `BUSY`.
constexpr qsizetype kMaxUnsettled = 1000;

/// It is the sink of the TCP client that reaches the adapter.
class AdapterLink : public Gateway, private LinkSink {
public:
    AdapterLink(const QVariantMap& settings, LinkSink& sink)
        : Gateway(sink)
        , m_patience(durationOf(settings["answer_timeout_s"]))
        , m_stream(makeTcpClient(settings, *this))
    {
    }

    void start() override { m_stream->start(); }
    void* extension(const char* name) override { return Gateway::extension(name); }

    void settle(Receipt receipt, bool isStored) override
    {
        if (const QByteArray about = m_unsettled.take(receipt); !about.isEmpty()) {
            std::ignore = m_stream->send({}, (isStored ? "STORED," : "BUSY,") + about);
        }
    }

    void submit(const Parcel& parcel) override
    {
        const auto line = inmarsat::writeOrder(parcel);
        if (!line || line->empty()) {
            m_station.finish(parcel.id, line ? Outcome::Taken : Outcome::Refused,
                             QString::fromStdString(line ? "" : line.error().message));
        } else if (!m_stream->send({}, QByteArray::fromStdString(*line))) {
            m_station.finish(parcel.id, Outcome::TryAgain, tr("The adapter is not connected"));
        } else {
            QTimer* timer = m_waiting.emplace(parcel.id, new QTimer(&m_context)).value();
            timer->callOnTimeout([this, id = parcel.id] {
                finish(id, Outcome::TryAgain, tr("The adapter did not answer"));
            });
            timer->start(m_patience);
        }
    }

private:
    void setState(State state, const QString& detail) override { m_sink.setState(state, detail); }
    void reportProblem(const QString& message) override { m_sink.reportProblem(message); }
    [[nodiscard]] bool hasRoom() const override { return m_sink.hasRoom(); }
    void endMessage(const QString& /*peer*/) override {}

    void endStream(const QString& /*peer*/) override
    {
        m_line.clear();
        for (const qint64 id : m_waiting.keys()) {
            finish(id, Outcome::TryAgain, tr("The connection to the adapter was lost"));
        }
    }

    void receive(const QString& /*peer*/, QByteArrayView bytes) override
    {
        for (const char c : bytes) {
            if (c == '\n' || c == '\r') {
                read(trim(viewOf(m_line)));
                m_line.clear();
            } else if (m_line.size() < kMaxLineBytes) {
                m_line += c;
            }
        }
    }

    void read(std::string_view line)
    {
        line = line.starts_with("\xEF\xBB\xBF") ? line.substr(3) : line;
        if (line.empty() || line.starts_with('#')) {
            return;
        }
        auto fields = split(line, ',');
        fields.resize(std::max<std::size_t>(fields.size(), 3));
        const std::string word = toUpper(trim(fields[0]));
        if (word == "OK" || word == "FAIL") {
            finish(parseInteger(trim(fields[1])).value_or(-1),
                   word == "OK" ? Outcome::Taken : Outcome::Refused,
                   QString::fromStdString(printable(fields[2])));
            return;
        }
        const QByteArray about =
            QByteArray::fromStdString(fmt::format("{},{}\r\n", trim(fields[1]), trim(fields[2])));
        const auto report = inmarsat::readReport(fields);
        if (!report) {
            const QString cause = QString::fromStdString(report.error().message);
            m_station.deliver(
                {.bytes = QByteArray::fromStdString(std::string(line)), .failure = cause});
            std::ignore =
                m_stream->send({}, "REFUSED," + about.trimmed() + ',' + cause.toUtf8() + "\r\n");
        } else if (word != "DISTRESS" && (m_unsettled.size() >= kMaxUnsettled || !hasRoom())) {
            std::ignore = m_stream->send({}, "BUSY," + about);
        } else {
            m_unsettled.insert(m_station.deliver(*report), about);
        }
    }

    void finish(qint64 id, Outcome outcome, const QString& detail)
    {
        if (QTimer* timer = m_waiting.take(id)) {
            timer->stop();
            timer->deleteLater();
            m_station.finish(id, outcome, detail);
        }
    }

    std::chrono::milliseconds m_patience;
    QByteArray m_line;
    QHash<Receipt, QByteArray> m_unsettled;
    QHash<qint64, QTimer*> m_waiting;
    QObject m_context;
    std::unique_ptr<Link> m_stream;
};

} // namespace

std::unique_ptr<Link> makeInmarsatLink(const QVariantMap& settings, LinkSink& sink)
{
    return std::make_unique<AdapterLink>(settings, sink);
}

} // namespace watchdeck::plugin
