#include "app/plugins/common/network_gateway.h"
#include "app/plugins/rockblock/hook_server.h"
#include "app/plugins/rockblock/web_sender.h"

namespace watchdeck::plugin {
namespace {

constexpr int kParallelSends = 4;

using RockBlockLink = NetworkGateway<HookServer, WebSender>;

} // namespace

class RockBlockPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "rockblock"; }
    QString title() const override { return tr("RockBLOCK"); }
    QString description() const override
    {
        return tr("Iridium through Ground Control's web hook and send interface.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        using namespace hint;
        return {{"listen", tr("Listen on"), Address, "10880",
                 tr("Plain HTTP: put a proxy with a certificate in front of it.")},
                {"secret",
                 tr("Shared secret"),
                 Text,
                 {},
                 tr("The end of the web hook's address: https://your-host/SECRET."),
                 {{kRequired, true}, {kSecret, true}}},
                {"send_url",
                 tr("Send to"),
                 Text,
                 {},
                 tr("The address of the provider's send interface. Without it, nothing is sent.")},
                {"username", tr("User name"), Text, {}, tr("Of the account, for sending.")},
                {"password", tr("Password"), Text, {}, {}, {{kSecret, true}}},
                AllowList::field(),
                Gateway::secondsField("send_timeout_s", tr("Wait for answer (s)"), 20,
                                      tr("When sending.")),
                Gateway::costField(15)};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        auto problems = AllowList::check(settings["allow"].toStringList()) +
                        Endpoint::checkListen(settings["listen"].toString());
        if (!settings["secret"].toString().contains(QRegularExpression(R"(\A[\w.~-]{12,200}\z)"))) {
            problems.append(
                {"secret", tr("must be 12 to 200 letters, digits, dots, dashes or underscores")});
        }
        if (settings["send_url"].toString().isEmpty()) {
            return problems;
        }
        const QUrl url(settings["send_url"].toString(), QUrl::StrictMode);
        const bool isLocal = url.scheme() == "http" && Endpoint{url.host()}.address().isLoopback();
        if (url.host().isEmpty() || !url.userInfo().isEmpty() ||
            (url.scheme() != "https" && !isLocal)) {
            problems.append({"send_url", tr("must be an https:// address with no login in it; "
                                            "http:// is for this computer only")});
        }
        for (const char* key : {"username", "password"}) {
            if (settings[key].toString().isEmpty()) {
                problems.append({key, tr("must be given with \"send_url\"")});
            }
        }
        return problems;
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        return {.cost = settings["cost"].toDouble(),
                .capacity = settings["send_url"].toString().isEmpty() ? 0 : kParallelSends};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<RockBlockLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "rockblock_plugin.moc"
