#include "app/plugins/common/sound_server.h"
#include "core/base/language.h"

#include <pulse/pulseaudio.h>

namespace watchdeck::plugin {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int kPollMicroseconds = 50'000;
constexpr std::chrono::seconds kCheckMuteEvery{1};
/// 50 ms.
constexpr std::uint32_t kFragmentBytes =
    sizeof(float) * SoundServer::kChannels * SoundServer::kRateHz / 20;

void close(pa_context* context)
{
    pa_context_disconnect(context);
    pa_context_unref(context);
}

void forget(pa_operation* operation)
{
    if (operation != nullptr) {
        pa_operation_unref(operation);
    }
}

} // namespace

SoundServer::SoundServer(std::stop_token stop, std::chrono::milliseconds patience)
    : m_stop(std::move(stop))
    , m_patience(patience)
    , m_loop(pa_mainloop_new(), pa_mainloop_free)
    , m_context(m_loop ? pa_context_new(pa_mainloop_get_api(m_loop.get()), verbatim("Watchdeck"))
                       : nullptr,
                close)
{
}

Error SoundServer::lastError() const
{
    switch (const int code = pa_context_errno(m_context.get())) {
    case PA_ERR_CONNECTIONREFUSED:
        return {say("No sound server is running")};
    case PA_ERR_CONNECTIONTERMINATED:
        return {say("The sound server has stopped")};
    case PA_ERR_NOENTITY:
        return {say("There is no such input")};
    case PA_ERR_KILLED:
        return {say("The input has gone")};
    default:
        return {pa_strerror(code)};
    }
}

Result<void> SoundServer::await(const std::function<bool()>& isDone)
{
    for (const auto end = Clock::now() + m_patience; !isDone();) {
        if (m_stop.stop_requested() || Clock::now() > end) {
            return fail("Nothing comes from the sound server");
        }
        if (!PA_CONTEXT_IS_GOOD(pa_context_get_state(m_context.get())) ||
            pa_mainloop_prepare(m_loop.get(), kPollMicroseconds) < 0 ||
            pa_mainloop_poll(m_loop.get()) < 0 || pa_mainloop_dispatch(m_loop.get()) < 0) {
            return fail(lastError());
        }
    }
    return {};
}

Result<void> SoundServer::connect()
{
    if (!m_context) {
        return fail("The sound library could not start");
    }
    if (pa_context_connect(m_context.get(), nullptr, PA_CONTEXT_NOFLAGS, nullptr) < 0) {
        return fail(lastError());
    }
    return await([&] { return pa_context_get_state(m_context.get()) == PA_CONTEXT_READY; });
}

template <class Info>
std::vector<SoundServer::Device> SoundServer::list(auto ask)
{
    const auto add = [](pa_context*, const Info* device, int, void* data) {
        auto& self = *static_cast<SoundServer*>(data);
        self.m_hasListed = device == nullptr;
        if (device != nullptr) {
            self.m_devices.push_back(
                {device->name, device->description != nullptr ? device->description : ""});
        }
    };
    m_hasListed = false;
    m_devices.clear();
    forget(ask(m_context.get(), add, this));
    return await([&] { return m_hasListed; }) ? m_devices : std::vector<Device>();
}

std::vector<SoundServer::Device> SoundServer::sources()
{
    return list<pa_source_info>(pa_context_get_source_info_list);
}

std::vector<SoundServer::Device> SoundServer::sinks()
{
    return list<pa_sink_info>(pa_context_get_sink_info_list);
}

Error SoundServer::record(const std::string& source,
                          const std::function<void(std::span<const float>, bool)>& take)
{
    constexpr auto unset = static_cast<std::uint32_t>(-1);
    const pa_sample_spec format{PA_SAMPLE_FLOAT32NE, kRateHz, kChannels};
    const pa_buffer_attr buffer{unset, unset, unset, unset, kFragmentBytes};
    const std::unique_ptr<pa_stream, decltype(&pa_stream_unref)> stream(
        pa_stream_new(m_context.get(), verbatim("406 MHz beacons"), &format, nullptr),
        pa_stream_unref);
    // Otherwise the server would quietly put a microphone in the place of an unplugged receiver.
    const auto flags =
        static_cast<pa_stream_flags_t>(PA_STREAM_ADJUST_LATENCY | PA_STREAM_DONT_MOVE);
    if (!stream || pa_stream_connect_record(stream.get(), source.empty() ? nullptr : source.c_str(),
                                            &buffer, flags) < 0) {
        return lastError();
    }
    const auto judge = [](pa_context*, const pa_source_info* info, int, void* isMuted) {
        if (info != nullptr) {
            *static_cast<bool*>(isMuted) =
                info->mute != 0 || pa_cvolume_max(&info->volume) == PA_VOLUME_MUTED;
        }
    };
    const auto hasNews = [&] {
        const pa_stream_state_t state = pa_stream_get_state(stream.get());
        return state != PA_STREAM_CREATING &&
               (state != PA_STREAM_READY || pa_stream_readable_size(stream.get()) > 0);
    };
    for (Clock::time_point nextCheck; !m_stop.stop_requested();) {
        if (const auto waited = await(hasNews); !waited) {
            return waited.error();
        }
        const void* samples = nullptr;
        std::size_t bytes = 0;
        if (pa_stream_get_state(stream.get()) != PA_STREAM_READY ||
            pa_stream_peek(stream.get(), &samples, &bytes) < 0) {
            return lastError();
        }
        // Both servers offer `auto_null` in place of no sound card.
        if (std::string_view(pa_stream_get_device_name(stream.get())) == "auto_null.monitor") {
            return {say("This computer has no audio input")};
        }
        if (Clock::now() >= nextCheck) {
            nextCheck = Clock::now() + kCheckMuteEvery;
            const std::uint32_t index = pa_stream_get_device_index(stream.get());
            pa_operation* asking =
                pa_context_get_source_info_by_index(m_context.get(), index, judge, &m_isMuted);
            const auto answered = await([&] {
                return asking == nullptr || pa_operation_get_state(asking) != PA_OPERATION_RUNNING;
            });
            forget(asking);
            if (!answered) {
                return answered.error();
            }
        }
        if (samples != nullptr) {
            take({static_cast<const float*>(samples), bytes / sizeof(float)}, m_isMuted);
        }
        if (bytes > 0) {
            pa_stream_drop(stream.get());
        }
    }
    return {};
}

} // namespace watchdeck::plugin
