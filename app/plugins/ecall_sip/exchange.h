#pragma once

#include "app/plugins/ecall_sip/call.h"
#include "app/plugins/ecall_sip/listeners.h"
#include "app/plugins/ecall_sip/loop.h"

namespace watchdeck::plugin {

/// All the calls of a link. It is made, used and destroyed on the thread of the Loop.
class Exchange {
public:
    Exchange(SipSettings settings, Loop& loop, WatchSide& watch);
    ~Exchange();

    [[nodiscard]] Listeners& listeners() { return m_listeners; }
    void obey(const ecall::CallOrder& order);
    /// The watch has done what it can to keep the event that offered this call.
    void answer(const std::string& name);

private:
    void receive(Stack& stack, const sip_msg& message);
    void receiveOutsideDialog(Stack& stack, const sip_msg& request);
    void admit(Stack& stack, const sip_msg& invite);
    [[nodiscard]] std::optional<Refusal> checkRoom(bool isTest) const;
    void obey(Call& call, const ecall::CallOrder& order);
    void callBack(const ecall::CallOrder& order);
    void transfer(Call& call, const ecall::CallOrder& order);
    [[nodiscard]] std::shared_ptr<Leg> dial(std::string party, sip::Target target,
                                            sip::Content extra);
    void addCall(const std::string& name, const std::shared_ptr<Leg>& vehicle, bool isCallBack);
    void addLeg(std::shared_ptr<Leg> leg);
    /// False when there is nothing left to do.
    [[nodiscard]] bool beat();

    SipSettings m_settings;
    Loop& m_loop;
    WatchSide& m_watch;
    Listeners m_listeners;
    std::optional<Recorder> m_recorder;
    std::optional<Headset> m_headset; ///< Open only while a call has it.
    /// By our tag. Legs and calls are removed only in beat(), never under one of their callbacks.
    std::map<std::string, std::shared_ptr<Leg>, std::less<>> m_legs;
    std::map<std::string, Call> m_calls;
};

} // namespace watchdeck::plugin
