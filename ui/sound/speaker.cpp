#include "ui/sound/speaker.h"

#include "ui/sound/tones.h"

#include <QApplication>

#include <pulse/pulseaudio.h>
#include <pulse/simple.h>

namespace watchdeck {

namespace {

constexpr Duration kCheckEvery = 2s;
constexpr Duration kServerPatience = 2s;
/// A tone is cut off within about this many samples, 50 ms.
constexpr std::size_t kChunk = kSampleRateHz / 20;

enum class Output { Missing, Muted, Ready };

Output checkOutput()
{
    const std::unique_ptr<pa_mainloop, decltype(&pa_mainloop_free)> loop(pa_mainloop_new(),
                                                                         pa_mainloop_free);
    const auto close = [](pa_context* opened) {
        pa_context_disconnect(opened);
        pa_context_unref(opened);
    };
    std::optional<Output> found;
    const std::unique_ptr<pa_context, decltype(close)> context(
        pa_context_new(pa_mainloop_get_api(loop.get()), "Watchdeck"), close);
    if (!context || pa_context_connect(context.get(), nullptr, PA_CONTEXT_NOFLAGS, nullptr) < 0) {
        return Output::Missing;
    }
    const auto judge = [](pa_context*, const pa_sink_info* sink, int, void* result) {
        auto& output = *static_cast<std::optional<Output>*>(result);
        // Both servers offer `auto_null` in place of no output, and it swallows all it is given.
        if (sink == nullptr || std::string_view(sink->name) == "auto_null") {
            output = output.value_or(Output::Missing);
        } else {
            output = sink->mute != 0 || pa_cvolume_max(&sink->volume) == PA_VOLUME_MUTED
                         ? Output::Muted
                         : Output::Ready;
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
    return found.value_or(Output::Missing);
}

} // namespace

Speaker::Speaker()
    : m_thread([this](const std::stop_token& stop) { run(stop); })
{
}

Speaker::~Speaker() = default;

void Speaker::play(std::vector<std::int16_t> samples)
{
    if (!m_problem.isEmpty() && !samples.empty()) {
        QApplication::beep();
    }
    const std::scoped_lock lock(m_mutex);
    m_next = std::move(samples);
    m_wake.notify_one();
}

void Speaker::stop()
{
    play({});
}

void Speaker::run(const std::stop_token& stop)
{
    bool refuses = false;
    for (std::vector<std::int16_t> samples; !stop.stop_requested();) {
        if (!samples.empty()) {
            refuses = !write(samples, stop);
        }
        if (refuses || !isOvertaken()) {
            const Output output = checkOutput();
            refuses = refuses && output == Output::Ready;
            const std::array problems{tr("This computer has no audio output."),
                                      tr("The audio output is muted."),
                                      refuses ? tr("The audio output would not play.") : QString()};
            report(problems.at(static_cast<std::size_t>(output)));
        }
        std::unique_lock lock(m_mutex);
        m_wake.wait_for(lock, stop, kCheckEvery, [this] { return m_next.has_value(); });
        samples = std::exchange(m_next, std::nullopt).value_or(std::vector<std::int16_t>());
    }
}

bool Speaker::write(const std::vector<std::int16_t>& samples, const std::stop_token& stop)
{
    constexpr auto unset = static_cast<std::uint32_t>(-1);
    const pa_sample_spec format{PA_SAMPLE_S16NE, kSampleRateHz, 1};
    const pa_buffer_attr buffer{unset, 3 * kChunk * sizeof(samples[0]), unset, unset, unset};
    const std::unique_ptr<pa_simple, decltype(&pa_simple_free)> stream(
        pa_simple_new(nullptr, "Watchdeck", PA_STREAM_PLAYBACK, nullptr, "Alarm", &format, nullptr,
                      &buffer, nullptr),
        pa_simple_free);
    for (std::size_t at = 0; stream && at < samples.size(); at += kChunk) {
        if (stop.stop_requested() || isOvertaken()) {
            return true;
        }
        const std::size_t bytes = std::min(kChunk, samples.size() - at) * sizeof(samples[0]);
        if (pa_simple_write(stream.get(), &samples[at], bytes, nullptr) < 0) {
            return false;
        }
    }
    return stream && pa_simple_drain(stream.get(), nullptr) >= 0;
}

bool Speaker::isOvertaken()
{
    const std::scoped_lock lock(m_mutex);
    return m_next.has_value();
}

void Speaker::report(const QString& problem)
{
    QMetaObject::invokeMethod(this, [this, problem] {
        if (std::exchange(m_problem, problem) != problem) {
            emit problemChanged();
        }
    });
}

} // namespace watchdeck
