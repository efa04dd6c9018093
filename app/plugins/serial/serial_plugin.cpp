#include "app/plugins/common/serial_line.h"

namespace watchdeck::plugin {
namespace {

class SerialLink : public Link {
public:
    SerialLink(const QVariantMap& settings, LinkSink& sink)
        : m_line(
              settings,
              {.opened = [this, &sink] { sink.setState(State::Connected, m_line.description()); },
               .received = [&sink](const QByteArray& bytes) { sink.receive({}, bytes); },
               .lost =
                   [&sink](const QString& cause) {
                       sink.endStream({});
                       sink.setState(State::Down, cause);
                   }})
    {
    }

    void start() override { m_line.open(); }
    bool send(const QString& /*peer*/, QByteArrayView bytes) override
    {
        return m_line.write(bytes);
    }

private:
    SerialLine m_line;
};

} // namespace

class SerialPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "serial"; }
    QString title() const override { return tr("USB or serial port"); }
    QString description() const override { return tr("A receiver plugged into this computer."); }

    QList<Field> fields() const override
    {
        return SerialLine::fields(
            38400, tr("AIS receivers use 38400; most GPS receivers and radios 4800."));
    }

    QList<Choice> choices(const QString& key) const override { return SerialLine::choices(key); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return SerialLine::check(settings);
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<SerialLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "serial_plugin.moc"
