#include "app/plugins/common/network_gateway.h"
#include "app/plugins/iridium_directip/mo_server.h"
#include "app/plugins/iridium_directip/mt_sender.h"

namespace watchdeck::plugin {
namespace {

constexpr int kParallelSends = 8;

using DirectIpLink = NetworkGateway<MoServer, MtSender>;

} // namespace

class DirectIpPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "iridium-directip"; }
    QString title() const override { return tr("Iridium DirectIP"); }
    QString description() const override
    {
        return tr("The Iridium gateway, for base units that report by satellite.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        using namespace hint;
        Field allowed = AllowList::field();
        allowed.help =
            tr("The gateway's addresses. Whoever else reaches the port can forge any vessel.");
        allowed.hints.remove(kAdvanced);
        return {{"listen", tr("Listen on"), Address, "10800",
                 tr("A port alone serves this computer only; 0.0.0.0:10800 serves the network.")},
                {"gateway",
                 tr("Send to"),
                 Address,
                 {},
                 tr("The gateway's address and port, from your reseller. Without it, nothing is "
                    "sent.")},
                allowed,
                {"confirm",
                 tr("Confirm each message"),
                 Flag,
                 true,
                 tr("A gateway that is not set up for confirmations ignores them."),
                 {{kAdvanced, true}}},
                {"max_connections",
                 tr("Most connections"),
                 Number,
                 64,
                 tr("Further callers wait their turn."),
                 {{kAdvanced, true}, {kWhole, true}, {kMinimum, 1}, {kMaximum, 500}}},
                Gateway::secondsField("idle_timeout_s", tr("Close after (s)"), 30,
                                      tr("How long the gateway may take over one message.")),
                Gateway::secondsField("send_timeout_s", tr("Wait for answer (s)"), 20,
                                      tr("When sending.")),
                Gateway::costField(10)};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        auto problems = AllowList::check(settings["allow"].toStringList()) +
                        Endpoint::checkListen(settings["listen"].toString());
        const QString gateway = settings["gateway"].toString();
        if (!gateway.isEmpty() && !Endpoint::checkConnect(gateway).isEmpty()) {
            problems.append(
                {"gateway",
                 tr("must be a host and a port from 1 to 65535, such as 192.0.2.1:10800")});
        }
        return problems;
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        return {.cost = settings["cost"].toDouble(),
                .capacity = settings["gateway"].toString().isEmpty() ? 0 : kParallelSends};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<DirectIpLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "iridium_directip_plugin.moc"
