#include "app/plugins/ecall_sip/headset.h"
#include "core/base/language.h"

#include <pulse/pulseaudio.h>

#include <algorithm>
#include <utility>

namespace watchdeck::plugin {
namespace {

constexpr std::chrono::seconds kRetryAfter{1};
constexpr std::chrono::seconds kPatience{5};
constexpr std::uint32_t kFrameBytes = sizeof(sip::Frame);
constexpr std::size_t kFrameSamples = std::tuple_size_v<sip::Frame>;
/// In frames: what is gathered before it is played or sent, and the most that may wait. The sound
/// card has a clock of its own, and these bound how far it may drift.
constexpr std::uint32_t kCushion = 3;
constexpr std::uint32_t kMostWaiting = 10;
constexpr int kMostEventsInABeat = 64;

void closeContext(pa_context* context)
{
    pa_context_disconnect(context);
    pa_context_unref(context);
}

void closeStream(pa_stream* stream)
{
    pa_stream_disconnect(stream);
    pa_stream_unref(stream);
}

} // namespace

bool Headset::Half::isReady() const
{
    return stream && fault.empty() && pa_stream_get_state(stream.get()) == PA_STREAM_READY;
}

Headset::Headset(std::string speaker, std::string microphone)
    : m_loop(pa_mainloop_new(), pa_mainloop_free)
    , m_context(nullptr, closeContext)
    , m_speaker{std::move(speaker), {nullptr, closeStream}}
    , m_microphone{std::move(microphone), {nullptr, closeStream}}
{
}

std::string Headset::fault() const
{
    if (!m_serverFault.empty()) {
        return m_serverFault;
    }
    if (!m_speaker.fault.empty()) {
        return say("the speaker {}", m_speaker.fault);
    }
    if (!m_microphone.fault.empty()) {
        return say("the microphone {}", m_microphone.fault);
    }
    return Clock::now() - m_capturedAt > kPatience ? say("nothing comes from the microphone") : "";
}

sip::Frame Headset::trade(const sip::Frame& heard)
{
    if (!m_loop) {
        m_serverFault = say("the sound library could not start");
        return {};
    }
    play(heard);
    for (int count = 0; count < kMostEventsInABeat; ++count) {
        if (pa_mainloop_iterate(m_loop.get(), 0, nullptr) <= 0) {
            break;
        }
    }
    mend();
    return capture();
}

void Headset::mend()
{
    const bool mayRetry = Clock::now() >= m_retryAt;
    if (!m_context && mayRetry) {
        m_context.reset(pa_context_new(pa_mainloop_get_api(m_loop.get()), verbatim("Watchdeck")));
        if (m_context) {
            pa_context_connect(m_context.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr);
        }
    }
    if (!m_context) {
        return;
    }
    const pa_context_state_t state = pa_context_get_state(m_context.get());
    if (!PA_CONTEXT_IS_GOOD(state)) {
        m_serverFault = say("no sound server is running");
        m_speaker.stream.reset();
        m_microphone.stream.reset();
        m_context.reset();
        m_retryAt = Clock::now() + kRetryAfter;
    } else if (state == PA_CONTEXT_READY) {
        if (!std::exchange(m_serverFault, {}).empty()) {
            m_capturedAt = Clock::now();
        }
        for (Half* half : {&m_speaker, &m_microphone}) {
            if (!half->stream && mayRetry) {
                open(*half);
            }
            judge(*half);
        }
    }
}

void Headset::open(Half& half)
{
    constexpr auto unset = static_cast<std::uint32_t>(-1);
    const pa_sample_spec format{PA_SAMPLE_S16NE, sip::kSampleRateHz, 1};
    half.stream.reset(pa_stream_new(m_context.get(), "eCall", &format, nullptr));
    if (!half.stream) {
        return;
    }
    const char* device = half.device.empty() ? nullptr : half.device.c_str();
    if (&half == &m_speaker) {
        const pa_buffer_attr buffer{kMostWaiting * kFrameBytes, 2 * kCushion * kFrameBytes,
                                    kCushion * kFrameBytes, kFrameBytes, unset};
        pa_stream_connect_playback(half.stream.get(), device, &buffer, PA_STREAM_EARLY_REQUESTS,
                                   nullptr, nullptr);
    } else {
        const pa_buffer_attr buffer{unset, unset, unset, unset, kFrameBytes};
        pa_stream_connect_record(half.stream.get(), device, &buffer, PA_STREAM_ADJUST_LATENCY);
    }
}

void Headset::judge(Half& half)
{
    if (!half.stream || pa_stream_get_state(half.stream.get()) == PA_STREAM_CREATING) {
        return;
    }
    // Both servers offer `auto_null` in place of no sound card.
    if (pa_stream_get_state(half.stream.get()) == PA_STREAM_READY &&
        !std::string_view(pa_stream_get_device_name(half.stream.get())).starts_with("auto_null")) {
        if (!std::exchange(half.fault, {}).empty()) {
            m_capturedAt = Clock::now();
        }
        return;
    }
    half.fault = half.device.empty() ? say("is missing") : say("{} is missing", half.device);
    half.stream.reset();
    m_retryAt = Clock::now() + kRetryAfter;
}

void Headset::play(const sip::Frame& frame) const
{
    if (m_speaker.isReady() && pa_stream_writable_size(m_speaker.stream.get()) > 0) {
        pa_stream_write(m_speaker.stream.get(), frame.data(), kFrameBytes, nullptr, 0,
                        PA_SEEK_RELATIVE);
    }
}

sip::Frame Headset::capture()
{
    const void* data = nullptr;
    std::size_t bytes = 0;
    while (m_microphone.isReady() &&
           pa_stream_peek(m_microphone.stream.get(), &data, &bytes) == 0 && bytes > 0) {
        if (const auto* samples = static_cast<const std::int16_t*>(data)) {
            std::copy_n(samples, bytes / sizeof *samples, std::back_inserter(m_captured));
        }
        pa_stream_drop(m_microphone.stream.get());
        m_capturedAt = Clock::now();
    }
    if (m_captured.size() > kMostWaiting * kFrameSamples) {
        m_captured.erase(m_captured.begin(), m_captured.end() - kCushion * kFrameSamples);
    }
    m_isFilling = m_captured.size() < (m_isFilling ? kCushion : 1) * kFrameSamples;
    sip::Frame frame{};
    if (!m_isFilling) {
        std::copy_n(m_captured.begin(), kFrameSamples, frame.begin());
        m_captured.erase(m_captured.begin(), m_captured.begin() + kFrameSamples);
    }
    return frame;
}

} // namespace watchdeck::plugin
