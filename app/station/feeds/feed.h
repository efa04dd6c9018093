#pragma once

#include "app/station/feeds/playback.h"
#include "app/station/journal/log_entry.h"
#include "app/station/links/link_status.h"
#include "core/watch/input.h"

#include <QObject>

namespace watchdeck {

struct Notification;
struct Outgoing;
struct Written;

/// Where the watch, its journal and the screen begin again. All that they held is forgotten.
struct FreshStart {
    Time time;
    std::vector<Fact> state; ///< Applied to an empty watch. They do not enter the log.
    LogPart log;             ///< What had been logged by then, if anything.
    std::optional<Mark> lastAction;
};

/// Where the station's inputs and its time come from. It lives on the station's thread.
class Feed : public QObject {
    Q_OBJECT

public:
    virtual void start() { emit ready(); }
    /// No more will come, but what has come can still be taken.
    virtual void stop() {}

    [[nodiscard]] virtual Time now() const = 0;
    /// The inputs that are due. Fewer than `most` means that there are no more for now.
    [[nodiscard]] virtual std::vector<Input> take(std::size_t most) = 0;
    /// How long to sleep, in real time, before the deadline or the next input.
    [[nodiscard]] virtual Duration waitFor(Time deadline) const = 0;
    /// The watch could not use an input.
    virtual void reject(const Input& input, const Error& error) = 0;

    /// Goes to a time on the timeline. The station then asks takeFreshStart() and take().
    virtual void seek(Time /*time*/) {}
    /// Asked before each take(). now() must not be before the time that it gives.
    [[nodiscard]] virtual std::optional<FreshStart> takeFreshStart() { return std::nullopt; }
    /// While it is true the watch decides nothing, and takeFacts() stands in for take().
    [[nodiscard]] virtual bool givesFacts() const { return false; }
    [[nodiscard]] virtual std::vector<Fact> takeFacts(std::size_t /*most*/) { return {}; }

    /// Asked of each command that does not come from the feed. An error refuses it.
    [[nodiscard]] virtual Result<void> admit(const Command& /*command*/) { return {}; }
    /// The watch is about to handle an input that did not come from the feed, and has handled all
    /// that did.
    virtual void told(const Input& /*input*/) {}
    /// Each fact that the watch decides, in order.
    virtual void decided(const Fact& /*fact*/) {}

    /// The watch sends something to a unit.
    virtual void send(const Outgoing& /*message*/) {}
    /// The watch writes to something on board.
    virtual void write(const Written& /*bytes*/) {}
    /// The watch tells someone away from the desk of an alert.
    virtual void notify(const Notification& /*notification*/) {}
    /// The frames with these receipts are on disk, or could not be written.
    virtual void settle(const std::vector<std::uint64_t>& /*receipts*/, bool /*isStored*/) {}

    virtual void setLinks(const QList<LinkConfig>& /*links*/) {}
    virtual void setSpeed(double /*speed*/) {}
    /// Empty for a live feed.
    [[nodiscard]] virtual std::optional<Playback> playback() const { return std::nullopt; }

signals:
    void waiting();
    void ready();
    void linksChanged(const QList<watchdeck::LinkStatus>& statuses);
};

} // namespace watchdeck
