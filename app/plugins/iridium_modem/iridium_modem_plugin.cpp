#include "app/plugins/common/gateway_base.h"
#include "app/plugins/common/serial_line.h"
#include "app/plugins/iridium_modem/modem_link.h"

namespace watchdeck::plugin {

class ModemPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "iridium-modem"; }
    QString title() const override { return tr("Iridium modem"); }
    QString description() const override
    {
        return tr("A 9602 or 9603 on a serial port, paired with one base unit.");
    }

    QList<Field> fields() const override
    {
        return SerialLine::fields(19200, tr("The modem comes set to 19200.")) +
               QList<Field>{
                   {"unit",
                    tr("Base unit's IMEI"),
                    Field::Kind::Address,
                    {},
                    tr("A message names no sender, so all are taken to be this unit's."),
                    {{hint::kRequired, true}}},
                   Gateway::secondsField(
                       "check_every_s", tr("Check mailbox every (s)"), 900,
                       tr("In case a ring is missed. Each check may be charged.")),
                   {"retry_s",
                    tr("First retry within (s)"),
                    Field::Kind::Number,
                    5,
                    tr("Later ones wait 6 and 60 times as long."),
                    {{hint::kAdvanced, true}, {hint::kMinimum, 0.01}, {hint::kMaximum, 60}}},
                   Gateway::costField(20)};
    }

    QList<Choice> choices(const QString& key) const override { return SerialLine::choices(key); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        if (!isImei(settings["unit"].toString())) {
            return {{"unit", tr("must be an IMEI of 15 digits")}};
        }
        return SerialLine::check(settings);
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        return {.cost = settings["cost"].toDouble(), .only = settings["unit"].toString()};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeModemLink(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "iridium_modem_plugin.moc"
