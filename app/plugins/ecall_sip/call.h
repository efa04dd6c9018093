#pragma once

#include "app/plugins/ecall_sip/headset.h"
#include "app/plugins/ecall_sip/leg.h"
#include "app/plugins/ecall_sip/recorder.h"

namespace watchdeck::plugin {

/// A call as the watch knows it: the vehicle's leg, and what it is joined to.
class Call final : public Leg::Owner {
public:
    enum class Mode { Holding, Talking, Muted };

    /// `recorder` may be null.
    Call(std::string name, std::shared_ptr<Leg> vehicle, bool isCallBack, WatchSide& watch,
         Recorder* recorder);
    ~Call() override;

    [[nodiscard]] Leg& vehicle() const { return *m_vehicle; }
    [[nodiscard]] bool isOver() const { return m_isOver; }
    [[nodiscard]] bool wantsHeadset() const { return m_mode != Mode::Holding && !m_isOver; }

    /// It also takes the call back from responders.
    void setMode(Mode mode);
    void transfer(std::shared_ptr<Leg> responders);
    void requestMsd();
    void hangUp();

    /// Moves 20 ms of sound. `headset` is null unless this call has it.
    void beat(Headset* headset);

private:
    void onUp(Leg& leg) override;
    void onTold(Leg& leg, const Told& told) override;
    void onFailed(Leg& leg, const std::string& reason) override;
    void onEnded(Leg& leg, const std::string& reason) override;

    void hearResponders(const Told& told);
    void passOnMsd(const std::string& msd);
    [[nodiscard]] sip::Frame replyTo(const sip::Frame& heard, Headset* headset);
    void record(const sip::Frame& heard, const sip::Frame& said);
    void flushRecording(bool isLast);
    void dismissResponders();
    void end(const std::string& reason);
    void tell(ecall::CallEvent::Kind kind, std::string reason = {});

    std::string m_name;
    std::shared_ptr<Leg> m_vehicle;
    std::shared_ptr<Leg> m_responders;
    bool m_isCallBack;
    WatchSide& m_watch;
    Recorder* m_recorder;
    Mode m_mode = Mode::Holding;
    bool m_isOver = false;
    std::size_t m_toneFrame = 0;
    std::string m_headsetFault;
    std::optional<CallClock::time_point> m_msdDueAt;
    bool m_isRecording = false;
    bool m_hasGap = false;
    std::vector<std::int16_t> m_unrecorded;
};

} // namespace watchdeck::plugin
