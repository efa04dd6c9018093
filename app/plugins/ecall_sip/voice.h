#pragma once

#include "app/plugins/ecall_sip/libre.h"
#include "app/plugins/ecall_sip/sip_settings.h"
#include "core/codec/sip/jitter_buffer.h"

namespace watchdeck::plugin {

/// One stream of G.711 over RTP, both ways, and the SDP that sets it up.
class Voice {
public:
    /// `peer` is where the signalling comes from.
    [[nodiscard]] Result<void> open(const sa& local, const sa& peer, PortRange ports);
    void close();

    [[nodiscard]] std::string offer();
    /// If either fails, the sound goes on as it did.
    [[nodiscard]] Result<std::string> answer(std::string_view offer);
    [[nodiscard]] Result<void> takeAnswer(std::string_view answer);

    /// Each is called once a beat.
    [[nodiscard]] sip::Frame hear() { return m_jitter.take(); }
    void say(const sip::Frame& frame);

    /// Since the last RTP or RTCP packet, or else the last SDP.
    [[nodiscard]] CallClock::duration quietFor() const { return CallClock::now() - m_quietSince; }
    [[nodiscard]] bool hasHeard() const { return m_hasHeard; }
    /// The other side has said that it sends nothing for now.
    [[nodiscard]] bool isHeld() const { return (m_direction & SDP_RECVONLY) == 0; }

private:
    [[nodiscard]] Result<void> read(std::string_view text, bool isOffer);
    [[nodiscard]] std::string write(bool isOffer);
    void receive(const sa& source, const rtp_header& header, std::string_view payload);

    Ref<struct rtp_sock> m_socket;
    Ref<sdp_session> m_session;
    sdp_media* m_media = nullptr;
    sa m_signalling{};
    sa m_destination{};
    unsigned m_direction = SDP_SENDRECV;
    std::uint8_t m_payloadType = 0;
    sip::Law m_law = sip::Law::A;
    std::uint32_t m_timestamp = rand_u32();
    bool m_hasSpoken = false;
    bool m_hasHeard = false;
    bool m_hasHeardDestination = false;
    CallClock::time_point m_quietSince = CallClock::now();
    sip::JitterBuffer m_jitter;
};

} // namespace watchdeck::plugin
