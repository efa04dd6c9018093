#include "app/plugins/ecall_sip/exchange.h"

#include "app/plugins/common/call_identity.h"
#include "app/plugins/ecall_sip/incoming_leg.h"
#include "app/plugins/ecall_sip/outgoing_leg.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/sip/caller.h"

#include <algorithm>

namespace watchdeck::plugin {
namespace {

using Kind = ecall::CallEvent::Kind;
using Order = ecall::CallOrder::Kind;

/// Legs that are being refused or cleared down, beyond two for each call.
constexpr std::size_t kSpareLegs = 1000;

Refusal overloaded()
{
    return {503, verbatim("the station is overloaded"), "Retry-After: 1\r\n"};
}

} // namespace

Exchange::Exchange(SipSettings settings, Loop& loop, WatchSide& watch)
    : m_settings(std::move(settings))
    , m_loop(loop)
    , m_watch(watch)
    , m_listeners(m_settings, watch,
                  [this](Stack& stack, const sip_msg& message) { receive(stack, message); })
{
    if (!m_settings.recordings.empty()) {
        m_recorder.emplace(m_settings.recordings, m_settings.keepRecordings, watch);
    }
}

Exchange::~Exchange()
{
    m_loop.beat({});
    for (const auto& [tag, leg] : m_legs) {
        leg->abandon();
    }
}

void Exchange::receive(Stack& stack, const sip_msg& message)
{
    const auto found = m_legs.find(textOf(message.req ? message.to.tag : message.from.tag));
    const bool isOurs = found != m_legs.end() && found->second->dialog().owns(message);
    const std::string_view method = textOf(message.cseq.met);
    if (!message.req) {
        if (isOurs && method == "INVITE" && message.scode / 100 == 2) {
            found->second->receive(message);
        }
    } else if (method != "ACK" && method != "BYE" && !m_watch.hasRoom()) {
        stack.refuse(message, overloaded());
    } else if (isOurs && method != "CANCEL") {
        found->second->receive(message);
    } else if (method != "ACK") {
        receiveOutsideDialog(stack, message);
    }
}

void Exchange::receiveOutsideDialog(Stack& stack, const sip_msg& request)
{
    const std::string_view method = textOf(request.met);
    if (pl_isset(&request.to.tag) || method == "BYE" || method == "CANCEL" || method == "INFO" ||
        method == "UPDATE") {
        stack.refuse(request, {481, verbatim("there is no such call")});
    } else if (method == "INVITE") {
        admit(stack, request);
    } else if (method == "OPTIONS") {
        stack.reply(request, 200, abilities());
    } else {
        stack.refuse(request, {405, "it is " + printable(method, 20), abilities().headers});
    }
}

std::optional<Refusal> Exchange::checkRoom(bool isTest) const
{
    const auto inUse =
        static_cast<std::size_t>(std::ranges::count_if(m_calls, [](const auto& each) {
            const auto* incoming = dynamic_cast<const IncomingLeg*>(&each.second.vehicle());
            return !each.second.isOver() && (incoming == nullptr || !incoming->refusal());
        }));
    if (inUse >= m_settings.maxCalls) {
        return Refusal{486, fmt::format(verbatim("all {} lines are in use"), m_settings.maxCalls)};
    }
    if (isTest && 2 * inUse >= m_settings.maxCalls) {
        return Refusal{486, verbatim("half of the lines are kept for real calls")};
    }
    return std::nullopt;
}

void Exchange::admit(Stack& stack, const sip_msg& invite)
{
    if (m_legs.size() >= 2 * m_settings.maxCalls + kSpareLegs) {
        stack.refuse(invite, overloaded());
        return;
    }
    const bool isTest = offerOf(invite, {}).service == ecall::Service::Test;
    const auto leg = std::make_shared<IncomingLeg>(m_settings, stack, invite, checkRoom(isTest));
    if (const auto& refusal = leg->refusal()) {
        m_watch.complain(say("Refused a call from {} with {}: {}", nameOf(invite.src),
                             refusal->status, refusal->cause));
    }
    ecall::CallEvent event = leg->offer();
    event.call = randomToken();
    addLeg(leg);
    addCall(event.call, leg, false);
    m_watch.tell(std::move(event));
}

void Exchange::answer(const std::string& name)
{
    if (const auto found = m_calls.find(name); found != m_calls.end()) {
        if (auto* leg = dynamic_cast<IncomingLeg*>(&found->second.vehicle())) {
            leg->respond();
        }
    }
}

void Exchange::addCall(const std::string& name, const std::shared_ptr<Leg>& vehicle,
                       bool isCallBack)
{
    m_calls.try_emplace(name, name, vehicle, isCallBack, m_watch,
                        m_recorder ? &*m_recorder : nullptr);
}

void Exchange::addLeg(std::shared_ptr<Leg> leg)
{
    const std::string tag = leg->dialog().tag();
    m_legs.emplace(tag, std::move(leg));
    m_loop.beat([this] { return beat(); });
}

void Exchange::obey(const ecall::CallOrder& order)
{
    const auto found = m_calls.find(order.call);
    if (found == m_calls.end() && order.kind == Order::CallBack) {
        callBack(order);
    } else if (found == m_calls.end() || found->second.isOver()) {
        m_watch.tell({.kind = Kind::Ended, .call = order.call, .reason = say("the call is over")});
    } else {
        obey(found->second, order);
    }
}

void Exchange::obey(Call& call, const ecall::CallOrder& order)
{
    switch (order.kind) {
    case Order::Talk:
    case Order::Mute:
        for (auto& [name, other] : m_calls) {
            if (other.wantsHeadset()) {
                other.setMode(Call::Mode::Holding);
            }
        }
        call.setMode(order.kind == Order::Talk ? Call::Mode::Talking : Call::Mode::Muted);
        break;
    case Order::Hold:
        call.setMode(Call::Mode::Holding);
        break;
    case Order::RequestMsd:
        call.requestMsd();
        break;
    case Order::TellReceived:
        call.vehicle().addStatus("received");
        break;
    case Order::TellNotToCall:
        call.vehicle().addStatus("do-not-call-again");
        break;
    case Order::HangUp:
        call.hangUp();
        break;
    case Order::Transfer:
        transfer(call, order);
        break;
    case Order::CallBack:
        break;
    }
}

void Exchange::callBack(const ecall::CallOrder& order)
{
    const std::string number = sip::tidyNumber(order.to);
    if (!m_settings.gateway || number.empty()) {
        m_watch.tell({.kind = Kind::Ended,
                      .call = order.call,
                      .reason = number.empty()
                                    ? say("{} cannot be dialled", printable(order.to, 40))
                                    : say("the link has no \"gateway\" to call through")});
        return;
    }
    sip::Target target = *m_settings.gateway;
    target.user = number;
    target.parameters += ";user=phone";
    addCall(order.call,
            dial(say("the vehicle"), std::move(target), {verbatim("Priority: psap-callback\r\n")}),
            true);
}

void Exchange::transfer(Call& call, const ecall::CallOrder& order)
{
    auto target = sip::Target::parse(order.to);
    if (!target) {
        call.setMode(Call::Mode::Holding);
        m_watch.tell({.kind = Kind::Returned,
                      .call = order.call,
                      .reason = printable(order.to, 80) + ": " + target.error().message});
        return;
    }
    sip::Content extra{verbatim("Priority: emergency\r\n")};
    if (const auto msd = fromHex(order.msd); msd && !msd->empty()) {
        extra.addMsd(*msd, newContentId(), true);
    }
    call.transfer(dial(say("the responders"), std::move(*target), std::move(extra)));
}

std::shared_ptr<Leg> Exchange::dial(std::string party, sip::Target target, sip::Content extra)
{
    const auto leg = std::make_shared<OutgoingLeg>(m_settings, std::move(party), std::move(target),
                                                   std::move(extra));
    addLeg(leg);
    m_watch.resolve(leg->host(), [this, weak = std::weak_ptr(leg)](const auto& addresses) {
        if (const auto waiting = weak.lock()) {
            waiting->dial(m_listeners, addresses);
        }
    });
    return leg;
}

bool Exchange::beat()
{
    for (const auto& [tag, leg] : m_legs) {
        leg->beat();
    }
    bool isHeadsetUsed = false;
    for (auto& [name, call] : m_calls) {
        if (call.wantsHeadset() && !m_headset) {
            m_headset.emplace(m_settings.speaker, m_settings.microphone);
        }
        isHeadsetUsed |= call.wantsHeadset();
        call.beat(call.wantsHeadset() ? &*m_headset : nullptr);
    }
    if (!isHeadsetUsed) {
        m_headset.reset();
    }
    std::erase_if(m_calls, [](const auto& each) { return each.second.isOver(); });
    std::erase_if(m_legs, [](const auto& each) { return each.second->isDone(); });
    return !m_legs.empty();
}

} // namespace watchdeck::plugin
