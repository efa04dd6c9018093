// Debian's Qt is not instrumented, so ThreadSanitizer cannot see it hand work from one thread to
// another. This library stands before Qt 6.4's entry points, and repeats with atomics the order
// that each of them gives. It gives none besides, so a race in our own code is still reported.

#include <QDeadlineTimer>
#include <QEvent>
#include <QFutureInterface>
#include <QThread>
#include <QThreadPool>

#include <dlfcn.h>
#include <sched.h>

#include <array>
#include <atomic>
#include <map>
#include <mutex>
#include <thread>

/// Defines a function in place of Qt's `symbol`. `nameOfQt()` gives Qt's own.
#define WATCHDECK_BEFORE_QT(name, symbol, Result, ...)                                             \
    Result name(__VA_ARGS__) __asm__(symbol);                                                      \
    auto* name##OfQt()                                                                             \
    {                                                                                              \
        static auto* const kFound = reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, symbol)); \
        return kFound;                                                                             \
    }                                                                                              \
    Result name(__VA_ARGS__)

namespace watchdeck::hand_overs {

namespace {

/// It is not in the object, since that may be gone when its signal arrives.
std::atomic<unsigned>& batonOf(const void* object)
{
    static std::array<std::atomic<unsigned>, 65'521> batons;
    return batons.at(reinterpret_cast<std::uintptr_t>(object) % batons.size());
}

void give(const void* object)
{
    batonOf(object).fetch_add(1, std::memory_order_release);
}

void take(const void* object)
{
    std::ignore = batonOf(object).load(std::memory_order_acquire);
}

/// How Qt's private QAbstractMetaCallEvent begins.
struct MetaCall : QEvent {
    int signal;
    const QObject* sender;
};

bool beforeEvent(void** arguments)
{
    const auto* event = static_cast<const QEvent*>(arguments[1]);
    if (event->type() == QEvent::MetaCall || event->type() == QEvent::DeferredDelete) {
        take(arguments[0]);
    }
    if (event->type() == QEvent::MetaCall) {
        take(static_cast<const MetaCall*>(event)->sender);
    }
    return false;
}

[[gnu::constructor]] void listenToEvents()
{
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);
}

/// A thread is over when its own variables are destroyed, which is after its deferred deletions.
using Life = std::shared_ptr<std::atomic<bool>>;

struct Living {
    Life isOver;

    ~Living() { *isOver = true; }
};

Life lifeOf(const QThread* thread, bool isNew)
{
    static std::mutex mutex;
    static auto& lives = *new std::map<const QThread*, Life>;
    const std::scoped_lock lock(mutex);
    return isNew ? lives[thread] = std::make_shared<std::atomic<bool>>() : lives[thread];
}

/// Whichever thread lets go of a slot last destroys it, after all its calls.
class Slot : public QtPrivate::QSlotObjectBase {
public:
    explicit Slot(QSlotObjectBase* inner)
        : QSlotObjectBase(&serve)
        , m_inner(inner)
    {
        give(this);
    }

private:
    static void serve(int request, QSlotObjectBase* base, QObject* receiver, void** arguments,
                      bool* isSame)
    {
        auto* slot = static_cast<Slot*>(base);
        if (request == Destroy) {
            take(slot);
            slot->m_inner->destroyIfLastRef();
            delete slot;
        } else if (request == Call) {
            slot->m_inner->call(receiver, arguments);
            give(slot);
        } else if (request == Compare) {
            *isSame = slot->m_inner->compare(arguments);
        }
    }

    QSlotObjectBase* m_inner;
};

/// What all copies of a future share.
const void* stateOf(const QFutureInterfaceBase* future)
{
    return &future->mutex();
}

class Job : public QRunnable {
public:
    Job(const QThreadPool* pool, QRunnable* work)
        : m_pool(pool)
        , m_work(work)
        , m_owned(work->autoDelete() ? work : nullptr)
    {
    }

    void run() override
    {
        take(this);
        take(m_pool);
        m_work->run();
        m_owned.reset();
        give(m_pool);
    }

private:
    const QThreadPool* m_pool;
    QRunnable* m_work;
    std::unique_ptr<QRunnable> m_owned;
};

} // namespace

WATCHDECK_BEFORE_QT(activate, "_ZN11QMetaObject8activateEP7QObjectPKS_iPPv", void, QObject* sender,
                    const QMetaObject* type, int signal, void** arguments)
{
    give(sender);
    activateOfQt()(sender, type, signal, arguments);
}

WATCHDECK_BEFORE_QT(invoke,
                    "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt"
                    "14ConnectionTypeEPv",
                    bool, QObject* receiver, QtPrivate::QSlotObjectBase* slot,
                    Qt::ConnectionType type, void* result)
{
    auto* ours = new Slot(slot);
    give(receiver);
    return invokeOfQt()(receiver, ours, type, result);
}

