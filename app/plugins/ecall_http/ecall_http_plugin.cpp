#include "app/plugins/common/call_identity.h"
#include "app/plugins/common/call_link.h"
#include "app/plugins/common/gateway_base.h"
#include "app/plugins/common/http_server.h"
#include "core/codec/sip/posted_msd.h"

#include <QRegularExpression>

namespace watchdeck::plugin {
namespace {

struct Reply {
    bool isPosted = false;
    bool isReceived = false;
    std::vector<std::string> warnings;
    std::string error;

    static void fields(auto& self, auto& field)
    {
        field.required("posted", self.isPosted);
        field.required("received", self.isReceived);
        field("warnings", self.warnings);
        field("error", self.error);
    }

    [[nodiscard]] QByteArray line() const
    {
        return QByteArray::fromStdString(toJson(*this) + '\n');
    }
};

class PostedLink : public CallLink {
    Q_DECLARE_TR_FUNCTIONS(PostedLink)

public:
    PostedLink(const QVariantMap& settings, LinkSink& sink)
        : CallLink(sink)
        , m_token(settings["token"].toString().toUtf8())
        , m_server(settings, sink,
                   {.admit = [this](const HttpServer::Head& head) { return admit(head); },
                    .posted = [this](const HttpServer::Head& head,
                                     const QByteArray& body) { return take(head, body); },
                    .changed = [this] { reportState(); }})
    {
    }

    void settle(Receipt receipt, bool isStored) override { m_server.settle(receipt, isStored); }

private:
    void open() override { m_server.start(); }

    void reportState()
    {
        const Acceptor& acceptor = m_server.acceptor();
        const bool isUp = acceptor.fault().isEmpty();
        m_sink.setState(isUp ? State::Listening : State::Down,
                        isUp ? acceptor.address() : acceptor.fault());
    }

    unsigned admit(const HttpServer::Head& head)
    {
        const QByteArray scheme = verbatim("bearer ");
        if (m_token.isEmpty() ||
            (head.authorization.toLower().startsWith(scheme) &&
             HttpServer::isSecret(head.authorization.mid(scheme.size()).trimmed(), m_token))) {
            return 0;
        }
        m_sink.reportProblem(
            tr("Refused a request without the right token (%1 refused so far)").arg(++m_refused));
        return MHD_HTTP_UNAUTHORIZED;
    }

    HttpServer::Answer take(const HttpServer::Head& head, const QByteArray& body)
    {
        auto posted = [&] {
            const StandardWords standard; // Its complaints go back to the telephone system.
            return sip::readPostedMsd(viewOf(head.contentType), viewOf(body));
        }();
        if (!posted) {
            const std::string& cause = posted.error().message;
            m_sink.reportProblem(tr("Refused a post: %1").arg(QString::fromStdString(cause)));
            return {MHD_HTTP_BAD_REQUEST, Reply{.error = cause}.line()};
        }
        if (!posted->token.empty()) {
            posted->event.identity = digestOfIdentity(posted->token);
        }
        return {MHD_HTTP_OK, Reply{true, posted->isWhole, posted->warnings}.line(),
                deliver(posted->event)};
    }

    QByteArray m_token;
    qint64 m_refused = 0;
    HttpServer m_server;
};

} // namespace

class EcallHttpPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/ecall.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "ecall-http"; }
    QString title() const override { return tr("eCall data from a telephone system"); }
    QString description() const override
    {
        return tr("A telephone system with its own in-band modem posts each vehicle's data here.");
    }

    QList<Field> fields() const override
    {
        return {{"listen", tr("Listen on"), Field::Kind::Address, "10881",
                 tr("Plain HTTP: put a proxy with a certificate in front of it.")},
                {"token",
                 tr("Bearer token"),
                 Field::Kind::Text,
                 {},
                 tr("If it is set, each request must show it in its Authorization header."),
                 {{hint::kSecret, true}}},
                AllowList::field()};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        auto problems = AllowList::check(settings["allow"].toStringList()) +
                        Endpoint::checkListen(settings["listen"].toString());
        static const QRegularExpression kToken(R"(\A([\w.~+/=-]{12,200})?\z)");
        if (!settings["token"].toString().contains(kToken)) {
            problems.append({"token", tr("must be 12 to 200 letters, digits or any of ._~+/=-")});
        }
        return problems;
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<PostedLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "core/base/language.h"
#include "ecall_http_plugin.moc"
