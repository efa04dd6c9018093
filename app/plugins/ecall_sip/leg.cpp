#include "app/plugins/ecall_sip/leg.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck::plugin {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds kAckPatience{64 * SIP_T1};
constexpr std::chrono::milliseconds kLongestRepeat{SIP_T2};
/// A status that is followed at once by a hang-up goes in the BYE alone.
constexpr auto kStatusDelay = 200ms;
/// A vehicle's own limit on a call, T2 of EN 16062.
constexpr std::chrono::milliseconds kLongestHold = 1h;
/// libre closes a connection on which nothing has come for 15 min, even in a call.
constexpr auto kKeepConnectionEvery = 5min;
constexpr std::size_t kMaxInfos = 8;

} // namespace

void Leg::receive(const sip_msg& message)
{
    if (!message.req) {
        if (m_state != State::Early) {
            m_dialog.send("ACK", {}, {});
        }
    } else if (textOf(message.met) == "ACK") {
        receiveAck(message);
    } else if (m_state != State::Up) {
        m_dialog.stack().reply(message, m_state == State::Early ? 491 : 481);
    } else if (!m_dialog.advance(message)) {
        m_dialog.stack().refuse(message, {500, verbatim("its CSeq is out of order")});
    } else {
        receiveRequest(message);
    }
}

void Leg::receiveRequest(const sip_msg& request)
{
    const Stack& stack = m_dialog.stack();
    const std::string_view method = textOf(request.met);
    if (method == "BYE") {
        stack.reply(request, 200);
        finish(say("{} hung up", m_party));
    } else if (const auto refusal = checkContent(request)) {
        stack.refuse(request, *refusal);
    } else if (method == "INFO") {
        receiveInfo(request);
    } else if (method == "INVITE" || method == "UPDATE") {
        receiveOffer(request);
    } else {
        stack.reply(request, method == "OPTIONS" ? 200 : 405, abilities());
    }
}

void Leg::receiveAck(const sip_msg& ack)
{
    if (!m_unacknowledged || ack.cseq.num != m_unacknowledged->invite->cseq.num) {
        return;
    }
    m_unacknowledged.reset();
    const Told told = readTold(ack);
    report(told);
    if (std::exchange(m_awaitsSdp, false) && m_owner != nullptr) {
        const auto taken = m_voice.takeAnswer(told.body.sdp.value_or(""));
        if (!taken) {
            m_owner->onFailed(*this, say("the call has no sound: {}", taken.error().message));
        }
    }
}

void Leg::receiveInfo(const sip_msg& request)
{
    const std::vector<std::string_view> packages = valuesOf(request, "Info-Package");
    if (!packages.empty() && sip::bareValue(packages.front()) != toLower(sip::kMsdPackage)) {
        m_dialog.stack().reply(request, 469, abilities());
        return;
    }
    m_dialog.stack().reply(request, 200);
    report(readTold(request));
}

void Leg::receiveOffer(const sip_msg& request)
{
    const Told told = readTold(request);
    const bool isInvite = textOf(request.met) == "INVITE";
    report(told);
    if (m_owner == nullptr || (m_awaitsSdp && (isInvite || told.body.sdp))) {
        m_dialog.stack().reply(request, 491);
        return;
    }
    auto content = isInvite || told.body.sdp ? negotiate(told.body) : abilities();
    if (!content) {
        m_dialog.stack().refuse(request, {488, content.error().message});
        return;
    }
    m_dialog.retarget(request);
    acknowledge(told.body, *content);
    if (isInvite) {
        accept(request, nullptr, std::move(*content));
    } else {
        content->addHeader(verbatim("Contact"), m_dialog.contact());
        m_dialog.stack().reply(request, 200, *content);
    }
}

Result<sip::Content> Leg::negotiate(const sip::CallBody& body)
{
    const StandardWords standard; // A refusal goes into the Warning header.
    m_awaitsSdp = !body.sdp;
    const Result<std::string> sdp = body.sdp ? m_voice.answer(*body.sdp) : m_voice.offer();
    return sdp.map([](const std::string& text) {
        sip::Content content = abilities();
        content.parts.push_back({sip::kSdpType, text});
        return content;
    });
}

void Leg::accept(const sip_msg& invite, sip_strans** transaction, sip::Content content)
{
    content.addHeader(verbatim("Contact"), m_dialog.contact());
    if (std::exchange(m_statusDueAt, std::nullopt)) {
        content.addHeader(kStatusHeader, m_status);
    }
    const std::string text = content.toString();
    m_unacknowledged.emplace().invite.share(invite);
    sip_treplyf(transaction, m_unacknowledged->response.slot(), m_dialog.stack().core(), &invite,
                true, 200, "OK", "%b", text.data(), text.size());
}

void Leg::comeUp()
{
    m_state = State::Up;
    if (m_owner != nullptr) {
        m_owner->onUp(*this);
    }
}

