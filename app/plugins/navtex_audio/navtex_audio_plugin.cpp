#include "app/plugins/common/audio_link.h"
#include "app/plugins/common/sound_server.h"
#include "core/receiver/radio/radio_receiver.h"

namespace watchdeck::plugin {
namespace {

class NavtexDemodulator : public Demodulator {
public:
    Heard take(std::span<const float> samples) override
    {
        return {(samples.empty() ? m_radio->finish() : m_radio->push(samples)).text};
    }

private:
    Result<receiver::RadioReceiver> m_radio = receiver::RadioReceiver::make(
        SoundServer::kRateHz, SoundServer::kChannels, {.navtex = true});
};

} // namespace

class NavtexAudioPlugin : public AudioPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "navtex-audio"; }
    QString title() const override { return tr("NAVTEX receiver on a sound card"); }
    QString description() const override { return tr("NAVTEX in the audio of an SSB receiver."); }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeLink(settings, sink, [] { return std::make_unique<NavtexDemodulator>(); });
    }
};

} // namespace watchdeck::plugin

#include "navtex_audio_plugin.moc"
