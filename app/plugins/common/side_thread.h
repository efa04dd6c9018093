#pragma once

#include <QObject>
#include <QThread>

#include <functional>
#include <memory>
#include <mutex>

namespace watchdeck::plugin {

/// The way back from a side thread to the thread that owns it.
class Mailbox {
public:
    explicit Mailbox(QObject* owner)
        : m_owner(owner)
    {
    }

    /// Tasks run in order, and not at all once the mailbox is closed.
    void post(std::function<void()> task);
    void close();

private:
    std::mutex m_mutex;
    QObject* m_owner;
};

/// A thread for an object that calls blocking parts of Qt, which a link's own thread may not.
class SideThread {
public:
    SideThread() = default;
    /// A thread that is stuck in a call is left to end by itself.
    ~SideThread();
    Q_DISABLE_COPY_MOVE(SideThread)

    /// Makes the one worker, whose first argument is the mailbox. It is deleted as the thread ends.
    template <class Worker, class... Arguments>
    [[nodiscard]] Worker* start(Arguments&&... arguments)
    {
        auto* worker = new Worker(m_mailbox, std::forward<Arguments>(arguments)...);
        run(worker);
        return worker;
    }

private:
    void run(QObject* worker);

    QObject m_context;
    std::shared_ptr<Mailbox> m_mailbox = std::make_shared<Mailbox>(&m_context);
    QThread* m_thread = new QThread;
};

} // namespace watchdeck::plugin
