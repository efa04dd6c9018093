#include "app/plugins/ecall_sip/stack.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/sip/refusal.h"

#include <fcntl.h>
#include <netinet/tcp.h>

#include <filesystem>

namespace watchdeck::plugin {
namespace {

constexpr std::uint32_t kHashSize = 1024;
constexpr std::size_t kMaxDatagramBytes = 65'535;
constexpr int kSocketBufferBytes = 4 << 20;
/// Peers keep a path open with a line end or two.
constexpr std::size_t kKeepAliveBytes = 4;

/// libre lets only five connections wait, so that a sixth caller would lose a second, and leaves
/// its sockets to child processes, which would hold the port after a crash. It does not give out
/// their descriptors.
void mendSocketsAt(const sa& address)
{
    namespace fs = std::filesystem;
    std::error_code error;
    for (fs::directory_iterator entry("/proc/self/fd", error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const auto descriptor =
            static_cast<int>(parseInteger(entry->path().filename().string()).value_or(-1));
        sa bound{};
        bound.len = sizeof bound.u;
        if (getsockname(descriptor, &bound.u.sa, &bound.len) != 0 ||
            !sa_cmp(&bound, &address, SA_ALL)) {
            continue;
        }
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
        int isListening = 0;
        socklen_t size = sizeof isListening;
        getsockopt(descriptor, SOL_SOCKET, SO_ACCEPTCONN, &isListening, &size);
        if (isListening != 0) {
            const int on = 1;
            setsockopt(descriptor, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
            listen(descriptor, SOMAXCONN);
        }
    }
}

} // namespace

Stack::Stack(const sa& address, WatchSide& watch, Receiver receiver)
    : m_address(address)
    , m_watch(watch)
    , m_receiver(std::move(receiver))
{
    const auto onMessage = [](const sip_msg* message, void* self) {
        static_cast<Stack*>(self)->receive(*message);
        return true;
    };
    sip_alloc(m_core.slot(), nullptr, kHashSize, kHashSize, kHashSize, verbatim("Watchdeck"),
              nullptr, nullptr);
    sip_listen(nullptr, core(), true, onMessage, this);
    sip_listen(nullptr, core(), false, onMessage, this);
}

Stack::~Stack()
{
    sip_close(core(), true);
}

Result<void> Stack::bind(sip_transp transport, const sa& address, tls* context) const
{
    if (sip_transp_isladdr(core(), transport, &address)) {
        return {};
    }
    if (const int error = sip_transp_add(core(), transport, &address, context); error != 0) {
        return fail("{} ({}): {}", nameOf(address), sip_transp_name(transport), causeOf(error));
    }
    mendSocketsAt(address);
    if (transport == SIP_TRANSP_UDP) {
        // libre shows its socket only with a message that came through it.
        udp_send_anon(&address, bufferOf("SIP/2.0 200 OK\r\nContent-Length: 0\r\n\r\n").get());
    }
    return {};
}

Result<void> Stack::listen()
{
    const Result<void> udp = bind(SIP_TRANSP_UDP, m_address, nullptr);
    const Result<void> tcp = bind(SIP_TRANSP_TCP, m_address, nullptr);
    return udp ? tcp : udp;
}

Result<void> Stack::listenSecurely(std::uint16_t port, tls& context)
{
    sa address = m_address;
    sa_set_port(&address, port);
    return bind(SIP_TRANSP_TLS, address, &context);
}

std::string Stack::contact(sip_transp transport) const
{
    sa address = m_address;
    sip_transp_laddr(core(), &address, transport, &m_address);
    return fmt::format("<sip:ecall@{}{}>", nameOf(address), sip_transp_param(transport));
}

void Stack::reply(const sip_msg& request, int status, const sip::Content& content) const
{
    const std::string text = content.toString();
    sip_treplyf(nullptr, nullptr, core(), &request, false, static_cast<std::uint16_t>(status),
                sip::phraseOf(status), "%b", text.data(), text.size());
}

void Stack::refuse(const sip_msg& request, const Refusal& refusal) const
{
    const std::string text = refusal.content().toString();
    sip_replyf(core(), &request, static_cast<std::uint16_t>(refusal.status),
               sip::phraseOf(refusal.status), "%b", text.data(), text.size());
    m_watch.complain(say("Refused a request from {} with {}: {}", nameOf(request.src),
                         refusal.status, refusal.cause));
}

void Stack::receive(const sip_msg& message)
{
    if (message.tp == SIP_TRANSP_UDP && m_socket == nullptr) {
        adopt(*static_cast<udp_sock*>(message.sock));
    }
    if (!message.req) {
        m_receiver(*this, message);
        return;
    }
    if (pl found{}; msg_param_exists(&message.via.params, "maddr", &found) == 0) {
        // It would have us answer a third host.
        const_cast<sip_msg&>(message).via.params = pl_null;
    }
    if (!pl_isset(&message.via.sentby)) {
        m_watch.complain(say("A request from {} has no Via", nameOf(message.src)));
    } else if (!m_watch.allows(hostOf(message.src))) {
        refuse(message, {403, verbatim("its address is not allowed")});
    } else if (const auto refusal = checkHeaders(message)) {
        refuse(message, *refusal);
    } else {
        m_receiver(*this, message);
    }
}

/// libre would cut a datagram at 8 KiB, and give no answer to one that it cannot parse.
void Stack::adopt(udp_sock& socket)
{
    const auto onDatagram = [](sa* source, mbuf* datagram, void* self) {
        return !static_cast<Stack*>(self)->passes(*source, *datagram);
    };
    m_socket = &socket;
    udp_rxsz_set(m_socket, kMaxDatagramBytes);
    udp_sockbuf_set(m_socket, kSocketBufferBytes);
    udp_register_helper(nullptr, m_socket, 0, nullptr, onDatagram, this);
}

bool Stack::passes(const sa& source, mbuf& datagram)
{
    const std::string_view bytes = textOf(datagram);
    const std::size_t start = datagram.pos;
    Ref<sip_msg> message;
    const bool isParsed = sip_msg_decode(message.slot(), &datagram) == 0;
    datagram.pos = start;
    if (isParsed || bytes.size() <= kKeepAliveBytes || !m_watch.allows(hostOf(source))) {
        return isParsed;
    }
    m_watch.complain(say("A datagram from {} cannot be read as SIP", nameOf(source)));
    if (const auto response = sip::refusalOf(bytes)) {
        udp_send(m_socket, &source, bufferOf(*response).get());
    }
    salvage(bytes);
    return false;
}

/// The call cannot be answered, but its crash can still be shown.
void Stack::salvage(std::string_view datagram)
{
    if (datagram.starts_with("INVITE ") && m_watch.hasRoom()) {
        const Told told{sip::readCallBody({"multipart/mixed", std::string(datagram)}, {})};
        if (told.body.hasWholeMsd()) {
            m_watch.tell(told.event(ecall::CallEvent::Kind::Posted));
        }
    }
}

} // namespace watchdeck::plugin
