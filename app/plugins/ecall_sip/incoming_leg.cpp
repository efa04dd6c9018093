#include "app/plugins/ecall_sip/incoming_leg.h"

#include "app/plugins/common/call_identity.h"
#include "core/base/language.h"
#include "core/codec/sip/refusal.h"

namespace watchdeck::plugin {
namespace {

/// With the wait for the next beat, it is 100 ms at most.
constexpr std::chrono::milliseconds kJournalPatience{80};

} // namespace

IncomingLeg::IncomingLeg(const SipSettings& settings, Stack& stack, const sip_msg& invite,
                         std::optional<Refusal> refusal)
    : Leg(settings, say("the vehicle"), stack, invite)
    , m_refusal(refusal ? std::move(refusal) : checkContent(invite))
{
    const auto onCancel = [](void* data) {
        auto& self = *static_cast<IncomingLeg*>(data);
        self.reject(487);
        self.finish(say("the vehicle gave up before the answer"));
    };
    m_invite.share(invite);
    sip_strans_alloc(m_transaction.slot(), stack.core(), &invite, onCancel, this);

    const Told told = readTold(invite);
    m_offer = offerOf(invite, told);
    if (!m_refusal) {
        prepare(told);
    }
    if (m_refusal) {
        m_response = m_refusal->content();
    }
    const std::string token = told.token.empty() ? randomToken() : told.token;
    if (told.token.empty()) {
        m_offer.given = digestOfIdentity(token);
    }
    m_response.addHeader(kIdentityHeader, token);
    acknowledge(told.body, m_response);
}

void IncomingLeg::prepare(const Told& told)
{
    const StandardWords standard; // A refusal goes into the Warning header.
    const auto opened =
        m_voice.open(m_dialog.stack().address(), m_invite->src, m_settings.rtpPorts);
    if (!opened) {
        m_refusal = {486, opened.error().message};
    } else if (auto content = negotiate(told.body)) {
        m_response = std::move(*content);
    } else {
        m_refusal = {488, content.error().message};
        m_voice.close();
    }
}

void IncomingLeg::respond()
{
    if (m_state != State::Early) {
        return;
    }
    if (m_refusal) {
        reject(m_refusal->status);
        finish(say("it was refused with {}: {}", m_refusal->status, m_refusal->cause));
    } else {
        accept(*m_invite, m_transaction.slot(), std::exchange(m_response, {}));
        comeUp();
    }
}

void IncomingLeg::beatEarly()
{
    if (CallClock::now() - m_cameAt >= kJournalPatience) {
        respond();
    }
}

void IncomingLeg::withdraw()
{
    respond();
}

void IncomingLeg::reject(int status)
{
    std::erase_if(m_response.parts,
                  [](const sip::Part& part) { return part.type == sip::kSdpType; });
    const std::string text = m_response.toString();
    sip_treplyf(m_transaction.slot(), nullptr, m_dialog.stack().core(), m_invite.get(), false,
                static_cast<std::uint16_t>(status), sip::phraseOf(status), "%b", text.data(),
                text.size());
}

} // namespace watchdeck::plugin
