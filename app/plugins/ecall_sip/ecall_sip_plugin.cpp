#include "app/plugins/common/network.h"
#include "app/plugins/common/sound_server.h"
#include "app/plugins/ecall_sip/sip_link.h"

#include <QRegularExpression>

namespace watchdeck::plugin {
namespace {

/// The dialog waits this long for the list of devices.
constexpr std::chrono::milliseconds kListPatience{300};

/// A stream takes an even port and the next.
std::optional<PortRange> parsePorts(const QString& text)
{
    static const QRegularExpression kForm(R"(^\s*([0-9]{4,5})\s*-\s*([0-9]{4,5})\s*$)");
    const auto match = kForm.match(text);
    const uint first = (match.captured(1).toUInt() + 1) & ~1U;
    const uint last = match.captured(2).toUInt();
    if (first < 1024 || last <= first || last > 65535) {
        return std::nullopt;
    }
    return PortRange{static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(last)};
}

SipSettings readSettings(const QVariantMap& block)
{
    const auto text = [&](const char* key) { return block[key].toString().toStdString(); };
    const auto time = [&](const char* key, double unitMs) {
        return std::chrono::milliseconds(qRound64(block[key].toDouble() * unitMs));
    };
    const auto gateway = sip::Target::parse(text("gateway"));
    return {.port = Endpoint::parse(block["listen"].toString())->port,
            .tlsPort = static_cast<std::uint16_t>(block["tls_port"].toUInt()),
            .certificate = text("certificate"),
            .privateKey = text("private_key"),
            .rtpPorts = *parsePorts(block["rtp_ports"].toString()),
            .maxCalls = block["max_calls"].toUInt(),
            .mediaTimeout = time("media_timeout_s", 1000),
            .gateway = gateway ? std::optional(*gateway) : std::nullopt,
            .gatewayUser = text("gateway_user"),
            .gatewayPassword = text("gateway_password"),
            .ownNumber = text("own_number"),
            .speaker = text("speaker"),
            .microphone = text("microphone"),
            .recordings = text("recordings"),
            .keepRecordings = time("keep_recordings_h", 3'600'000)};
}

QVariantMap advancedNumber(double least, double most, bool isWhole)
{
    return {{hint::kAdvanced, true},
            {hint::kMinimum, least},
            {hint::kMaximum, most},
            {hint::kWhole, isWhole}};
}

} // namespace

class EcallSipPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/ecall.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "ecall-sip"; }
    QString title() const override { return tr("eCall over SIP"); }
    QString description() const override
    {
        return tr("Answers crashed vehicles, takes their data, and joins them to the headset.");
    }

    QList<Field> fields() const override
    {
        return callFields() + networkFields() + gatewayFields();
    }

    QList<Choice> choices(const QString& key) const override
    {
        QList<Choice> found;
        SoundServer server({}, kListPatience);
        if (server.connect()) {
            for (const auto& [name, label] : key == "speaker" ? server.sinks() : server.sources()) {
                found.append({QString::fromStdString(name), QString::fromStdString(label)});
            }
        }
        return found;
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        const auto text = [&](const char* key) { return settings[key].toString(); };
        auto problems = AllowList::check(settings["allow"].toStringList());
        const auto local = Endpoint::parse(text("listen"));
        if (!Endpoint::checkListen(text("listen")).isEmpty() || local->port == 0) {
            problems.append({"listen", tr("must be a port from 1 to 65535, or an address of this "
                                          "computer and a port, such as 0.0.0.0:5060")});
        } else if (!text("certificate").isEmpty() && settings["tls_port"].toInt() == local->port) {
            problems.append({"tls_port", tr("must differ from the port of UDP and TCP")});
        }
        if (text("certificate").isEmpty() && !text("private_key").isEmpty()) {
            problems.append({"private_key", tr("needs a certificate")});
        }
        if (!parsePorts(text("rtp_ports"))) {
            problems.append({"rtp_ports", tr("must be a range of ports from 1024 to 65535, such "
                                             "as 16384-32767")});
        }
        if (const auto gateway = sip::Target::parse(text("gateway").toStdString());
            !gateway && !text("gateway").isEmpty()) {
            problems.append(
                {"gateway", tr("cannot be used: %1").arg(gateway.error().message.c_str())});
        }
        static const QRegularExpression kUser(R"(\A[A-Za-z0-9_.+@-]{0,64}\z)");
        if (!text("gateway_user").contains(kUser)) {
            problems.append(
                {"gateway_user", tr("must be up to 64 letters, digits or any of _.+@-")});
        }
        static const QRegularExpression kNumber(R"(\A[A-Za-z0-9_.+-]{1,64}\z)");
        if (!text("own_number").contains(kNumber)) {
            problems.append({"own_number", tr("must be a number or a user name, with no blanks")});
        }
        return problems;
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return makeSipLink(readSettings(settings), settings, sink);
    }

