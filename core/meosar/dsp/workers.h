#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace watchdeck::meosar {

/// Shares out a loop. The caller works too, and never waits for a thread that has not begun, so a
/// busy machine costs no more than one thread would.
class Workers {
public:
    static constexpr int kMostThreads = 32;

    /// Counting the caller's. 0 is one for each core.
    explicit Workers(int threads);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers();

    /// Calls `task` once with each number below `count`, in any order. Tasks do not call run().
    void run(int count, const std::function<void(int)>& task);

private:
    struct Job {
        const std::function<void(int)>* task = nullptr;
        int count = 0;
        std::atomic<int> next = 0;
        std::atomic<int> done = 0;

        void work();
    };

    void serve();

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::shared_ptr<Job> m_job; ///< Null once the work is over.
    std::atomic<unsigned> m_round = 0;
    std::vector<std::thread> m_threads;
};

} // namespace watchdeck::meosar
