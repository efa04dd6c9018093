#pragma once

#include "core/base/result.h"

#include <chrono>
#include <functional>
#include <memory>
#include <span>
#include <stop_token>
#include <vector>

struct pa_context;
struct pa_mainloop;

namespace watchdeck::plugin {

/// A connection to PulseAudio or PipeWire. Its calls block, so it is not for the links' thread.
class SoundServer {
public:
    static constexpr int kRateHz = 48'000;
    /// A receiver may be wired to either, and mixing them could cancel it.
    static constexpr int kChannels = 2;

    struct Device {
        std::string name;
        std::string description;
    };

    /// Every wait ends at `stop`, and fails after `patience` with no answer.
    SoundServer(std::stop_token stop, std::chrono::milliseconds patience);

    [[nodiscard]] Result<void> connect();
    [[nodiscard]] std::vector<Device> sources();
    [[nodiscard]] std::vector<Device> sinks();
    /// Gives `take` the samples as they come, and whether the source is muted, until recording
    /// fails. Returns the cause. An empty name is the default source.
    [[nodiscard]] Error record(const std::string& source,
                               const std::function<void(std::span<const float>, bool)>& take);

private:
    template <class Info>
    [[nodiscard]] std::vector<Device> list(auto ask);
    [[nodiscard]] Result<void> await(const std::function<bool()>& isDone);
    [[nodiscard]] Error lastError() const;

    std::stop_token m_stop;
    std::chrono::milliseconds m_patience;
    std::vector<Device> m_devices;
    bool m_hasListed = false;
    bool m_isMuted = false;
    std::unique_ptr<pa_mainloop, void (*)(pa_mainloop*)> m_loop;
    std::unique_ptr<pa_context, void (*)(pa_context*)> m_context;
};

} // namespace watchdeck::plugin
