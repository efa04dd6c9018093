#include "core/watch/ecall/call_control.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/ecall/wording.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

using Order = CallOrder::Kind;

/// The call on which the vehicle can be reached now. May be null.
Call* lineOf(Session& session)
{
    Call* call = session.present();
    return call != nullptr && call->status != Status::Dialling ? call : nullptr;
}

auto noLine(const Session& session)
{
    return fail("the vehicle of eCall {} is not on the line", session.id);
}

} // namespace

CallControl::CallControl(Hub& hub, Keeper& keeper)
    : m_hub(hub)
    , m_keeper(keeper)
{
    keeper.obeys<Take>([this](const Session& session, const auto&) { return take(session); });
    keeper.obeys<Hold>(
        [this](const Session& session, const auto&) { return setAside(session, Status::Held); });
    keeper.obeys<Park>(
        [this](const Session& session, const auto&) { return setAside(session, Status::Parked); });
    keeper.obeys<Mute>([this](const Session& session, const Mute& command) {
        return mute(session, command.muted);
    });
    keeper.obeys<RequestMsd>(
        [this](const Session& session, const auto&) { return requestMsd(session); });
    keeper.obeys<TellReceived>(
        [this](const Session& session, const auto&) { return tell(session, Order::TellReceived); });
    keeper.obeys<TellNotToCall>([this](const Session& session, const auto&) {
        return tell(session, Order::TellNotToCall);
    });
    keeper.obeys<HangUp>([this](const Session& session, const auto&) { return hangUp(session); });
    keeper.obeys<CallBack>(
        [this](const Session& session, const auto&) { return callBack(session); });
    keeper.obeys<TransferCall>([this](const Session& session, const TransferCall& command) {
        return transfer(session, command.to);
    });
}

Result<void> CallControl::take(Session session)
{
    const SessionId id = session.id;
    session.officer = m_hub.operatorName();
    Call* call = lineOf(session);
    if (call != nullptr) {
        m_keeper.talk(session, *call);
    }
    m_keeper.save(std::move(session),
                  call != nullptr ? say("the call was taken") : say("taken in hand"));
    m_keeper.acknowledge(id);
    return {};
}

Result<void> CallControl::setAside(Session session, Status status)
{
    Call* call = lineOf(session);
    if (call == nullptr) {
        return noLine(session);
    }
    if (call->status == Status::Ringing) {
        return fail("eCall {} is ringing; take it first", session.id);
    }
    m_keeper.order(*call, {Order::Hold});
    m_keeper.move(*call, status);
    session.officer = status == Status::Parked ? "" : m_hub.operatorName();
    m_keeper.save(std::move(session), toLower(statusWords(status)));
    return {};
}

Result<void> CallControl::mute(Session session, bool muted)
{
    const auto call = std::ranges::find(session.calls, Status::Talking, &Call::status);
    if (call == session.calls.end()) {
        return fail("nobody is talking to eCall {}", session.id);
    }
    call->muted = muted;
    m_keeper.order(*call, {muted ? Order::Mute : Order::Talk});
    m_keeper.save(std::move(session), muted ? say("microphone off") : say("microphone on"));
    return {};
}

Result<void> CallControl::requestMsd(Session session)
{
    Call* call = lineOf(session);
    if (call == nullptr) {
        return noLine(session);
    }
    call->note.clear();
    m_keeper.order(*call, {Order::RequestMsd});
    m_keeper.save(std::move(session), say("a fresh MSD was asked for"));
    return {};
}

Result<void> CallControl::tell(Session session, Order what)
{
    const bool isReceipt = what == Order::TellReceived;
    (isReceipt ? session.toldReceived : session.toldNotToCall) = true;
    const Call* call = lineOf(session);
    if (call != nullptr) {
        m_keeper.order(*call, {what});
    }
    const std::string words = isReceipt ? say(R"("received")") : say(R"("do not call again")");
    const std::string text = call != nullptr ? say("the vehicle was told {}", words)
                                             : say("the vehicle will be told {}", words);
    m_keeper.save(std::move(session), text);
    return {};
}

Result<void> CallControl::hangUp(Session session)
{
    Call* call = session.present();
    if (call == nullptr) {
        return noLine(session);
    }
    m_keeper.hangUp(*call);
    m_keeper.save(std::move(session), say("the centre hung up"));
    return {};
}

Result<void> CallControl::callBack(Session session)
{
    const auto& links = m_keeper.ecalls().voiceLinks();
    if (session.known.number.empty()) {
        return fail("eCall {} has no number: a vehicle with no SIM cannot be called", session.id);
    }
    if (session.present() != nullptr) {
        return fail("eCall {} has a call already", session.id);
    }
    if (links.empty()) {
        return fail("no link can make calls; add one of type ecall-sip");
    }
    auto link = links.begin();
    for (const Call& earlier : session.calls) {
        link = links.contains(earlier.link) ? links.find(earlier.link) : link;
    }
    const CallId id = m_keeper.ecalls().counts().call + 1;
    Call call{.id = id,
              .origin = Origin::CallBack,
              .startedAt = m_hub.now(),
              .link = link->first,
              .peer = link->second,
              .name = fmt::format("back-{}", id),
              .number = session.known.number};
    m_keeper.move(call, Status::Dialling);
    m_keeper.order(call, {.kind = Order::CallBack, .to = call.number});
    session.calls.push_back(call);
    session.officer = m_hub.operatorName();
    const SessionId sessionId = session.id;
    m_keeper.save(std::move(session), say("calling back {}", call.number));
    m_keeper.acknowledge(sessionId);
    return {};
}

Result<void> CallControl::transfer(Session session, const std::string& to)
{
    const auto& responders = m_hub.settings().ecall.responders;
    const auto responder = std::ranges::find(responders, to, &Settings::Ecall::Responder::name);
    if (responder == responders.end() || responder->sip.empty()) {
        return fail("no [[ecall.responder]] with a SIP address is named \"{}\"", printable(to, 60));
    }
    Call* call = lineOf(session);
    if (call == nullptr) {
        return noLine(session);
    }
    if (call->status == Status::Transferring || call->status == Status::Transferred) {
        return fail("eCall {} is with {}; take it back first", session.id, call->transferredTo);
    }
    m_keeper.order(*call,
                   {.kind = Order::Transfer, .to = responder->sip, .msd = session.known.bestHex});
    m_keeper.move(*call, Status::Transferring);
    call->transferredTo = to;
    call->note.clear();
    const SessionId id = session.id;
    m_keeper.save(std::move(session), say("transferring to {}", to));
    m_keeper.acknowledge(id);
    return {};
}

} // namespace watchdeck::ecall
