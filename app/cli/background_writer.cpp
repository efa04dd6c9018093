#include "app/cli/background_writer.h"

#include "core/base/time.h"

#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <climits>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace watchdeck {

namespace {

constexpr Duration kPatienceAtEnd = 2s;
constexpr Duration kRetryTime = 250ms;

/// A pipe takes up to PIPE_BUF bytes whole or not at all, so a kill leaves no half line in it.
std::string_view firstLines(std::string_view lines)
{
    const std::size_t end = lines.rfind('\n', PIPE_BUF - 1);
    return lines.substr(0, end == std::string_view::npos ? PIPE_BUF : end + 1);
}

} // namespace

struct BackgroundWriter::State {
    int descriptor = -1;
    std::atomic<std::size_t> waitingBytes = 0;

    std::mutex mutex;
    std::condition_variable changed;
    std::string queued;
    std::string problem;
    bool isFailing = false;
    bool isEnding = false;

    void run()
    {
        for (std::string lines = take(); !lines.empty(); lines = take()) {
            for (std::string_view rest = lines; !rest.empty();) {
                const std::size_t count = writeSome(firstLines(rest));
                rest.remove_prefix(count);
                const std::scoped_lock lock(mutex);
                waitingBytes -= count;
                changed.notify_all();
            }
        }
    }

    std::string take()
    {
        std::unique_lock lock(mutex);
        changed.wait(lock, [this] { return isEnding || !queued.empty(); });
        return std::exchange(queued, {});
    }

    /// How many bytes are done with.
    std::size_t writeSome(std::string_view bytes)
    {
        if (const ssize_t count = ::write(descriptor, bytes.data(), bytes.size()); count >= 0) {
            isFailing = false;
            return static_cast<std::size_t>(count);
        }
        const int cause = errno;
        if (cause == EAGAIN || cause == EINTR) {
            pollfd wanted{descriptor, POLLOUT, 0};
            ::poll(&wanted, 1, -1);
            return 0;
        }
        if (!std::exchange(isFailing, true)) {
            const std::scoped_lock lock(mutex);
            problem = std::generic_category().message(cause);
        }
        // A full disk may get room again, but nobody is left to read a broken pipe.
        if (cause == ENOSPC || cause == EDQUOT || cause == EFBIG) {
            std::this_thread::sleep_for(kRetryTime);
            return 0;
        }
        return bytes.size();
    }
};

BackgroundWriter::BackgroundWriter(int descriptor)
    : m_state(std::make_shared<State>())
{
    m_state->descriptor = descriptor;
    std::thread([state = m_state] { state->run(); }).detach();
}

BackgroundWriter::~BackgroundWriter()
{
    std::unique_lock lock(m_state->mutex);
    m_state->isEnding = true;
    m_state->changed.notify_all();
    for (std::size_t left = waitingBytes(); left > 0; left = waitingBytes()) {
        if (!m_state->changed.wait_for(lock, kPatienceAtEnd,
                                       [&] { return waitingBytes() < left; })) {
            break;
        }
    }
}

void BackgroundWriter::write(std::string lines)
{
    if (lines.empty()) {
        return;
    }
    const std::scoped_lock lock(m_state->mutex);
    m_state->waitingBytes += lines.size();
    m_state->queued =
        m_state->queued.empty() ? std::move(lines) : std::move(m_state->queued) + lines;
    m_state->changed.notify_all();
}

std::size_t BackgroundWriter::waitingBytes() const
{
    return m_state->waitingBytes;
}

std::string BackgroundWriter::takeProblem()
{
    const std::scoped_lock lock(m_state->mutex);
    return std::exchange(m_state->problem, {});
}

} // namespace watchdeck
