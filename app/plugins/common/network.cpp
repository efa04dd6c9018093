#include "app/plugins/common/network.h"

#include <QRegularExpression>

#include <algorithm>

namespace watchdeck::plugin {
namespace {

/// A socket bound to `::` shows IPv4 peers as `::ffff:a.b.c.d`.
QHostAddress unmapped(const QHostAddress& address)
{
    bool isIpv4 = false;
    const quint32 ipv4 = address.toIPv4Address(&isIpv4);
    return isIpv4 && ipv4 != 0 ? QHostAddress(ipv4) : address;
}

/// Qt also reads "192.168.1" and "010.0.0.1", as addresses that nobody meant.
QHostAddress parseAddress(const QString& text)
{
    const QHostAddress address(text);
    return text.contains(':') || address.toString() == text ? address : QHostAddress();
}

std::pair<QHostAddress, int> parseSubnet(const QString& text)
{
    if (parseAddress(text.section('/', 0, 0)).isNull()) {
        return {QHostAddress(), -1};
    }
    return QHostAddress::parseSubnet(text);
}

} // namespace

std::optional<Endpoint> Endpoint::parse(const QString& text)
{
    static const QRegularExpression kForm(R"(^(?:(?:\[([^\]]+)\]|([\w.-]*)):)?([0-9]{1,5})$)");
    const auto match = kForm.match(text.trimmed());
    const uint port = match.captured(3).toUInt();
    if (!match.hasMatch() || port > 65535) {
        return std::nullopt;
    }
    static const QRegularExpression kNumeric("^[0-9.]+$");
    const QString host = match.captured(1) + match.captured(2);
    if ((match.hasCaptured(1) || host.contains(kNumeric)) && parseAddress(host).isNull()) {
        return std::nullopt;
    }
    return Endpoint{host.isEmpty() ? "127.0.0.1" : host, static_cast<quint16>(port)};
}

Endpoint Endpoint::of(const QHostAddress& address, quint16 port)
{
    return {unmapped(address).toString(), port};
}

QList<SettingProblem> Endpoint::checkListen(const QString& text)
{
    const auto endpoint = parse(text);
    if (!endpoint || endpoint->address().isNull() || endpoint->address().isMulticast()) {
        return {{"listen", tr("must be a port up to 65535, or an address of this computer and a "
                              "port, such as 0.0.0.0:10110")}};
    }
    return {};
}

QList<SettingProblem> Endpoint::checkConnect(const QString& text)
{
    const auto endpoint = parse(text);
    if (!endpoint || endpoint->port == 0) {
        return {{"connect",
                 tr("must be a host and a port from 1 to 65535, such as 192.168.1.20:10110")}};
    }
    return {};
}

QHostAddress Endpoint::address() const
{
    return host.toLower() == "localhost" ? QHostAddress(QHostAddress::LocalHost)
                                         : parseAddress(host);
}

QString Endpoint::toString() const
{
    return (host.contains(':') ? '[' + host + ']' : host) + ':' + QString::number(port);
}

AllowList::AllowList(const QStringList& entries)
{
    for (const QString& entry : entries) {
        m_subnets.append(parseSubnet(entry));
    }
}

Field AllowList::field()
{
    return {"allow",
            tr("Accept only"),
            Field::Kind::List,
            {},
            tr("Addresses and subnets that may send here. Empty accepts all."),
            {{hint::kAdvanced, true}, {hint::kExample, "192.168.1.20, 10.0.0.0/24"}}};
}

QList<SettingProblem> AllowList::check(const QStringList& entries)
{
    static const QRegularExpression kUnit(R"(^\+?[0-9][0-9 ()-]{5,}$)");
    for (const QString& entry : entries) {
        if (entry.contains(kUnit)) {
            return {{"allow", tr("holds \"%1\", which looks like an IMEI or a phone number; list "
                                 "the IP addresses that may connect, such as the gateway's")
                                  .arg(entry)}};
        }
        if (parseSubnet(entry).first.isNull()) {
            return {{"allow", tr("holds \"%1\", which is neither an IP address nor a subnet such "
                                 "as 10.0.0.0/24")
                                  .arg(entry)}};
        }
    }
    return {};
}

bool AllowList::allows(const QHostAddress& address) const
{
    return m_subnets.isEmpty() || std::ranges::any_of(m_subnets, [&](const auto& subnet) {
               return unmapped(address).isInSubnet(subnet);
           });
}

} // namespace watchdeck::plugin
