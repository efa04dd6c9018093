#pragma once

#include "app/plugins/ecall_sip/message.h"
#include "app/plugins/ecall_sip/watch_side.h"

namespace watchdeck::plugin {

/// libre's transports and transactions on one address of this computer. It has one of these for
/// each, since it binds no wildcard and sends every request from the first address that it has.
class Stack {
public:
    /// Takes the sound requests of allowed peers, and responses that no transaction wants.
    using Receiver = std::function<void(Stack&, const sip_msg&)>;

    Stack(const sa& address, WatchSide& watch, Receiver receiver);
    ~Stack();

    /// Each binds what is not yet bound. The first is for UDP and TCP.
    [[nodiscard]] Result<void> listen();
    [[nodiscard]] Result<void> listenSecurely(std::uint16_t port, tls& context);

    [[nodiscard]] ::sip* core() const { return m_core.get(); }
    [[nodiscard]] const sa& address() const { return m_address; }
    [[nodiscard]] std::string contact(sip_transp transport) const;

    void reply(const sip_msg& request, int status, const sip::Content& content = {}) const;
    /// It keeps no state, and counts as an error of the link.
    void refuse(const sip_msg& request, const Refusal& refusal) const;

private:
    [[nodiscard]] Result<void> bind(sip_transp transport, const sa& address, tls* context) const;
    void receive(const sip_msg& message);
    void adopt(udp_sock& socket);
    [[nodiscard]] bool passes(const sa& source, mbuf& datagram);
    void salvage(std::string_view datagram);

    sa m_address;
    WatchSide& m_watch;
    Receiver m_receiver;
    Ref<::sip> m_core;
    udp_sock* m_socket = nullptr;
};

} // namespace watchdeck::plugin
