#pragma once

#include "app/station/feeds/feed.h"
#include "core/watch/fact.h"

namespace watchdeck {

/// What the station shows: a few times a second, and at once when there is news.
struct Update {
    Time now;
    std::vector<Fact> facts;
    /// False from the moment that a logged fact is shown before it is on disk, until all are.
    bool saved = true;
    /// The journal's last record when `saved` was last true.
    std::int64_t savedThrough = 0;
    std::optional<Playback> playback;
    /// Not null if all that was shown is void. `facts` build on it, and `journal` is a new one.
    std::shared_ptr<const FreshStart> fresh;
    std::string journal;

    [[nodiscard]] std::size_t size() const
    {
        return facts.size() + (fresh ? fresh->state.size() : 0);
    }
};

} // namespace watchdeck
