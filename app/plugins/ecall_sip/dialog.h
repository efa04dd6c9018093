#pragma once

#include "app/plugins/ecall_sip/stack.h"

namespace watchdeck::plugin {

/// The state that a call's requests share. libre's own sends each to whatever host the other side
/// has named; this one sends all to the peer that the call came from or went to.
class Dialog {
public:
    struct Reply {
        struct sip_request** slot = nullptr; ///< Cleared when the request is done.
        sip_resp_h* handler = nullptr;
        void* argument = nullptr;
    };

    /// For a call that we make.
    Dialog(std::string tag, std::string target);
    /// For a call that has come.
    Dialog(Stack& stack, const sip_msg& invite);

    /// Before the first request of a call that we make.
    void aim(Stack& stack, const sa& peer, sip_transp transport, const std::string& user,
             sip_auth* credentials);
    /// From the 2xx to our INVITE.
    void establish(const sip_msg& response);
    void retarget(const sip_msg& message);

    /// Returns libre's error. An ACK has the number of our INVITE, and no reply.
    int send(const char* method, const sip::Content& content, Reply reply);

    [[nodiscard]] const std::string& tag() const { return m_tag; }
    [[nodiscard]] bool owns(const sip_msg& message) const;
    /// False if it is older than the last.
    [[nodiscard]] bool advance(const sip_msg& request);
    [[nodiscard]] bool usesConnection() const { return m_transport != SIP_TRANSP_UDP; }
    [[nodiscard]] Stack& stack() const { return *m_stack; }
    [[nodiscard]] std::string contact() const { return m_stack->contact(m_transport); }

private:
    [[nodiscard]] sa nextHop() const;

    Stack* m_stack = nullptr;
    sa m_peer{};
    sip_transp m_transport = SIP_TRANSP_UDP;
    sip_auth* m_credentials = nullptr;
    Ref<sip_msg> m_lastRequest;
    std::string m_tag;
    std::string m_callId;
    std::string m_from;
    std::string m_to;
    std::string m_target;
    std::string m_routes;
    std::uint32_t m_sequence = 0;
    std::uint32_t m_inviteSequence = 0;
};

} // namespace watchdeck::plugin
