#include "core/codec/sip/header.h"

#include "core/base/text.h"

#include <algorithm>
#include <cctype>

namespace watchdeck::sip {
namespace {

constexpr auto kNowhere = std::string_view::npos;

std::size_t findUnquoted(std::string_view text, char wanted)
{
    bool isQuoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (isQuoted && text[at] == '\\') {
            ++at;
        } else if (text[at] == '"') {
            isQuoted = !isQuoted;
        } else if (!isQuoted && text[at] == wanted) {
            return at;
        }
    }
    return kNowhere;
}

bool isHost(std::string_view host, bool isBracketed)
{
    return !host.empty() && std::ranges::all_of(host, [&](unsigned char each) {
        return std::isalnum(each) != 0 || each == '.' || (isBracketed ? each == ':' : each == '-');
    });
}

} // namespace

std::string_view nameOf(Transport transport)
{
    if (transport == Transport::Udp) {
        return "udp";
    }
    return transport == Transport::Tcp ? "tcp" : "tls";
}

std::string bareValue(std::string_view value)
{
    return toLower(trim(value.substr(0, value.find(';'))));
}

std::optional<std::string_view> parameterOf(std::string_view value, std::string_view name)
{
    if (const auto open = findUnquoted(value, '<'); open < findUnquoted(value, ';')) {
        value.remove_prefix(std::min(value.find('>', open), value.size()));
    }
    for (auto at = findUnquoted(value, ';'); at != kNowhere;) {
        value.remove_prefix(at + 1);
        at = findUnquoted(value, ';');
        const std::string_view parameter = value.substr(0, at);
        const auto equals = parameter.find('=');
        if (toLower(trim(parameter.substr(0, equals))) != name) {
            continue;
        }
        const std::string_view found = equals == kNowhere ? "" : trim(parameter.substr(equals + 1));
        const bool isQuoted = found.size() >= 2 && found.front() == '"' && found.back() == '"';
        return isQuoted ? found.substr(1, found.size() - 2) : found;
    }
    return std::nullopt;
}

std::string_view uriOf(std::string_view value)
{
    if (const auto open = findUnquoted(value, '<'); open < findUnquoted(value, ';')) {
        value.remove_prefix(open + 1);
        return trim(value.substr(0, value.find('>')));
    }
    return trim(value.substr(0, value.find(';')));
}

std::string percentDecoded(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = text[at] == '%' ? fromHex(text.substr(at + 1, 2)) : std::nullopt;
        if (byte && byte->size() == 1) {
            plain += *byte;
            at += 2;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

bool isPlainUri(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, [](unsigned char each) {
        return each > ' ' && each < 127 && each != '<' && each != '>' && each != '"';
    });
}

Result<Target> Target::parse(std::string_view text)
{
    text = trim(text);
    if (!isPlainUri(text) || text.find('?') != kNowhere) {
        return fail("it is not a SIP address such as sip:desk@192.168.1.20:5060");
    }
    const std::string scheme = toLower(text.substr(0, text.find(':') + 1));
    if (scheme == "sip:" || scheme == "sips:") {
        text.remove_prefix(scheme.size());
    } else if (scheme == "tel:" || scheme == "urn:") {
        return fail("it names no host");
    }
    Target target;
    if (const auto at = text.find('@'); at != kNowhere) {
        target.user = text.substr(0, at);
        text.remove_prefix(at + 1);
    }
    const std::string transport = toLower(parameterOf(text, "transport").value_or("udp"));
    if (scheme == "sips:" || (transport != "udp" && transport != "tcp")) {
        return fail("calls go out over UDP or TCP only");
    }
    target.transport = transport == "tcp" ? Transport::Tcp : Transport::Udp;
    target.parameters = text.substr(std::min(text.find(';'), text.size()));
    text.remove_suffix(target.parameters.size());

    const bool isBracketed = text.starts_with('[') && text.find(']') != kNowhere;
    const auto end = isBracketed ? text.find(']') + 1 : std::min(text.find(':'), text.size());
    target.host = isBracketed ? text.substr(1, end - 2) : text.substr(0, end);
    if (!isHost(target.host, isBracketed)) {
        return fail("its host is neither a name nor an IP address");
    }
    if (end < text.size()) {
        const auto port = parseInteger(text.substr(end + 1)).value_or(0);
        if (text[end] != ':' || port < 1 || port > 65535) {
            return fail("its port is not from 1 to 65535");
        }
        target.port = static_cast<std::uint16_t>(port);
    }
    return target;
}

std::string Target::toString() const
{
    return fmt::format("sip:{}{}{}{}", user.empty() ? "" : user + '@',
                       host.find(':') == kNowhere ? host : '[' + host + ']',
                       port == 0 ? "" : fmt::format(":{}", port), parameters);
}

} // namespace watchdeck::sip
