#pragma once

#include "app/plugins/ecall_sip/leg.h"

namespace watchdeck::plugin {

/// A vehicle's call. Its final response, be it the answer or a refusal, acknowledges the MSD, and
/// so waits a moment for the journal.
class IncomingLeg : public Leg {
public:
    /// With a `refusal`, or for a fault of its own, the call will be refused.
    IncomingLeg(const SipSettings& settings, Stack& stack, const sip_msg& invite,
                std::optional<Refusal> refusal);

    /// For the watch, without the call's name.
    [[nodiscard]] const ecall::CallEvent& offer() const { return m_offer; }
    [[nodiscard]] const std::optional<Refusal>& refusal() const { return m_refusal; }
    /// Does nothing if it has been done.
    void respond();

private:
    void prepare(const Told& told);
    void beatEarly() override;
    void withdraw() override;
    void reject(int status);

    Ref<sip_msg> m_invite;
    Ref<sip_strans> m_transaction;
    std::optional<Refusal> m_refusal;
    ecall::CallEvent m_offer;
    sip::Content m_response;
    CallClock::time_point m_cameAt = CallClock::now();
};

} // namespace watchdeck::plugin
