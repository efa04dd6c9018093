#include "core/meosar/dsp/workers.h"

#include <algorithm>

namespace watchdeck::meosar {

namespace {

/// Loops follow each other within microseconds, and waking a thread takes longer than many of them.
constexpr int kTurnsBeforeSleep = 400;

} // namespace

Workers::Workers(int threads)
{
    const int wanted =
        threads > 0 ? threads : static_cast<int>(std::thread::hardware_concurrency());
    for (int more = 1; more < std::min(wanted, kMostThreads); ++more) {
        m_threads.emplace_back([this] { serve(); });
    }
}

Workers::~Workers()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_job.reset();
        ++m_round;
    }
    m_wake.notify_all();
    for (std::thread& thread : m_threads) {
        thread.join();
    }
}

void Workers::Job::work()
{
    for (int number = next++; number < count; number = next++) {
        (*task)(number);
        if (++done == count) {
            done.notify_one();
        }
    }
}

void Workers::run(int count, const std::function<void(int)>& task)
{
    const auto job = std::make_shared<Job>(&task, count);
    if (count > 1) {
        const std::scoped_lock lock(m_mutex);
        m_job = job;
        ++m_round;
        m_wake.notify_all();
    }
    job->work();
    for (int turn = 0; turn < kTurnsBeforeSleep && job->done < count; ++turn) {
        std::this_thread::yield();
    }
    for (int done = job->done; done < count; done = job->done) {
        job->done.wait(done);
    }
}

void Workers::serve()
{
    for (unsigned seen = 0;;) {
        for (int turn = 0; turn < kTurnsBeforeSleep && m_round == seen; ++turn) {
            std::this_thread::yield();
        }
        std::unique_lock lock(m_mutex);
        m_wake.wait(lock, [&] { return m_round != seen; });
        seen = m_round;
        const std::shared_ptr<Job> job = m_job;
        lock.unlock();
        if (!job) {
            return;
        }
        job->work();
    }
}

} // namespace watchdeck::meosar
