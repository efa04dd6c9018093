#include "app/plugins/common/beacon_radio.h"
#include "core/base/text.h"

namespace watchdeck::plugin {
namespace {

class HomingLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(HomingLink)

public:
    /// The watch repeats within it what is to stay on the air.
    static constexpr std::chrono::seconds kHold{15};

    HomingLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_radio(settings,
                  {.heard = std::bind_front(&HomingLink::hear, this),
                   .healthy = [this] { beat(); },
                   .down = [&sink](const QString& cause) { sink.setState(State::Down, cause); },
                   .sending = [this](const QString& fault) { noteSending(fault); }})
    {
    }

    void start() override { m_radio.start(); }

    bool send(const QString& /*peer*/, QByteArrayView bytes) override
    {
        constexpr std::string_view kVerb = "SEND ";
        const std::string_view line = trim({bytes.data(), static_cast<std::size_t>(bytes.size())});
        const auto data =
            line.starts_with(kVerb) ? fromHex(line.substr(kVerb.size())) : std::nullopt;
        const auto advert = homing::decodeAdvert(data.value_or(""));
        if (advert) {
            m_radio.send(*advert, kHold);
        }
        return advert.has_value();
    }

private:
    void hear(const homing::Advert& advert, std::optional<int> rssiDbm)
    {
        if (!advert.isFromSearcher()) {
            write(fmt::format("HEARD {} {}\n", rssiDbm ? std::to_string(*rssiDbm) : "-",
                              toUpper(toHex(homing::encode(advert)))));
        }
    }

    void beat()
    {
        m_sink.setState(State::Connected, m_fault.isEmpty()
                                              ? tr("scanning on %1").arg(m_radio.name())
                                              : tr("scanning, but %1").arg(m_fault));
        write(fmt::format("SCAN {} {}\n", m_radio.foreign(), m_radio.malformed()));
    }

    void noteSending(const QString& fault)
    {
        m_fault = fault;
        if (!fault.isEmpty()) {
            m_sink.reportProblem(fault);
        }
    }

    void write(const std::string& line) { m_sink.receive({}, QByteArray::fromStdString(line)); }

    LinkSink& m_sink;
    QString m_fault;
    BeaconRadio m_radio;
};

} // namespace

class BleHomingPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "ble-homing"; }
    QString title() const override { return tr("Bluetooth search beacons"); }
    QString description() const override
    {
        return tr("Hears search beacons, and sends replies and texts to them.");
    }

    QList<Field> fields() const override { return {AdapterWatch::field()}; }
    QList<Choice> choices(const QString& /*key*/) const override { return AdapterWatch::choices(); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return AdapterWatch::check(settings);
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<HomingLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "ble_homing_plugin.moc"
