#include "app/plugins/ecall_sip/dialog.h"

#include "app/plugins/common/call_identity.h"
#include "core/base/language.h"
#include "core/codec/sip/header.h"

#include <algorithm>

namespace watchdeck::plugin {
namespace {

std::string routesOf(const sip_msg& message)
{
    std::vector<std::string_view> hops = valuesOf(message, "Record-Route");
    if (!message.req) {
        std::ranges::reverse(hops);
    }
    std::string lines;
    for (const std::string_view hop : hops) {
        lines += fmt::format(verbatim("Route: {}\r\n"), hop);
    }
    return lines;
}

} // namespace

Dialog::Dialog(std::string tag, std::string target)
    : m_tag(std::move(tag))
    , m_callId(randomToken())
    , m_to('<' + target + '>')
    , m_target(std::move(target))
{
}

Dialog::Dialog(Stack& stack, const sip_msg& invite)
    : m_stack(&stack)
    , m_transport(invite.tp)
    , m_tag(fmt::format("{:016x}", invite.tag))
    , m_callId(textOf(invite.callid))
    , m_from(fmt::format("{};tag={}", textOf(invite.to.val), m_tag))
    , m_to(textOf(invite.from.val))
    , m_target("sip:" + nameOf(invite.src))
    , m_routes(routesOf(invite))
{
    m_lastRequest.share(invite);
    retarget(invite);
}

void Dialog::aim(Stack& stack, const sa& peer, sip_transp transport, const std::string& user,
                 sip_auth* credentials)
{
    m_stack = &stack;
    m_peer = peer;
    m_transport = transport;
    m_credentials = credentials;
    m_from = fmt::format("<sip:{}@{}>;tag={}", user, nameOf(stack.address()), m_tag);
}

void Dialog::establish(const sip_msg& response)
{
    m_to = textOf(response.to.val);
    m_routes = routesOf(response);
    retarget(response);
}

void Dialog::retarget(const sip_msg& message)
{
    if (const auto target = sip::uriOf(valueOf(message, SIP_HDR_CONTACT));
        sip::isPlainUri(target)) {
        m_target = target;
    }
}

bool Dialog::owns(const sip_msg& message) const
{
    return m_stack != nullptr && textOf(message.callid) == m_callId;
}

bool Dialog::advance(const sip_msg& request)
{
    if (m_lastRequest && request.cseq.num < m_lastRequest->cseq.num) {
        return false;
    }
    m_lastRequest.share(request);
    if (!sa_isset(&m_peer, SA_ALL)) {
        m_transport = request.tp;
    }
    return true;
}

/// A caller is reached on the connection that it last used, or else at the port in its Via. No TLS
/// connection is opened to it, since nothing could be proved of who answers.
sa Dialog::nextHop() const
{
    if (sa_isset(&m_peer, SA_ALL)) {
        return m_peer;
    }
    if (sip_msg_tcpconn(m_lastRequest.get()) != nullptr) {
        return m_lastRequest->src;
    }
    return m_transport == SIP_TRANSP_TLS ? sa{} : replyAddressOf(*m_lastRequest);
}

int Dialog::send(const char* method, const sip::Content& content, Reply reply)
{
    const sa hop = nextHop();
    if (!sa_isset(&hop, SA_ALL)) {
        return ENOTCONN;
    }
    const std::string host = hostOf(hop);
    uri route{};
    pl_set_str(&route.scheme, "sip");
    pl_set_str(&route.host, host.c_str());
    pl_set_str(&route.params,
               m_transport == SIP_TRANSP_UDP ? ";transport=udp" : sip_transp_param(m_transport));
    route.port = sa_port(&hop);

    const bool isAck = std::string_view(method) == "ACK";
    const std::uint32_t sequence = isAck ? m_inviteSequence : ++m_sequence;
    if (std::string_view(method) == "INVITE") {
        m_inviteSequence = sequence;
    }
    const std::string text =
        fmt::format(verbatim("{}From: {}\r\nTo: {}\r\nCall-ID: {}\r\nCSeq: {} {}\r\n{}"), m_routes,
                    m_from, m_to, m_callId, sequence, method, content.toString());
    return sip_requestf(reply.slot, m_stack->core(), !isAck, method, m_target.c_str(), &route,
                        m_credentials, nullptr, reply.handler, reply.argument, "%b", text.data(),
                        text.size());
}

} // namespace watchdeck::plugin
