#pragma once

#include "core/codec/sip/g711.h"

#include <chrono>
#include <deque>
#include <memory>
#include <string>

struct pa_context;
struct pa_mainloop;
struct pa_stream;

namespace watchdeck::plugin {

/// The desk's speaker and microphone, through PulseAudio or PipeWire. It never waits. Either half
/// works without the other, and what has failed is tried again each second.
class Headset {
public:
    /// An empty name is the default device.
    Headset(std::string speaker, std::string microphone);

    /// Once a beat: plays a frame, and gives one of the microphone's.
    [[nodiscard]] sip::Frame trade(const sip::Frame& heard);
    [[nodiscard]] bool hasMicrophone() const { return m_microphone.isReady(); }
    /// Empty while all works, or is still being opened.
    [[nodiscard]] std::string fault() const;

private:
    using Clock = std::chrono::steady_clock;

    struct Half {
        std::string device;
        std::unique_ptr<pa_stream, void (*)(pa_stream*)> stream;
        std::string fault;

        [[nodiscard]] bool isReady() const;
    };

    void mend();
    void open(Half& half);
    void judge(Half& half);
    void play(const sip::Frame& frame) const;
    [[nodiscard]] sip::Frame capture();

    std::unique_ptr<pa_mainloop, void (*)(pa_mainloop*)> m_loop;
    std::unique_ptr<pa_context, void (*)(pa_context*)> m_context;
    std::string m_serverFault;
    Half m_speaker;
    Half m_microphone;
    Clock::time_point m_retryAt;
    Clock::time_point m_capturedAt = Clock::now();
    std::deque<std::int16_t> m_captured;
    bool m_isFilling = true;
};

} // namespace watchdeck::plugin
