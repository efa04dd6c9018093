#pragma once

#include <QTimer>

#include <algorithm>
#include <chrono>
#include <utility>

namespace watchdeck::plugin {

/// A link refuses to send once this much is waiting to leave.
inline constexpr qint64 kMaxUnsentBytes = 1 << 20;
/// Read in one turn of the event loop, before the other links have theirs.
inline constexpr qint64 kChunkBytes = 1 << 16;

/// Calls back after a wait that doubles with each failure.
class Retry {
public:
    template <class Attempt>
    explicit Retry(Attempt attempt)
    {
        m_timer.setSingleShot(true);
        m_timer.callOnTimeout(std::move(attempt));
    }

    void schedule()
    {
        if (!m_timer.isActive()) {
            m_timer.start(m_wait);
            m_wait = std::min(m_wait * 2, kLongest);
        }
    }

    void succeeded()
    {
        m_timer.stop();
        m_wait = kShortest;
    }

private:
    static constexpr std::chrono::milliseconds kShortest{250};
    static constexpr std::chrono::milliseconds kLongest{5000};

    QTimer m_timer;
    std::chrono::milliseconds m_wait = kShortest;
};

} // namespace watchdeck::plugin
