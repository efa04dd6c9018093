#include "ui/sound/speaker.h"

#include "app/io/sound_output.h"
#include "core/base/language.h"
#include "ui/sound/tones.h"

#include <QApplication>

#include <pulse/simple.h>

namespace watchdeck {

namespace {

constexpr Duration kCheckEvery = 2s;
/// A tone is cut off within about this many samples, 50 ms.
constexpr std::size_t kChunk = kSampleRateHz / 20;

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
            const SoundOutput output = checkSoundOutput();
            refuses = refuses && output == SoundOutput::Ready;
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
        pa_simple_new(nullptr, verbatim("Watchdeck"), PA_STREAM_PLAYBACK, nullptr,
                      verbatim("Alarm"), &format, nullptr, &buffer, nullptr),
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
