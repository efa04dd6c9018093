#include "app/station/config/ecall_config.h"

#include "app/station/config/config_parser.h"

#include <QRegularExpression>

namespace watchdeck {
namespace {

using Responder = Settings::Ecall::Responder;

constexpr std::size_t kMaxResponders = 100;

bool isName(const QString& text)
{
    return text.size() <= 64 && !text.contains(QRegularExpression("\\p{Cc}"));
}

Responder readResponder(SectionReader block, const std::vector<Responder>& earlier)
{
    QString name;
    QString sip;
    block.read("name", name);
    block.read("sip", sip);
    Responder responder{name.trimmed().toStdString(), sip.trimmed().toStdString()};
    if (block.refuseUnknownKeys()) {
        return responder;
    }
    if (responder.name.empty() || !isName(name)) {
        block.refuse("name", QObject::tr("must be one line of 1 to 64 characters"));
    } else if (std::ranges::count(earlier, responder.name, &Responder::name) > 0) {
        block.refuse("name", QObject::tr("repeats \"%1\"; each responder needs its own").arg(name));
    }
    const QRegularExpression address(R"(^(sips?:[!#-;=?-~]{1,190})?$)",
                                     QRegularExpression::CaseInsensitiveOption);
    if (!sip.trimmed().contains(address)) {
        block.refuse("sip", QObject::tr("must be a SIP address, such as sip:fire@192.0.2.7"));
    }
    return responder;
}

} // namespace

void readEcall(SectionReader section, FirstProblem& problem, Config& config)
{
    Settings::Ecall& ecall = config.watch.ecall;
    section.read("keep_h", ecall.keep, 0h, 3650 * 24h);
    section.read("registry", config.vehicleRegistry);
    config.vehicleRegistry = resolvePath(config.vehicleRegistry, config.path);
    if (section.read("cap_sender", config.capSender) && !isName(config.capSender)) {
        section.refuse("cap_sender", QObject::tr("must be one line of up to 64 characters"));
    }
    const toml::node* list = section.find("responder");
    if (list && (!list->is_array_of_tables() || list->as_array()->size() > kMaxResponders)) {
        section.refuse(
            "responder",
            QObject::tr(
                "must be written [[ecall.responder]], with double brackets, at most 100 times"));
    } else if (list) {
        for (const toml::node& block : *list->as_array()) {
            ecall.responders.push_back(readResponder(
                {block.as_table(), "[[ecall.responder]]", problem}, ecall.responders));
        }
    }
    section.refuseUnknownKeys();
}

} // namespace watchdeck
