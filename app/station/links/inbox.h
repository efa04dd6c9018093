#pragma once

#include "core/codec/urgency.h"
#include "core/watch/input.h"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <vector>

namespace watchdeck {

struct InboxLimits {
    struct Load {
        std::size_t frames = 0;
        std::size_t bytes = 0;

        [[nodiscard]] bool reaches(const Load& limit) const
        {
            return frames >= limit.frames || bytes >= limit.bytes;
        }
    };

    Load routine{200'000, 32 << 20};
    Load normal{300'000, 48 << 20};
    Load distress{50'000, 8 << 20};
    /// A link with less than this waiting loses nothing to another link's flood.
    Load reserve{1'000, 128 << 10};
    /// A link that is able to wait is asked to, beyond this.
    Load comfortable{10'000, 1 << 20};
};

/// The frames between the links' thread and the station's.
class Inbox {
public:
    struct Item {
        Frame frame;
        Urgency urgency = Urgency::Routine;
    };

    explicit Inbox(InboxLimits limits = {})
        : m_limits(limits)
    {
    }

    struct Outcome {
        std::size_t dropped = 0;
        bool needsNotice = false; ///< The inbox was empty, or distress came.
    };

    /// Never waits. The distress lane takes all that it is given; see waitForDistressRoom().
    /// A frame with a receipt is never dropped either: its link heeds hasRoom().
    [[nodiscard]] Outcome push(std::vector<Item> items);
    /// Holds the caller up while the distress lane is at its limit, until close().
    void waitForDistressRoom();
    void close();

    /// Distress first, the rest in order of arrival.
    [[nodiscard]] std::vector<Frame> take(std::size_t most);
    [[nodiscard]] bool hasRoom(const std::string& link) const;

private:
    using Load = InboxLimits::Load;

    struct Lane {
        std::deque<Frame> frames;
        std::size_t bytes = 0;

        [[nodiscard]] Load load() const { return {frames.size(), bytes}; }
    };

    const InboxLimits m_limits;
    mutable std::mutex m_mutex;
    std::condition_variable m_taken;
    Lane m_distress;
    Lane m_others;
    std::map<std::string, Load> m_loadByLink;
    bool m_isClosed = false;
};

} // namespace watchdeck
