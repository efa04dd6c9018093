#include "app/plugins/common/audio_link.h"
#include "app/plugins/common/sound_server.h"
#include "core/receiver/radio/radio_receiver.h"

namespace watchdeck::plugin {
namespace {

class DscDemodulator : public Demodulator {
public:
    Heard take(std::span<const float> samples) override
    {
        Heard heard;
        for (const auto& call :
             (samples.empty() ? m_radio->finish() : m_radio->push(samples)).calls) {
            heard.text +=
                dsc::Reception{call.isVhf ? dsc::kChannel70Khz : 0, call.symbols}.toString() + '\n';
        }
        return heard;
    }

private:
    Result<receiver::RadioReceiver> m_radio = receiver::RadioReceiver::make(
        SoundServer::kRateHz, SoundServer::kChannels, {.vhfDsc = true, .hfDsc = true});
};

} // namespace

class DscAudioPlugin : public AudioPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "dsc-audio"; }
    QString title() const override { return tr("DSC receiver on a sound card"); }
    QString description() const override
    {
        return tr("DSC calls in the audio of a VHF, MF or HF receiver.");
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeLink(settings, sink, [] { return std::make_unique<DscDemodulator>(); });
    }
};

} // namespace watchdeck::plugin

#include "dsc_audio_plugin.moc"
