#include "app/plugins/ble/uart_link.h"

#include <QRegularExpression>

namespace watchdeck::plugin {

class BlePlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "ble"; }
    QString title() const override { return tr("Bluetooth device"); }
    QString description() const override
    {
        return tr("One Bluetooth LE device that has the Nordic UART service.");
    }

    QList<Field> fields() const override
    {
        return {{"address",
                 tr("Device address"),
                 Field::Kind::Text,
                 {},
                 tr("Often printed on the device."),
                 {{hint::kRequired, true}, {hint::kExample, "C0:12:34:56:78:9A"}}},
                AdapterWatch::field(),
                {"connect_timeout_s",
                 tr("Connect timeout (s)"),
                 Field::Kind::Number,
                 15.0,
                 tr("How long one attempt may take before it is begun again."),
                 {{hint::kAdvanced, true}, {hint::kMinimum, 1}, {hint::kMaximum, 60}}}};
    }

    QList<Choice> choices(const QString& /*key*/) const override { return AdapterWatch::choices(); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        QList<SettingProblem> problems = AdapterWatch::check(settings);
        const QRegularExpression address(R"(\A[[:xdigit:]]{2}(:[[:xdigit:]]{2}){5}\z)");
        if (!address.match(settings["address"].toString()).hasMatch()) {
            problems.append(
                {"address", tr("must be six pairs of hex digits, such as C0:12:34:56:78:9A")});
        }
        return problems;
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<UartLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "ble_plugin.moc"
