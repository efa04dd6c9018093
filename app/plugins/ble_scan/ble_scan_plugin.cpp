#include "app/plugins/ble_scan/sightings.h"
#include "app/plugins/common/adapter_watch.h"

namespace watchdeck::plugin {
namespace {

class ScanLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(ScanLink)

public:
    ScanLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_sightings({.line = [&sink](const QByteArray& line) { sink.receive({}, line); },
                       .incomplete = [this](const QString& address) { m_watch.recall(address); }})
        , m_watch(settings,
                  {.wantsScan = [] { return true; },
                   .healthy = [this] { beat(); },
                   .stalled = [&sink](const QString& cause) { sink.setState(State::Down, cause); },
                   .lost = [&sink](const QString& cause) { sink.setState(State::Down, cause); },
                   .device = std::bind_front(&ScanLink::note, this)})
    {
    }

    void start() override { m_watch.start(); }

private:
    void beat()
    {
        m_sink.setState(State::Connected, tr("scanning on %1").arg(m_watch.name()));
        m_sink.receive({}, "SCAN\n");
    }

    void note(const QString& address, const QVariantMap& properties, AdapterWatch::Age age)
    {
        if (age == AdapterWatch::Age::Fresh && Advertisement::isSighting(properties)) {
            m_sightings.sight(address, properties);
        } else {
            m_sightings.remember(address, properties);
        }
    }

    LinkSink& m_sink;
    Sightings m_sightings;
    AdapterWatch m_watch;
};

} // namespace

class BleScanPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "ble-scan"; }
    QString title() const override { return tr("Bluetooth tags"); }
    QString description() const override
    {
        return tr("Listens for the Bluetooth LE tags and beacons within reach.");
    }

    QList<Field> fields() const override { return {AdapterWatch::field()}; }
    QList<Choice> choices(const QString& /*key*/) const override { return AdapterWatch::choices(); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return AdapterWatch::check(settings);
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<ScanLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "ble_scan_plugin.moc"
