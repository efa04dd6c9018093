#include "app/plugins/common/side_thread.h"

#include <chrono>

namespace watchdeck::plugin {
namespace {

/// Time for a worker to take its leave, since the program may be about to exit.
constexpr std::chrono::milliseconds kLongestFarewell{250};

} // namespace

void Mailbox::post(std::function<void()> task)
{
    const std::scoped_lock lock(m_mutex);
    if (m_owner) {
        QMetaObject::invokeMethod(m_owner, std::move(task), Qt::QueuedConnection);
    }
}

void Mailbox::close()
{
    const std::scoped_lock lock(m_mutex);
    m_owner = nullptr;
}

SideThread::~SideThread()
{
    m_mailbox->close();
    QObject::connect(m_thread, &QThread::finished, m_thread, &QObject::deleteLater);
    m_thread->quit();
    if (m_thread->wait(QDeadlineTimer(kLongestFarewell))) {
        delete m_thread;
    }
}

void SideThread::run(QObject* worker)
{
    worker->moveToThread(m_thread);
    QObject::connect(m_thread, &QThread::finished, worker, &QObject::deleteLater);
    m_thread->start();
}

} // namespace watchdeck::plugin
