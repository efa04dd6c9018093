#include "app/plugins/common/retry.h"
#include "app/plugins/common/sound_server.h"
#include "core/receiver/receiver.h"

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>

#include <thread>

namespace watchdeck::plugin {
namespace {

constexpr std::chrono::milliseconds kServerPatience{5000};
/// The dialog waits this long for the list of inputs.
constexpr std::chrono::milliseconds kListPatience{300};

class BeaconAudioLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(BeaconAudioLink)

public:
    BeaconAudioLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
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
        auto radio = receiver::Receiver::make({SoundServer::kRateHz, SoundServer::kChannels,
                                               receiver::Stream::Content::Discriminator});
        std::optional<bool> wasMuted;
        Error cause = server.record(m_source, [&](std::span<const float> samples, bool isMuted) {
            if (std::exchange(wasMuted, isMuted) != isMuted) {
                post([this, isMuted] { showRecording(isMuted); });
            }
            deliver(radio->push(samples));
        });
        deliver(radio->finish());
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

    void deliver(const std::vector<receiver::Burst>& bursts)
    {
        for (const receiver::Burst& burst : bursts) {
            post([this, hex = burst.hex] {
                if (hex.empty()) {
                    m_sink.reportProblem(tr("A 406 MHz burst was heard but could not be read"));
                } else {
                    m_sink.receive({}, QByteArray::fromStdString(hex + '\n'));
                }
            });
        }
    }

    LinkSink& m_sink;
    std::string m_source;
    QString m_name;
    Retry m_retry{[this] { start(); }};
    QObject m_context;
    std::jthread m_thread; ///< Ended first, within 50 ms.
};

} // namespace

class BeaconAudioPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "beacon-audio"; }
    QString title() const override { return tr("406 MHz receiver on a sound card"); }
    QString description() const override
    {
        return tr("Distress beacons in the audio of an FM receiver.");
    }

    QList<Field> fields() const override
    {
        return {{"source",
                 tr("Input"),
                 Field::Kind::Choice,
                 {},
                 tr("Where the receiver is plugged in. Empty for the default input.")}};
    }

    QList<Choice> choices(const QString& /*key*/) const override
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

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<BeaconAudioLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "beacon_audio_plugin.moc"
