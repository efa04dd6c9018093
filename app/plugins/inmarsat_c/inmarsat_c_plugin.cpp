#include "app/plugins/common/gateway_base.h"
#include "app/plugins/common/network.h"
#include "app/plugins/inmarsat_c/adapter_link.h"

namespace watchdeck::plugin {

class InmarsatPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "inmarsat-c"; }
    QString title() const override { return tr("Inmarsat-C adapter"); }
    QString description() const override
    {
        return tr("Position reports and polls, through an adapter to your service provider.");
    }

    QList<Field> fields() const override
    {
        return {{"connect",
                 tr("Connect to"),
                 Field::Kind::Address,
                 {},
                 tr("The adapter's address and port."),
                 {{hint::kRequired, true}, {hint::kExample, "127.0.0.1:10900"}}},
                Gateway::secondsField("connect_timeout_s", tr("Wait to connect (s)"), 10,
                                      tr("Then it tries again.")),
                Gateway::secondsField("answer_timeout_s", tr("Wait for an answer (s)"), 30,
                                      tr("For the adapter to take a poll.")),
                Gateway::costField(20)};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        return Endpoint::checkConnect(settings["connect"].toString());
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        constexpr int atOnce = 16;
        return {Bearer::Addressing::Inmarsat, settings["cost"].toDouble(), atOnce};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeInmarsatLink(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "inmarsat_c_plugin.moc"
