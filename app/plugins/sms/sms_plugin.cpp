#include "app/plugins/common/gateway_base.h"
#include "app/plugins/common/serial_line.h"
#include "app/plugins/sms/sms_link.h"

namespace watchdeck::plugin {

class SmsPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "sms"; }
    QString title() const override { return tr("SMS modem"); }
    QString description() const override
    {
        return tr("A GSM modem on a serial port, for base units near the coast.");
    }

    QList<Field> fields() const override
    {
        return SerialLine::fields(115200, tr("Most modems use 115200 or 9600.")) +
               QList<Field>{Gateway::secondsField(
                                "check_every_s", tr("Check every (s)"), 30,
                                tr("For the network, and for messages that were not announced.")),
                            Gateway::costField(5)};
    }

    QList<Choice> choices(const QString& key) const override { return SerialLine::choices(key); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return SerialLine::check(settings);
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        return {Bearer::Addressing::Phone, settings["cost"].toDouble()};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeSmsLink(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "sms_plugin.moc"
