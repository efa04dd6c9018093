#include "app/plugins/common/audio_link.h"

#include "app/plugins/common/retry.h"
#include "app/plugins/common/sound_server.h"

#include <QCoreApplication>
#include <thread>

namespace watchdeck::plugin {
namespace {

constexpr std::chrono::milliseconds kServerPatience{5000};
/// The dialog waits this long for the list of inputs.
constexpr std::chrono::milliseconds kListPatience{300};

class AudioLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(AudioLink)

public:
    AudioLink(const QVariantMap& settings, LinkSink& sink,
              std::function<std::unique_ptr<Demodulator>()> make)
        : m_sink(sink)
        , m_make(std::move(make))
        , m_source(settings["source"].toString().toStdString())
        , m_name(m_source.empty() ? tr("Default input") : QString::fromStdString(m_source))
    {
    }

    void start() override
    {
        m_thread = std::jthread([this](const std::stop_token& stop) {
            post([this, cause = QString::fromStdString(listen(stop).message)] {
                m_sink.setState(State::Down, m_name + ": " + cause);
                m_retry.schedule();
            });
        });
    }

private:
    /// On the link's own thread, until recording fails.
    Error listen(const std::stop_token& stop)
    {
        SoundServer server(stop, kServerPatience);
        if (const auto connected = server.connect(); !connected) {
            return connected.error();
        }
        const auto demodulator = m_make();
        std::optional<bool> wasMuted;
        Error cause = server.record(m_source, [&](std::span<const float> samples, bool isMuted) {
            if (std::exchange(wasMuted, isMuted) != isMuted) {
                post([this, isMuted] { showRecording(isMuted); });
            }
            if (!samples.empty()) {
                deliver(demodulator->take(samples));
            }
        });
        deliver(demodulator->take({}));
        return cause;
    }

    void post(std::function<void()> task)
    {
        QMetaObject::invokeMethod(&m_context, std::move(task), Qt::QueuedConnection);
    }

    void showRecording(bool isMuted)
    {
        m_retry.succeeded();
        if (isMuted) {
            m_sink.setState(State::Down, m_name + ": " + tr("The input is muted"));
        } else {
            m_sink.setState(State::Connected, m_name);
        }
    }

    void deliver(const Demodulator::Heard& heard)
    {
        if (!heard.text.empty()) {
            post(
                [this, text = QByteArray::fromStdString(heard.text)] { m_sink.receive({}, text); });
        }
        if (!heard.problem.isEmpty()) {
            post([this, problem = heard.problem] { m_sink.reportProblem(problem); });
        }
    }

    LinkSink& m_sink;
    std::function<std::unique_ptr<Demodulator>()> m_make;
    std::string m_source;
    QString m_name;
    Retry m_retry{[this] { start(); }};
    QObject m_context;
    std::jthread m_thread; ///< Ended first, within 50 ms.
};

} // namespace

QList<Field> AudioPlugin::fields() const
{
    return {{"source",
             tr("Input"),
             Field::Kind::Choice,
             {},
             tr("Where the receiver is plugged in. Empty for the default input.")}};
}

QList<Choice> AudioPlugin::choices(const QString& /*key*/) const
{
    QList<Choice> found;
    SoundServer server({}, kListPatience);
    if (server.connect()) {
        for (const auto& [name, label] : server.sources()) {
            found.append({QString::fromStdString(name), QString::fromStdString(label)});
        }
    }
    return found;
}

std::unique_ptr<Link>
AudioPlugin::makeLink(const QVariantMap& settings, LinkSink& sink,
                      std::function<std::unique_ptr<Demodulator>()> makeDemodulator)
{
    return std::make_unique<AudioLink>(settings, sink, std::move(makeDemodulator));
}

} // namespace watchdeck::plugin