WATCHDECK_BEFORE_QT(connect,
                    "_ZN7QObject11connectImplEPKS_PPvS1_S3_PN9QtPrivate15QSlotObjectBaseEN2Qt14Conn"
                    "ectionTypeEPKiPK11QMetaObject",
                    QMetaObject::Connection, const QObject* sender, void** signal,
                    const QObject* receiver, void** member, QtPrivate::QSlotObjectBase* slot,
                    Qt::ConnectionType type, const int* types, const QMetaObject* senderType)
{
    auto* ours = new Slot(slot);
    give(receiver);
    return connectOfQt()(sender, signal, receiver, member, ours, type, types, senderType);
}

WATCHDECK_BEFORE_QT(deleteLater, "_ZN7QObject11deleteLaterEv", void, QObject* object)
{
    give(object);
    deleteLaterOfQt()(object);
}

WATCHDECK_BEFORE_QT(startThread, "_ZN7QThread5startENS_8PriorityE", void, QThread* thread,
                    QThread::Priority priority)
{
    if (!thread->isRunning()) {
        QObject::connect(
            thread, &QThread::started, thread,
            [life = lifeOf(thread, true)] { thread_local const Living kLiving{life}; },
            static_cast<Qt::ConnectionType>(Qt::DirectConnection | Qt::SingleShotConnection));
    }
    startThreadOfQt()(thread, priority);
}

WATCHDECK_BEFORE_QT(waitForThread, "_ZN7QThread4waitE14QDeadlineTimer", bool, QThread* thread,
                    QDeadlineTimer deadline)
{
    const bool hasEnded = waitForThreadOfQt()(thread, deadline);
    const Life life = hasEnded && thread->isFinished() ? lifeOf(thread, false) : nullptr;
    while (life && !*life) {
        std::this_thread::yield();
    }
    return hasEnded;
}

WATCHDECK_BEFORE_QT(startJob, "_ZN11QThreadPool5startEP9QRunnablei", void, QThreadPool* pool,
                    QRunnable* work, int priority)
{
    auto* job = new Job(pool, work);
    give(job);
    startJobOfQt()(pool, job, priority);
}

WATCHDECK_BEFORE_QT(startFunction, "_ZN11QThreadPool5startESt8functionIFvvEEi", void,
                    QThreadPool* pool, std::function<void()> work, int priority)
{
    startJob(pool, QRunnable::create(std::move(work)), priority);
}

WATCHDECK_BEFORE_QT(waitForPool, "_ZN11QThreadPool11waitForDoneEi", bool, QThreadPool* pool,
                    int milliseconds)
{
    const bool isDone = waitForPoolOfQt()(pool, milliseconds);
    take(pool);
    return isDone;
}

WATCHDECK_BEFORE_QT(destroyPool, "_ZN11QThreadPoolD1Ev", void, QThreadPool* pool)
{
    destroyPoolOfQt()(pool);
    take(pool);
}

WATCHDECK_BEFORE_QT(finishFuture, "_ZN20QFutureInterfaceBase14reportFinishedEv", void,
                    QFutureInterfaceBase* future)
{
    give(stateOf(future));
    finishFutureOfQt()(future);
}

WATCHDECK_BEFORE_QT(waitForResult, "_ZN20QFutureInterfaceBase13waitForResultEi", void,
                    QFutureInterfaceBase* future, int index)
{
    waitForResultOfQt()(future, index);
    take(stateOf(future));
}

WATCHDECK_BEFORE_QT(waitForFuture, "_ZN20QFutureInterfaceBase15waitForFinishedEv", void,
                    QFutureInterfaceBase* future)
{
    waitForFutureOfQt()(future);
    take(stateOf(future));
}

/// The last copy to go frees the result.
WATCHDECK_BEFORE_QT(dropFuture, "_ZNK20QFutureInterfaceBase6derefTEv", bool,
                    const QFutureInterfaceBase* future)
{
    give(stateOf(future));
    const bool isShared = dropFutureOfQt()(future);
    if (!isShared) {
        take(stateOf(future));
    }
    return isShared;
}

/// This one is the C library's. A child of QProcess would share our memory until it runs its
/// program, and wreck the sanitizer's state.
WATCHDECK_BEFORE_QT(startChild, "clone", int, int (*run)(void*), void* stack, int flags,
                    void* argument, int* parent, void* storage, int* child)
{
    const int unshared = (flags & CLONE_VFORK) != 0 ? flags & ~CLONE_VM : flags;
    return startChildOfQt()(run, stack, unshared, argument, parent, storage, child);
}

/// Looking it up later could allocate, while the sanitizer has locked its heap for the child.
[[gnu::constructor]] void findStartChild()
{
    startChildOfQt();
}

} // namespace watchdeck::hand_overs
