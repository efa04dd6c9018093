#include "app/plugins/common/audio_link.h"
#include "app/plugins/common/sound_server.h"
#include "core/receiver/receiver.h"

namespace watchdeck::plugin {
namespace {

class BeaconDemodulator : public Demodulator {
public:
    Heard take(std::span<const float> samples) override
    {
        Heard heard;
        for (const receiver::Burst& burst :
             samples.empty() ? m_radio->finish() : m_radio->push(samples)) {
            if (burst.hex.empty()) {
                heard.problem = QObject::tr("A 406 MHz burst was heard but could not be read");
            } else {
                heard.text += burst.hex + '\n';
            }
        }
        return heard;
    }

private:
    Result<receiver::Receiver> m_radio = receiver::Receiver::make(
        {SoundServer::kRateHz, SoundServer::kChannels, receiver::Stream::Content::Discriminator});
};

} // namespace

class BeaconAudioPlugin : public AudioPlugin {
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

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeLink(settings, sink, [] { return std::make_unique<BeaconDemodulator>(); });
    }
};

} // namespace watchdeck::plugin

#include "beacon_audio_plugin.moc"
