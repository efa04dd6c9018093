#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace watchdeck {

/// Runs `work` on another thread, and gives its result to `then` on this one if `context` is
/// still there.
template <class Work, class Then>
void inBackground(QObject* context, const Work& work, const Then& then)
{
    QThreadPool::globalInstance()->start([guard = QPointer(context), work, then] {
        auto deliver = [guard, then, result = work()]() mutable {
            if (guard) {
                then(std::move(result));
            }
        };
        QMetaObject::invokeMethod(QCoreApplication::instance(), std::move(deliver));
    });
}

} // namespace watchdeck
