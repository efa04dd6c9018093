#include "app/plugins/ecall_sip/outgoing_leg.h"

#include "app/plugins/common/call_identity.h"
#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck::plugin {
namespace {

constexpr std::chrono::seconds kLongestRinging{45};
/// After which a cancelled call is not waited for.
constexpr std::chrono::seconds kLongestLife{90};

int giveCredentials(char** user, char** password, const char* /*realm*/, void* data)
{
    const auto& settings = *static_cast<const SipSettings*>(data);
    const int error = str_dup(user, settings.gatewayUser.c_str());
    return error != 0 ? error : str_dup(password, settings.gatewayPassword.c_str());
}

} // namespace

OutgoingLeg::OutgoingLeg(const SipSettings& settings, std::string party, sip::Target target,
                         sip::Content extra)
    : Leg(settings, std::move(party), randomToken(), target.toString())
    , m_target(std::move(target))
    , m_content(std::move(extra))
{
    const auto& gateway = settings.gateway;
    if (gateway && !settings.gatewayUser.empty() && gateway->host == m_target.host &&
        gateway->port == m_target.port) {
        sip_auth_alloc(m_credentials.slot(), giveCredentials, const_cast<SipSettings*>(&settings),
                       false);
    }
}

void OutgoingLeg::dial(Listeners& listeners, const std::vector<std::string>& addresses)
{
    if (m_state != State::Early) {
        return;
    }
    for (const std::string& address : addresses) {
        sa peer{};
        sa_set_str(&peer, address.c_str(), sip_transp_port(SIP_TRANSP_UDP, m_target.port));
        if (Stack* stack = listeners.toward(peer)) {
            dial(*stack, peer);
            return;
        }
    }
    finish(say("{} has no address that this link can reach", m_target.host));
}

void OutgoingLeg::dial(Stack& stack, const sa& peer)
{
    if (const auto opened = m_voice.open(stack.address(), peer, m_settings.rtpPorts); !opened) {
        finish(opened.error().message);
        return;
    }
    m_dialog.aim(stack, peer,
                 m_target.transport == sip::Transport::Tcp ? SIP_TRANSP_TCP : SIP_TRANSP_UDP,
                 m_settings.ownNumber, m_credentials.get());
    m_content.headers += abilities().headers;
    m_content.addHeader(verbatim("Contact"), m_dialog.contact());
    m_content.parts.insert(m_content.parts.begin(), {sip::kSdpType, m_voice.offer()});
    invite();
}

void OutgoingLeg::invite()
{
    const auto onResponse = [](int error, const sip_msg* response, void* self) {
        static_cast<OutgoingLeg*>(self)->inviteAnswered(error, response);
    };
    if (const int error =
            m_dialog.send("INVITE", m_content, {m_request.slot(), onResponse, this})) {
        inviteAnswered(error, nullptr);
    }
}

void OutgoingLeg::inviteAnswered(int error, const sip_msg* response)
{
    if (response == nullptr) {
        finish(say("{} cannot be reached from {}: {}", m_target.host,
                   hostOf(m_dialog.stack().address()), causeOf(error)));
    } else if (response->scode < 200) {
        return;
    } else if (response->scode < 300) {
        establish(*response);
    } else if ((response->scode == 401 || response->scode == 407) && m_owner != nullptr &&
               !std::exchange(m_wasChallenged, true) &&
               sip_auth_authenticate(m_credentials.get(), response) == 0) {
        invite();
    } else {
        finish(
            say("the answer was {} {}", response->scode, printable(textOf(response->reason), 60)));
    }
}

void OutgoingLeg::establish(const sip_msg& response)
{
    m_dialog.establish(response);
    m_dialog.send("ACK", {}, {});
    m_state = State::Up;
    if (m_owner == nullptr) {
        return;
    }
    const Told told = readTold(response);
    if (const auto taken = m_voice.takeAnswer(told.body.sdp.value_or("")); !taken) {
        drop(say("the call was answered, but {}", taken.error().message));
        return;
    }
    comeUp();
    report(told);
}

void OutgoingLeg::beatEarly()
{
    const auto waited = CallClock::now() - m_begunAt;
    if (waited > kLongestLife) {
        m_state = State::Done;
    } else if (waited > kLongestRinging && m_owner != nullptr) {
        drop(say("no answer in {} s", kLongestRinging.count()));
    }
}

/// An answer may cross the CANCEL, and must then be cleared down.
void OutgoingLeg::withdraw()
{
    if (m_request) {
        sip_request_cancel(m_request.get());
    } else {
        m_state = State::Done;
    }
}

} // namespace watchdeck::plugin