private:
    using Kind = Field::Kind;

    static QList<Field> callFields()
    {
        return {
            {"listen", tr("Listen on"), Kind::Address, "5060",
             tr("For UDP and TCP. A bare port serves this computer alone; 0.0.0.0:5060 serves "
                "the network.")},
            {"speaker", tr("Speaker"), Kind::Choice, {}, tr("Empty for the default output.")},
            {"microphone", tr("Microphone"), Kind::Choice, {}, tr("Empty for the default input.")},
            {"recordings",
             tr("Record into"),
             Kind::Path,
             {},
             tr("A folder for the sound of each call. If it is empty, none is recorded.")},
            {"keep_recordings_h", tr("Keep recordings (h)"), Kind::Number, 720.0,
             tr("A recording is erased this long after its call."),
             advancedNumber(0, 87'600, false)},
            {"max_calls", tr("Most calls"), Kind::Number, 500.0,
             tr("Further callers get the busy signal; their data is still taken."),
             advancedNumber(1, 1000, true)},
            {"media_timeout_s", tr("Drop after (s)"), Kind::Number, 30.0,
             tr("A call from which no packet comes for this long has dropped. 0 never drops one."),
             advancedNumber(0, 3600, false)}};
    }

    static QList<Field> networkFields()
    {
        const QVariantMap advanced{{hint::kAdvanced, true}};
        return {AllowList::field(),
                {"rtp_ports", tr("Ports for sound"), Kind::Text, "16384-32767",
                 tr("UDP. Leave at least four for each call."), advanced},
                {"certificate",
                 tr("Certificate"),
                 Kind::Path,
                 {},
                 tr("A PEM file with its chain. It switches TLS on."),
                 advanced},
                {"private_key",
                 tr("Private key"),
                 Kind::Path,
                 {},
                 tr("A PEM file. Empty if the key is in the certificate's file."),
                 advanced},
                {"tls_port",
                 tr("Port for TLS"),
                 Kind::Number,
                 5061.0,
                 {},
                 advancedNumber(1, 65'535, true)}};
    }

    static QList<Field> gatewayFields()
    {
        const QVariantMap advanced{{hint::kAdvanced, true}};
        return {
            {"gateway",
             tr("Call back through"),
             Kind::Text,
             {},
             tr("The SIP gateway to the telephone network. Without one, no vehicle can be called."),
             {{hint::kExample, "192.168.1.30:5060"}}},
            {"gateway_user",
             tr("Gateway user"),
             Kind::Text,
             {},
             tr("If the gateway asks for one."),
             advanced},
            {"gateway_password",
             tr("Gateway password"),
             Kind::Text,
             {},
             {},
             {{hint::kAdvanced, true}, {hint::kSecret, true}}},
            {"own_number", tr("Own number"), Kind::Text, "ecall",
             tr("Shown to those whom the centre calls."), advanced}};
    }
};

} // namespace watchdeck::plugin

#include "ecall_sip_plugin.moc"
