#pragma once

#include "app/station/links/link_status.h"
#include "core/watch/input.h"

#include <QObject>

namespace watchdeck {

struct Notification;
struct Outgoing;
struct Written;

/// How a recording or a simulation is being played.
struct Playback {
    /// Plays as fast as the watch can take it.
    static constexpr double kFlatOut = 1e9;

    double speed = 1; ///< 0 is paused.
    double progress = 0;
    bool finished = false;
    std::int64_t badLines = 0;
    std::string problem; ///< The first bad line, or why reading stopped.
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
