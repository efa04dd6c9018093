#pragma once

#include "app/plugins/ecall_sip/leg.h"
#include "app/plugins/ecall_sip/listeners.h"

namespace watchdeck::plugin {

/// A call that we make: back to a vehicle, or to responders. It follows no redirection.
class OutgoingLeg : public Leg {
public:
    /// `extra` is what the INVITE has besides its SDP.
    OutgoingLeg(const SipSettings& settings, std::string party, sip::Target target,
                sip::Content extra);

    [[nodiscard]] const std::string& host() const { return m_target.host; }
    /// With the addresses of the host, once they are known.
    void dial(Listeners& listeners, const std::vector<std::string>& addresses);

private:
    void dial(Stack& stack, const sa& peer);
    void invite();
    void inviteAnswered(int error, const sip_msg* response);
    void establish(const sip_msg& response);
    void beatEarly() override;
    void withdraw() override;

    sip::Target m_target;
    sip::Content m_content;
    Ref<sip_auth> m_credentials;
    bool m_wasChallenged = false;
    Ref<struct sip_request> m_request;
    CallClock::time_point m_begunAt = CallClock::now();
};

} // namespace watchdeck::plugin
