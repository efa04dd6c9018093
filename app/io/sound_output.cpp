#include "app/io/sound_output.h"
#include "core/base/language.h"

#include <pulse/pulseaudio.h>

#include <chrono>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

namespace watchdeck {

namespace {

constexpr std::chrono::seconds kServerPatience{2};

} // namespace

SoundOutput checkSoundOutput()
{
    const std::unique_ptr<pa_mainloop, decltype(&pa_mainloop_free)> loop(pa_mainloop_new(),
                                                                         pa_mainloop_free);
    const auto close = [](pa_context* opened) {
        pa_context_disconnect(opened);
        pa_context_unref(opened);
    };
    std::optional<SoundOutput> found;
    const std::unique_ptr<pa_context, decltype(close)> context(
        pa_context_new(pa_mainloop_get_api(loop.get()), verbatim("Watchdeck")), close);
    if (!context || pa_context_connect(context.get(), nullptr, PA_CONTEXT_NOFLAGS, nullptr) < 0) {
        return SoundOutput::Missing;
    }
    const auto judge = [](pa_context*, const pa_sink_info* sink, int, void* result) {
        auto& output = *static_cast<std::optional<SoundOutput>*>(result);
        // Both servers offer `auto_null` in place of no output, and it swallows all it is given.
        if (sink == nullptr || std::string_view(sink->name) == "auto_null") {
            output = output.value_or(SoundOutput::Missing);
        } else {
            output = sink->mute != 0 || pa_cvolume_max(&sink->volume) == PA_VOLUME_MUTED
                         ? SoundOutput::Muted
                         : SoundOutput::Ready;
        }
    };
    const auto end = std::chrono::steady_clock::now() + kServerPatience;
    for (bool hasAsked = false; !found && std::chrono::steady_clock::now() < end;) {
        const pa_context_state_t state = pa_context_get_state(context.get());
        if (!PA_CONTEXT_IS_GOOD(state)) {
            break;
        }
        if (state == PA_CONTEXT_READY && !std::exchange(hasAsked, true)) {
            if (auto* asking = pa_context_get_sink_info_by_name(context.get(), "@DEFAULT_SINK@",
                                                                judge, &found)) {
                pa_operation_unref(asking);
            }
        }
        if (pa_mainloop_prepare(loop.get(), 100'000) < 0 || pa_mainloop_poll(loop.get()) < 0 ||
            pa_mainloop_dispatch(loop.get()) < 0) {
            break;
        }
    }
    return found.value_or(SoundOutput::Missing);
}

} // namespace watchdeck
