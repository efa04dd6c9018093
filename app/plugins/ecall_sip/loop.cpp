#include "app/plugins/ecall_sip/loop.h"

#include "app/plugins/ecall_sip/libre.h"

#include <sys/eventfd.h>
#include <sys/resource.h>
#include <sys/timerfd.h>
#include <unistd.h>

// Its header wants these two.
#define DEBUG_MODULE "ecall"
#define DEBUG_LEVEL 0
#include <re_dbg.h>

namespace watchdeck::plugin {
namespace {

constexpr long kBeatNs = 20'000'000;
/// Sound that is older than this many beats is no longer worth sending.
constexpr std::uint64_t kMostBeatsAtOnce = 5;
constexpr rlim_t kWantedDescriptors = 8192;

/// libre takes no descriptor above this, so that callers leave some for the journal.
int descriptorLimit()
{
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    if (limit.rlim_cur < kWantedDescriptors) {
        limit.rlim_cur = std::min(kWantedDescriptors, limit.rlim_max);
        setrlimit(RLIMIT_NOFILE, &limit);
    }
    return static_cast<int>(std::min(limit.rlim_cur, kWantedDescriptors) * 3 / 4);
}

int startLibrary()
{
    static const int kError = [] {
        dbg_init(DBG_ERR, DBG_NONE);
        return libre_init();
    }();
    return kError;
}

} // namespace

Loop::~Loop()
{
    if (m_thread.joinable()) {
        post(re_cancel);
        m_thread.join();
    }
    closeDescriptors();
}

void Loop::closeDescriptors()
{
    for (int* descriptor : {&m_wakeUp, &m_timer}) {
        if (*descriptor >= 0) {
            close(std::exchange(*descriptor, -1));
        }
    }
}

Result<void> Loop::start()
{
    m_wakeUp = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
    m_timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    std::promise<int> started;
    std::future<int> outcome = started.get_future();
    m_thread = std::thread(&Loop::run, this, std::move(started));
    if (const int error = outcome.get(); error != 0) {
        m_thread.join();
        closeDescriptors();
        return fail("The SIP library cannot start: {}", causeOf(error));
    }
    return {};
}

void Loop::run(std::promise<int> started)
{
    const auto onWakeUp = [](int, void* self) { static_cast<Loop*>(self)->runTasks(); };
    const auto onTimer = [](int, void* self) { static_cast<Loop*>(self)->runBeats(); };
    int error = startLibrary();
    error = error != 0 ? error : re_thread_init();
    error = error != 0 ? error : fd_setsize(descriptorLimit());
    error = error != 0 ? error : fd_listen(m_wakeUp, FD_READ, onWakeUp, this);
    error = error != 0 ? error : fd_listen(m_timer, FD_READ, onTimer, this);
    started.set_value(error);
    if (error == 0) {
        re_main(nullptr);
    }
    re_thread_close();
}

void Loop::post(Task task)
{
    const std::scoped_lock lock(m_mutex);
    m_tasks.push_back(std::move(task));
    eventfd_write(m_wakeUp, 1);
}

void Loop::call(const Task& task)
{
    const auto done = std::make_shared<std::promise<void>>();
    post([&task, done] {
        task();
        done->set_value();
    });
    done->get_future().wait();
}

void Loop::runTasks()
{
    std::vector<Task> tasks;
    {
        const std::scoped_lock lock(m_mutex);
        eventfd_t count = 0;
        eventfd_read(m_wakeUp, &count);
        tasks.swap(m_tasks);
    }
    for (const Task& task : tasks) {
        task();
    }
}

void Loop::beat(std::function<bool()> beat)
{
    if (!m_beat || !beat) {
        const timespec period{0, beat ? kBeatNs : 0};
        const itimerspec times{period, period};
        timerfd_settime(m_timer, 0, &times, nullptr);
    }
    m_beat = std::move(beat);
}

void Loop::runBeats()
{
    std::uint64_t due = 0;
    if (read(m_timer, &due, sizeof due) < 0) {
        return;
    }
    for (due = std::min(due, kMostBeatsAtOnce); due > 0 && m_beat; --due) {
        if (!m_beat()) {
            beat({});
        }
    }
}

} // namespace watchdeck::plugin
