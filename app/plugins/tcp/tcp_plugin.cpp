#include "app/plugins/common/network.h"
#include "app/plugins/tcp/tcp_links.h"

namespace watchdeck::plugin {

class TcpPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "tcp"; }
    QString title() const override { return tr("Network (TCP)"); }
    QString description() const override
    {
        return tr("A receiver, multiplexer or AIS feed with a network address.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        using namespace hint;
        return {
            {"connect",
             tr("Connect to"),
             Address,
             {},
             tr("The receiver's address and port, from its manual or its settings page."),
             {{kExample, "192.168.1.20:10110"}}},
            {"listen",
             tr("Listen on"),
             Address,
             "10110",
             tr("A port alone serves this computer only; 0.0.0.0:10110 serves the network."),
             {{kInsteadOf, "connect"}}},
            AllowList::field(),
            {"max_connections",
             tr("Most connections"),
             Number,
             64,
             tr("When listening."),
             {{kAdvanced, true}, {kWhole, true}, {kMinimum, 1}, {kMaximum, 500}}},
            {"idle_timeout_s",
             tr("Close idle after (s)"),
             Number,
             3600,
             tr("When listening. 0 keeps a silent connection open."),
             {{kAdvanced, true}, {kMinimum, 0}, {kMaximum, 604800}}},
            {"connect_timeout_s",
             tr("Wait for answer (s)"),
             Number,
             10,
             tr("When connecting."),
             {{kAdvanced, true}, {kMinimum, 0.1}, {kMaximum, 600}}},
        };
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        const QString remote = settings["connect"].toString();
        const QString local = settings["listen"].toString();
        auto problems = AllowList::check(settings["allow"].toStringList());
        if (!remote.isEmpty()) {
            problems += Endpoint::checkConnect(remote);
        } else {
            problems += Endpoint::checkListen(local);
        }
        return problems;
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return settings["connect"].toString().isEmpty() ? makeTcpServer(settings, sink)
                                                        : makeTcpClient(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "tcp_plugin.moc"
