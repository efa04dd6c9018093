#pragma once

#include "core/base/result.h"

#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace watchdeck::plugin {

/// The thread on which libre runs. Signalling and sound share it, and so need no lock.
class Loop {
public:
    using Task = std::function<void()>;

    Loop() = default;
    ~Loop();

    /// Nothing else may be called unless this has succeeded.
    [[nodiscard]] Result<void> start();
    /// From any thread. Tasks run in order.
    void post(Task task);
    /// From another thread, which waits.
    void call(const Task& task);
    /// From the loop's thread: `beat` is called every 20 ms, until it returns false.
    void beat(std::function<bool()> beat);

private:
    void run(std::promise<int> started);
    void runTasks();
    void runBeats();
    void closeDescriptors();

    int m_wakeUp = -1;
    int m_timer = -1;
    std::function<bool()> m_beat;
    std::mutex m_mutex;
    std::vector<Task> m_tasks;
    std::thread m_thread;
};

} // namespace watchdeck::plugin