void Leg::report(const Told& told)
{
    if (m_owner != nullptr) {
        m_owner->onTold(*this, told);
    }
}

void Leg::beat()
{
    if (m_state == State::Early) {
        beatEarly();
    } else if (m_state == State::Done) {
        return;
    } else if (m_unacknowledged) {
        repeatAnswer();
    } else if (m_owner == nullptr) {
        sendBye({});
    } else {
        keepConnection();
        sendInfo();
        checkSound();
    }
}

void Leg::repeatAnswer()
{
    Unacknowledged& answer = *m_unacknowledged;
    const auto waited = CallClock::now() - answer.sentAt;
    if (waited > kAckPatience || !answer.response) {
        m_unacknowledged.reset();
        m_awaitsSdp = false;
        // Somebody who can be heard is not cut off for a lost ACK.
        if (!m_voice.hasHeard()) {
            drop(say("{} did not confirm our answer", m_party));
        }
    } else if (waited >= answer.nextAfter) {
        answer.nextAfter += std::min<CallClock::duration>(answer.nextAfter + 500ms, kLongestRepeat);
        const sa address = replyAddressOf(*answer.invite);
        if (answer.invite->tp == SIP_TRANSP_UDP || sip_msg_tcpconn(answer.invite.get())) {
            sip_send(m_dialog.stack().core(), answer.invite->sock, answer.invite->tp, &address,
                     answer.response.get());
        }
    }
}

void Leg::checkSound()
{
    const auto limit = m_voice.isHeld() ? kLongestHold : m_settings.mediaTimeout;
    if (m_settings.mediaTimeout > 0ms && m_voice.quietFor() > limit) {
        drop(say("nothing came from {} for {:g} s", m_party,
                 std::chrono::duration<double>(limit).count()));
    }
}

void Leg::keepConnection()
{
    if (m_dialog.usesConnection() && CallClock::now() - m_keptAt > kKeepConnectionEvery) {
        m_keptAt = CallClock::now();
        m_dialog.send("OPTIONS", {}, {});
    }
}

void Leg::inform(sip::Content content, std::string what)
{
    content.addHeader("Info-Package", sip::kMsdPackage);
    content.addHeader("Content-Disposition", "Info-Package");
    if (m_infos.size() < kMaxInfos) {
        m_infos.push_back({std::move(content), std::move(what)});
    }
}

void Leg::addStatus(const std::string& status)
{
    if (m_status.find(status) == std::string::npos) {
        m_status += (m_status.empty() ? "" : ", ") + status;
    }
    m_statusDueAt = CallClock::now() + kStatusDelay;
}

void Leg::sendInfo()
{
    if (m_statusDueAt && CallClock::now() >= *m_statusDueAt && m_infos.size() < kMaxInfos) {
        m_statusDueAt.reset();
        m_infos.push_back({{}, say("the message \"{}\"", m_status)});
        m_infos.back().content.addHeader(kStatusHeader, m_status);
    }
    if (m_infos.empty() || m_infoRequest) {
        return;
    }
    const auto onResponse = [](int error, const sip_msg* response, void* self) {
        static_cast<Leg*>(self)->infoAnswered(error, response);
    };
    if (const int error = m_dialog.send("INFO", m_infos.front().content,
                                        {m_infoRequest.slot(), onResponse, this})) {
        infoAnswered(error, nullptr);
    }
}

void Leg::infoAnswered(int error, const sip_msg* response)
{
    if (response != nullptr && response->scode < 200) {
        return;
    }
    const std::string what = std::move(m_infos.front().what);
    m_infos.pop_front();
    if (m_owner == nullptr) {
        return;
    }
    if (response == nullptr) {
        m_owner->onFailed(*this, say("{} did not reach {}: {}", what, m_party, causeOf(error)));
    } else if (response->scode == 481) {
        finish(say("{} no longer had the call", m_party));
    } else if (response->scode >= 300) {
        m_owner->onFailed(*this, say("{} refused {}: {} {}", m_party, what, response->scode,
                                     printable(textOf(response->reason), 60)));
    }
}

void Leg::hangUp()
{
    m_owner = nullptr;
    m_voice.close();
    if (m_state == State::Early) {
        withdraw();
    }
}

void Leg::abandon()
{
    hangUp();
    if (m_state == State::Up) {
        sendBye({verbatim("Reason: SIP;cause=503;text=\"Service Unavailable\"\r\n")});
    }
}

void Leg::sendBye(sip::Content content)
{
    if (!m_status.empty()) {
        content.addHeader(kStatusHeader, m_status);
    }
    m_dialog.send("BYE", content, {});
    m_state = State::Done;
}

void Leg::drop(const std::string& reason)
{
    Owner* owner = m_owner;
    hangUp();
    if (owner != nullptr) {
        owner->onEnded(*this, reason);
    }
}

void Leg::finish(const std::string& reason)
{
    m_state = State::Done;
    drop(reason);
}

} // namespace watchdeck::plugin
