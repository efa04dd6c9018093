#include "app/plugins/ecall_sip/voice.h"

#include "core/base/text.h"

namespace watchdeck::plugin {
namespace {

constexpr std::size_t kMaxPacketBytes = 2048;

sip::Law lawOf(const sdp_format& ours)
{
    return std::string_view(ours.name) == "PCMA" ? sip::Law::A : sip::Law::Mu;
}

} // namespace

Result<void> Voice::open(const sa& local, const sa& peer, PortRange ports)
{
    const auto onSound = [](const sa* source, const rtp_header* header, mbuf* payload, void* self) {
        static_cast<Voice*>(self)->receive(*source, *header, textOf(*payload));
    };
    const auto onReport = [](const sa* source, rtcp_msg*, void* data) {
        auto& self = *static_cast<Voice*>(data);
        if (sa_cmp(source, &self.m_destination, SA_ADDR)) {
            self.m_quietSince = CallClock::now();
        }
    };
    m_signalling = peer;
    if (const int error = rtp_listen(m_socket.slot(), IPPROTO_UDP, &local, ports.first, ports.last,
                                     true, onSound, onReport, this)) {
        return fail("no port for its sound can be opened: {}", causeOf(error));
    }
    udp_rxsz_set(static_cast<udp_sock*>(rtp_sock(m_socket.get())), kMaxPacketBytes);
    rtcp_set_srate(m_socket.get(), sip::kSampleRateHz, sip::kSampleRateHz);
    sdp_session_alloc(m_session.slot(), &local);
    sdp_media_add(&m_media, m_session.get(), sdp_media_audio, sa_port(rtp_local(m_socket.get())),
                  sdp_proto_rtpavp);
    for (const auto& [type, name] : {std::pair{"8", "PCMA"}, {"0", "PCMU"}}) {
        sdp_format_add(nullptr, m_media, false, type, name, sip::kSampleRateHz, 1, nullptr, nullptr,
                       nullptr, false, nullptr);
    }
    sdp_media_set_lattr(m_media, true, sdp_attr_ptime, "20");
    return {};
}

void Voice::close()
{
    m_socket.reset();
}

std::string Voice::write(bool isOffer)
{
    Ref<mbuf> text;
    return sdp_encode(text.slot(), m_session.get(), isOffer) == 0 ? std::string(textOf(*text)) : "";
}

Result<void> Voice::read(std::string_view text, bool isOffer)
{
    // In a multipart the last line end belongs to the boundary, and libre needs one.
    if (sdp_decode(m_session.get(), bufferOf(std::string(trim(text)) + "\r\n").get(), isOffer) !=
        0) {
        return fail("its SDP cannot be read");
    }
    const sdp_format* theirs = sdp_media_rformat(m_media, nullptr);
    const sdp_format* ours = theirs != nullptr ? sdp_media_lformat(m_media, theirs->pt) : nullptr;
    if (ours == nullptr || sdp_media_rport(m_media) == 0) {
        return fail("its SDP has no G.711 voice over plain RTP");
    }
    m_payloadType = static_cast<std::uint8_t>(theirs->pt);
    m_law = lawOf(*ours);
    m_destination = *sdp_media_raddr(m_media);
    m_direction = sdp_media_dir(m_media);
    m_hasHeardDestination = false;
    m_quietSince = CallClock::now();
    if (sa_isset(&m_destination, SA_ALL)) {
        sa reports{};
        sdp_media_raddr_rtcp(m_media, &reports);
        rtcp_start(m_socket.get(), "watchdeck", &reports);
    }
    return {};
}

std::string Voice::offer()
{
    return write(true);
}

Result<std::string> Voice::answer(std::string_view offer)
{
    return read(offer, true).map([this] { return write(false); });
}

Result<void> Voice::takeAnswer(std::string_view answer)
{
    return read(answer, false);
}

void Voice::receive(const sa& source, const rtp_header& header, std::string_view payload)
{
    if (!m_hasHeardDestination && !sa_cmp(&source, &m_destination, SA_ADDR) &&
        sa_cmp(&source, &m_signalling, SA_ADDR)) {
        m_destination = source; // Behind a NAT, the address in its SDP is of no use.
    }
    const bool isDestination = sa_cmp(&source, &m_destination, SA_ADDR);
    if (m_hasHeardDestination && !isDestination) {
        return;
    }
    m_hasHeardDestination = isDestination;
    m_hasHeard = true;
    m_quietSince = CallClock::now();
    if (header.pad && !payload.empty()) {
        payload.remove_suffix(
            std::min<std::size_t>(static_cast<std::uint8_t>(payload.back()), payload.size()));
    }
    if (const sdp_format* format = sdp_media_lformat(m_media, header.pt)) {
        m_jitter.put({header.ssrc, header.ts, lawOf(*format), payload});
    }
}

void Voice::say(const sip::Frame& frame)
{
    m_timestamp += static_cast<std::uint32_t>(frame.size());
    if (!m_socket || (m_direction & SDP_SENDONLY) == 0 || !sa_isset(&m_destination, SA_ALL)) {
        return;
    }
    std::array<std::uint8_t, RTP_HEADER_SIZE + std::tuple_size_v<sip::Frame>> bytes{};
    for (std::size_t index = 0; index < frame.size(); ++index) {
        bytes[RTP_HEADER_SIZE + index] = sip::compress(m_law, frame[index]);
    }
    mbuf packet{bytes.data(), bytes.size(), RTP_HEADER_SIZE, bytes.size()};
    rtp_send(m_socket.get(), &m_destination, false, !std::exchange(m_hasSpoken, true),
             m_payloadType, m_timestamp, &packet);
}

} // namespace watchdeck::plugin
